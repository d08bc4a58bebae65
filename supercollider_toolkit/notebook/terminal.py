"""IPython in a terminal, with a server and perhaps a piece."""

import signal
import sys
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from IPython.terminal.ipapp import TerminalIPythonApp

from ..ableton_link.handle import link
from ..runtime.handles import impl
from ..session import boot
from ..session.lifecycle import quit_all
from ..session.live.session import LiveSession
from .messages import print_message
from .reloading.reloader import Reloader

_HINTS = "%playing shows what plays, %stop silences it, %find WORD searches, and exit leaves."


def run_prompt(piece: Path | None, engine: str, joins_link: bool = False) -> None:
    shell = _new_shell()
    LiveSession.is_at_a_prompt = True  # also for a session that the user starts later
    with ExitStack() as leaving:
        leaving.callback(quit_all)
        session = boot(engine)
        print_message(f"scsynth is running on port {session.port}.\n{_HINTS}")
        if joins_link:
            print_message(f"Link: {impl(link()).describe()}")
        if piece:
            reloader = Reloader(piece, shell.user_ns)
            leaving.callback(reloader.close)
            with suppress(KeyboardInterrupt):  # the piece goes on loading behind the prompt
                reloader.start()
        _leave_when_terminated(shell)
        shell.mainloop()


def _new_shell() -> Any:
    app: Any = TerminalIPythonApp.instance()
    hook = sys.excepthook
    app.initialize(["--no-banner"] + ["--no-confirm-exit"] * (not sys.stdin.isatty()))
    sys.excepthook = hook  # IPython's would blame itself for whatever escapes
    app.shell.extension_manager.load_extension(__name__.partition(".")[0])
    return app.shell


def _leave_when_terminated(shell: Any) -> None:
    """Leave on SIGTERM even in a cell, where IPython catches what its handler raises."""
    handler = signal.getsignal(signal.SIGTERM)
    if callable(handler):

        def leave(*arguments: Any) -> None:
            shell.ask_exit()
            handler(*arguments)

        signal.signal(signal.SIGTERM, leave)
