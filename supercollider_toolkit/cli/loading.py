"""`sctk load`."""

import warnings
from contextlib import closing
from pathlib import Path

import typer

from ..audio.paths import as_path
from ..errors import SynthDefError, ToolkitWarning, UsageError, describe, finite, suggest
from ..mapping.files.catalogue import builtins
from ..session import active, connect
from ..session.offline.logical_time import Overrun
from ..session.offline.session import OfflineSession
from ..session.sounds.instrument import read_instruments
from ..session.sounds.synthdefs import SynthDefHandle
from ..studio.pieces import run_script
from ..studio.script_imports import as_program
from .reporting import complain, printable


def send(names: list[str], host: str, port: int, timeout: float) -> None:
    timeout = finite("--timeout", timeout, 0.001)
    wanted = [each for name in names for each in _find(name, timeout)] or list(builtins().values())
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ToolkitWarning)  # loading needs no login of its own
        session = connect(host, port)
    failed = False
    with session:
        for instrument in wanted:
            try:
                typer.echo(printable(f"Loaded {', '.join(session.load(instrument))}"))
            except SynthDefError as error:
                complain(error)
                failed = True
    if failed:
        raise typer.Exit(1)


def _find(name: str, timeout: float) -> list[SynthDefHandle]:
    if name in builtins():
        return [builtins()[name]]
    path = as_path(name)
    if path.suffix.lower() == ".py":
        return list(defined_in(path).values())
    if path.exists() or path.suffix or path.name != name:
        return list(read_instruments(path, timeout).values())
    raise UsageError(f"{name!r} is neither a file nor a built-in. {suggest(name, builtins())}")


def defined_in(script: Path) -> dict[str, SynthDefHandle]:
    """A script's synths and effects. It runs in a session that is never rendered."""
    session = OfflineSession(48_000)
    session.logical_time.length = 0
    try:
        with closing(session), active.rendering_in(session), as_program(script):
            variables = run_script(script, script.stem)
    except Overrun:
        raise UsageError(f"{script} never ends, so its synths cannot be taken from it") from None
    except Exception as error:
        raise UsageError(describe(error, script)) from None
    found = {name: value for name, value in variables.items() if isinstance(value, SynthDefHandle)}
    if not found:
        raise UsageError(f"{script} defines no synths or effects")
    return found
