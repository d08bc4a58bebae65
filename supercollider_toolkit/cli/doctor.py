"""`sctk doctor`: try each part, and say what to do about those that fail."""

import platform
import shutil
import tempfile
from collections.abc import Callable
from functools import partial
from importlib import metadata

import numpy as np
import soundfile
import typer

from .. import __version__
from ..engine import locate
from ..errors import RenderError, ToolkitError
from ..session import boot, sample
from ..studio import render


def examine(choice: str) -> None:
    """Print the findings. It is enough that one engine renders; all else is optional."""
    locate.checked_choice(choice)
    typer.echo(f"sctk {__version__}, Python {platform.python_version()}, {platform.platform()}")
    typer.echo(
        f"supriya {metadata.version('supriya')}, libsndfile {soundfile.__libsndfile_version__}"
    )
    free = shutil.disk_usage(tempfile.gettempdir()).free
    typer.echo(f"Temporary files go in {tempfile.gettempdir()}, with {free / 1e9:.1f} GB free\n")
    renders = False
    for kind in ("system", "bundled") if choice in ("auto", "supernova") else (choice,):
        if _check(f"{kind} scsynth", partial(_found, kind)):
            renders |= _check(f"{kind} scsynth, offline", partial(_renders, kind))
            _check(f"{kind} scsynth, live", partial(_boots, kind))
    if choice == "supernova" and _check("supernova", partial(_found, choice)):
        _check("supernova, live", partial(_boots, choice))
    _check("ffmpeg", _has_ffmpeg)
    if not renders:
        typer.echo("\nNo engine works, so nothing can be played or rendered.", err=True)
        raise typer.Exit(1)


def _check(what: str, attempt: Callable[[], str]) -> bool:
    try:
        typer.echo(f"ok  {what}: {attempt()}")
    except ToolkitError as error:
        typer.echo(f"no  {what}: " + str(error).replace("\n", "\n    "))
        return False
    return True


def _found(kind: str) -> str:
    (engine,) = locate.engines(kind, is_live=True)
    if kind == "bundled":
        return f"from nanosynth {metadata.version('nanosynth')}"
    version = locate.version(str(engine.path), engine.program)
    return f"{engine.path}, version {'.'.join(map(str, version))}"


def _renders(kind: str) -> str:
    tone = np.sin(np.arange(4800) / 10) / 2
    result = render(lambda: sample(tone)(), 0.1, channels=1, engine=kind)
    if not np.allclose(result.samples[:, 0], tone, atol=1e-4):
        raise RenderError("a test tone came out wrong")
    return "a test tone came out right"


def _boots(kind: str) -> str:
    with boot(kind) as session:
        return f"runs at {session.status().sample_rate:g} Hz"


def _has_ffmpeg() -> str:
    if path := shutil.which("ffmpeg"):
        return path
    raise ToolkitError("not installed. Only M4A, WMA and the like need it")
