"""`%stop`, `%playing` and `%find`."""

from typing import Any

from IPython.core.error import UsageError as MagicError
from IPython.core.magic import Magics, line_magic, magics_class

from ..errors import UsageError, reraising, suggest
from ..session import Loop, loops, stop
from .overview import overview
from .reloading.piece_runs import halt_all
from .search import find


@magics_class
class MusicMagics(Magics):
    shell: Any

    @line_magic
    def stop(self, line: str) -> None:
        """Silence everything, or with `%stop drums bassline` stop those loops."""
        if not line.strip():
            halt_all()
            return stop()
        playing = loops()
        names = [line.strip()] if line.strip() in playing else line.replace(",", " ").split()
        unknown = []
        for name in names:
            # A slip in one name does not keep the others playing.
            if isinstance(loop := playing.get(name, self.shell.user_ns.get(name)), Loop):
                loop.stop()
            else:
                unknown.append(name)
        if unknown:
            hint = suggest(unknown[0], playing) if playing else "None is."
            raise MagicError(f"No loop {' or '.join(map(repr, unknown))} is playing. {hint}")

    @line_magic
    def playing(self, line: str) -> None:
        """Show the tempo, the loops, the held synths, the effects, Link's peers and the load."""
        print(overview(self.shell.user_ns))

    @line_magic
    def find(self, line: str) -> None:
        """Search the instruments, effects and UGens: `%find resonant filter`."""
        with reraising(UsageError, MagicError):
            print(find(line))
