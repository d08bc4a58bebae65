"""Running a piece: a function, a script or a MIDI file."""

import inspect
import os
import re
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.util import decode_source
from pathlib import Path
from typing import Any, TypeAlias

from ..audio.paths import as_path
from ..audio.reading import read_bytes
from ..errors import UsageError, finite
from ..music.text import decode
from ..runtime.stacks import slow_work
from ..session import sleep, wait
from ..session.looping.random_state import seeded
from ..session.offline.logical_time import Overrun
from .script_imports import as_program

Piece: TypeAlias = Callable[[], object] | str | os.PathLike[str]

# Some of these would pass for Python, and play nothing.
_NOT_SCRIPTS = (".json", ".ipynb", ".toml", ".scl", ".kbm", ".sc", ".scd", ".rb", ".clj")


class _Turns:
    """Has pieces in several threads run one at a time, unless one keeps the others waiting.

    They share `sys.path`, and a generator's function that was imported by name cannot tell which
    thread calls it. A piece may be waiting for the very one that waits, so no turn is for ever.
    """

    _PATIENCE_SECONDS = 2

    def __init__(self) -> None:
        self._lock = threading.RLock()
        # How many turns have been taken, and the last that outlasted the patience.
        self._taken, self._overdue = 0, -1

    @contextmanager
    @slow_work
    def take(self) -> Iterator[None]:
        has_it = self._lock.acquire(blocking=False)
        while not has_it and (turn := self._taken) != self._overdue:
            has_it = self._lock.acquire(timeout=self._PATIENCE_SECONDS)
            if not has_it:
                self._overdue = turn
        self._taken += has_it
        try:
            yield
        finally:
            if has_it:
                self._lock.release()


_turns = _Turns()


def run_piece(piece: Piece, seed: int | None) -> None:
    """Run it to its end. One of our own, which draws no random numbers, needs no `seed`."""
    with ExitStack() as ending:
        if seed is not None:
            ending.enter_context(_turns.take())
            ending.enter_context(seeded(seed))
        with suppress(Overrun):
            _run(piece, ending)
        wait()


def _run(piece: Piece, ending: ExitStack) -> None:
    if isinstance(piece, str | os.PathLike):
        path = as_path(piece)
        if path.suffix.lower() != ".py":
            from ..midi import files, play

            if files.is_midi_file(path):
                play(path)
                return
        ending.enter_context(as_program(path))  # its loops run on after its last line
        run_script(path)
        return
    if not callable(piece):
        raise UsageError(
            f"A piece must be a function or the path of a script, not {piece!r}. "
            "Pass the function itself, without calling it"
        )
    result: Any = piece()
    if inspect.iscoroutine(result):
        result.close()
        raise UsageError("A piece cannot be async; sc.sleep is what moves its time on")
    if inspect.isgenerator(result):
        for beats in result:
            sleep(finite("What a piece yields", beats))


def read_script(path: Path) -> bytes:
    return read_bytes(path, "a Python script", 64)


def script_source(data: bytes, path: Path) -> str:
    """Decode a script as it declares, or else as Windows tools save it, which Python refuses."""
    try:
        text = decode(data) if b"\0" in data else decode_source(data)
    except (SyntaxError, UnicodeError, LookupError):
        text = decode(data)
    if path.suffix.lower() in _NOT_SCRIPTS or re.search(r"[\0-\x07]", text):
        raise UsageError(f"{path} is not a Python script")
    return text.rstrip("\x1a")


def run_script(path: Path, name: str = "__main__") -> dict[str, Any]:
    """Run a script, and return its variables. Call it inside `as_program`."""
    code = compile(script_source(read_script(path), path), str(path), "exec", dont_inherit=True)
    variables: dict[str, Any] = {"__name__": name, "__file__": str(path)}
    try:
        exec(code, variables)
    except SystemExit as leaving:
        if leaving.code:
            raise UsageError(f"{path} exited with {leaving.code!r}") from None
    return variables
