"""The commands that use a server or a device, or show what there is to play."""

from importlib.util import find_spec
from typing import Annotated

import typer

from ...errors import UsageError
from .options import Engine, path, path_or_none

Host = Annotated[str, typer.Option(metavar="H")]
Port = Annotated[int, typer.Option(metavar="P")]


def live(
    piece: Annotated[
        str | None, typer.Argument(metavar="[PIECE.py]", help="Run now, and with each save.")
    ] = None,
    engine: Engine = "auto",
    link: Annotated[bool, typer.Option("--link", help="Join Ableton Link first.")] = False,
) -> None:
    """Open a live-coding prompt, with a server running."""
    from ...studio.pieces import read_script, script_source

    if script := path_or_none(piece):
        script_source(read_script(script), script)  # refused before a server is started
    if not find_spec("IPython"):
        raise UsageError('The prompt needs IPython: pip install "supercollider_toolkit[notebook]"')
    from ...notebook.terminal import run_prompt

    run_prompt(script, engine, link)


def load(
    names: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[NAME|FILE]...",
            help="Built-ins, .scsyndef files, folders of them, or .py and .scd files, "
            "which are run. Default: every built-in.",
        ),
    ] = None,
    host: Host = "127.0.0.1",
    port: Port = 57110,
    timeout: Annotated[
        float, typer.Option(metavar="S", help="How long sclang may take over an .scd file.")
    ] = 30,
) -> None:
    """Send SynthDefs to a running scsynth."""
    from ..loading import send

    send(names or [], host, port, timeout)


def bridge(
    mapping: Annotated[str, typer.Argument(metavar="MAPPING.toml")],
    host: Host = "127.0.0.1",
    port: Port = 57110,
    device: Annotated[
        str | None, typer.Option(metavar="NAME", help="The MIDI input, in place of the file's.")
    ] = None,
    wait: Annotated[bool, typer.Option("--wait", help="It may be plugged in later.")] = False,
    boot: Annotated[bool, typer.Option("--boot", help="Start a server, and join none.")] = False,
    check: Annotated[bool, typer.Option("--check", help="Only look for mistakes.")] = False,
) -> None:
    """Play a running scsynth from a controller, as a mapping file says."""
    from ..controllers import run_bridge

    run_bridge(path(mapping), None if boot else (host, port), device, wait, check)


def show_midi(
    name: Annotated[
        str | None, typer.Argument(metavar="[NAME]", help="Show what arrives from this input.")
    ] = None,
    clock: Annotated[bool, typer.Option("--clock", help="Show the clock's ticks too.")] = False,
) -> None:
    """List the MIDI ports and, on a terminal, show what arrives."""
    from ..controllers import watch

    watch(name, clock)


def list_instruments() -> None:
    """Show the built-in instruments and effects, and their controls."""
    from ...mapping.files.catalogue import builtins
    from ...runtime.handles import impl
    from ...session.sounds.synthdefs import control_table

    for name, instrument in builtins().items():
        summary = impl(instrument).definition.doc.splitlines()[0]
        typer.echo(f"{name}: {summary}\n{control_table(impl(instrument))}\n")


def doctor(engine: Engine = "auto") -> None:
    """Check the engines, the sound device and the libraries."""
    from ..doctor import examine

    examine(engine)
