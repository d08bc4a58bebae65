"""What the commands that turn one file into another have in common."""

import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import typer

from ..audio.writing import check_target
from ..errors import UsageError
from ..studio.files import Job, convert, into_folder, protect
from ..studio.scores.settings import Progress, no_progress
from .reporting import printable, report


def run_jobs(
    job: Job, files: Sequence[Path], out_dir: Path | None, sample_format: str | None, yes: bool
) -> None:
    """Run the job on each input. One bad file does not stop the rest."""
    pairs = _one_pair(files) if out_dir is None else into_folder(files, out_dir)
    is_serial = len(pairs) == 1 or os.environ.get("SCTK_DEBUG")
    allowed, failures = [], 0
    for source, target in pairs:
        try:
            check_target(target, sample_format=sample_format)
            ask_before_replacing(target, yes)
            if is_serial:
                with showing_progress(source.name) as progress:
                    convert(job, source, target, sample_format, progress)
            else:
                allowed.append((source, target))
        except typer.Abort:
            raise
        except Exception as error:
            report(error, source)
            failures += 1
    if allowed:
        from .workers import on_all_cores

        with showing_progress(f"{len(allowed)} files") as progress:
            failures += on_all_cores(job, allowed, sample_format, progress)
    if failures:
        raise typer.Exit(1)


def ask_before_replacing(target: Path, yes: bool) -> None:
    if target.exists() and not yes:
        _confirm(f"Replace {target}?", target)


def ask_before_replacing_in(folder: Path, yes: bool) -> None:
    if folder.is_dir() and any(folder.iterdir()) and not yes:
        _confirm(f"Replace the files in {folder} that are named as the loops are?", folder)


def _confirm(question: str, target: Path) -> None:
    asks = sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()
    if asks and not typer.confirm(printable(question), err=True):
        raise UsageError(f"{target} was left as it is")


def _one_pair(files: Sequence[Path]) -> list[tuple[Path, Path]]:
    if len(files) != 2:
        bare = [each for each in files if re.fullmatch(r"[-+]?[\d.]+", str(each))]
        hint = (
            f". A number such as {bare[0]} needs its option before it: see --help" if bare else ""
        )
        raise UsageError(
            f"Give one input and one output, or any number of inputs with --out-dir; "
            f"{len(files)} {'file was' if len(files) == 1 else 'files were'} given{hint}"
        )
    protect(files[:1], files[1])
    return [(files[0], files[1])]


@contextmanager
def showing_progress(name: str) -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield no_progress
        return
    from rich import progress as bars
    from rich.console import Console

    name = printable(name)
    label = bars.TextColumn("{task.description}", markup=False)
    columns = (label, bars.BarColumn(), bars.TaskProgressColumn(), bars.TimeElapsedColumn())
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(name, total=None)
        yield lambda stage, done: bar.update(
            task, description=f"{name}: {stage}", total=1.001, completed=done
        )
