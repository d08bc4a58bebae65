"""What the commands share: `--engine`, and the reading of files' names.

Files come as text: typer's paths would let one that cannot be read stop a whole batch.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

Engine = Annotated[
    str,
    typer.Option(
        metavar="NAME", help="auto, system, bundled or supernova. SCTK_ENGINE narrows auto."
    ),
]


def path(name: str) -> Path:
    """Expand a ~: no shell does in --out-dir=~/slow, and Windows' never does."""
    from ...audio.paths import as_path

    return as_path(name)


def paths(names: Iterable[str]) -> list[Path]:
    return [path(name) for name in names]


def path_or_none(name: str | None) -> Path | None:
    return None if name is None else path(name)
