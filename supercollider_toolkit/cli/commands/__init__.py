"""The commands and their options. Each imports what it needs, so that `--help` is quick."""

import os
import re
import sys
from typing import Annotated

import typer

from ... import __version__
from ..reporting import reporting
from . import offline, server

app = typer.Typer(
    name="sctk",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for _command in (
    server.live,
    offline.render,
    offline.stretch,
    offline.process,
    offline.tempo,
    offline.mix,
    offline.improvise,
    server.load,
    server.bridge,
):
    app.command()(_command)
app.command("midi")(server.show_midi)
app.command("list")(server.list_instruments)
app.command()(server.doctor)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"sctk {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Play, render, stretch and load sounds with SuperCollider."""


def main() -> None:
    with reporting():
        app(args=[_not_an_option(word) for word in sys.argv[1:]], prog_name="sctk")


def _not_an_option(word: str) -> str:
    """A shell's *.wav can bring a name such as "-6 dB.wav"."""
    is_file = re.fullmatch(r"(?s)-.*\.[A-Za-z]\w*", word) and os.path.lexists(word)
    return f"./{word}" if is_file else word
