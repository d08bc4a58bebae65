"""The commands that tell what there is."""

from typing import Annotated

import typer

from .options import (
    Engine,
)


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

    for name, instrument in builtins().items():
        summary = instrument._definition.doc.splitlines()[0]
        typer.echo(f"{name}: {summary}\n{instrument._control_table()}\n")


def doctor(engine: Engine = "auto") -> None:
    """Check the engines, the sound device and the libraries."""
    from ..doctor import examine

    if not examine(engine):
        raise typer.Exit(1)
