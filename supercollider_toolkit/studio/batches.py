"""Running a job on many files at once, on any executor."""

import inspect
import os
import pickle
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, as_completed
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ..audio.frames import Frames
from ..audio.paths import as_path
from ..engine import children
from ..errors import ToolkitWarning, UsageError, describe, reraising, warn_each_time
from ..graph.controls import with_files_found
from ..runtime.stalls import StalledError, ending_stalls
from ..session.sounds.effect import checked_effect
from .files import Job, convert, into_folder
from .processing import check_controls, pop_engine, process, processed
from .rendering import render, rendered
from .scores.settings import Progress, RenderSettings, no_progress
from .stretching import stretch, stretched


class Outcome(NamedTuple):
    """One file's result: `path` was written, unless there is an `error` that says why not."""

    source: Path
    path: Path
    error: str | None


@dataclass
class Task:
    """One file's job, which can be sent to another process."""

    job: Job
    source: Path
    target: Path
    sample_format: str | int | None

    def run(self) -> str | None:
        """Run it, and return any error as text: a traceback cannot leave its process."""
        try:
            convert(self.job, self.source, self.target, self.sample_format, no_progress)
        except Exception as error:
            return describe(error, self.source)
        return None

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle by value, so that an effect that was typed at a prompt reaches another process."""
        import cloudpickle

        job = partial(_run_pickled, cloudpickle.dumps(self.job))
        return type(self), (job, self.source, self.target, self.sample_format)


class _ScriptTask(Task):
    """Renders in a new process: scripts share modules, and an executor's threads draw numbers."""

    def run(self) -> str | None:
        process = children.spawn_partner(__name__, is_quiet=False)
        try:
            with ending_stalls(process):
                answer, _ = process.communicate(pickle.dumps(Task(**vars(self))))
        except StalledError as stall:
            return f"The process for {self.source} {stall}, and was ended"
        if process.returncode or not answer:
            return f"{self.source} ended its process, with exit status {process.returncode}"
        result: tuple[str | None, list[str]] = pickle.loads(answer)
        problem, warned = result
        for message in warned:
            warn_each_time(f"{self.source}: {message}")
        return problem


def main() -> None:
    """Run the task on stdin, and keep what its script prints out of the answer on stdout."""
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)
        with warnings.catch_warnings(record=True) as given:
            problem = pickle.load(sys.stdin.buffer).run()
        ours = [each for each in given if issubclass(each.category, ToolkitWarning)]
        for other in (each for each in given if each not in ours):
            warnings.showwarning(other.message, other.category, other.filename, other.lineno)
        answer.write(pickle.dumps((problem, [str(each.message) for each in ours])))


def _run_pickled(job: bytes, source: Path, progress: Progress) -> Any:
    """Unpickle a job only as it runs, where a missing module fails a file and not the pool."""
    return pickle.loads(job)(source, progress)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def finished(tasks: Sequence[Task], executor: Executor) -> Iterator[Outcome]:
    """Yield the outcomes as they come. If the caller is interrupted, no more tasks begin."""
    futures: dict[Future[str | None], Task] = {}
    try:
        for task in tasks:
            futures[executor.submit(task.run)] = task
        for future in as_completed(futures):
            task, broken = futures[future], future.exception()
            problem = f"{task.source}: {describe(broken)}" if broken else future.result()
            yield Outcome(task.source, task.target, problem)
    finally:
        for future in futures:
            future.cancel()


def batch(
    job: Callable[..., Any],
    sources: Iterable[str | os.PathLike[str]],
    out_dir: str | os.PathLike[str],
    /,
    *arguments: Any,
    executor: Executor | None = None,
    sample_format: str | int | None = None,
    **options: Any,
) -> list[Outcome]:
    """Do `stretch`, `process` or `render` to each file, and write the results into a folder.

    The other arguments are the job's. One bad file does not stop the rest: each outcome has its
    `source`, `path` and `error`. With no `executor`, it uses all of this machine's cores. A render
    is `strict` unless told otherwise.

    >>> batch(stretch, Path("takes").glob("*.flac"), "slow", rate=0.5)
    """
    if job not in _STREAMS:
        raise UsageError(f"A batch's job is sc.stretch, sc.process or sc.render, not {job!r}")
    if isinstance(sources, str | os.PathLike):
        raise UsageError(f"A batch takes a list of files, not the one path {sources}")
    if job is render:
        options.setdefault("strict", True)
    with reraising(TypeError, UsageError, f"{job.__name__} cannot take that: "):
        given = inspect.signature(job).bind(None, *arguments, **options)
    given.apply_defaults()
    settings = dict(list(given.arguments.items())[1:])
    if job is process:
        effect = checked_effect("process", settings["effect"])
        controls = {name: value for name, value in settings["controls"].items() if name != "engine"}
        check_controls(effect, controls)
        settings["controls"] = with_files_found(effect.controls, settings["controls"], _absolute)
        settings["engine"] = pop_engine(effect, settings["controls"])
    elif job is stretch:
        settings["controls"]["pitch"] = settings.pop("pitch")
    for name in ("input", "midi"):
        if isinstance(settings.get(name), str | os.PathLike):
            settings[name] = _absolute(settings[name])
    if job is render and (stems := settings["stems"]):
        settings["stems"] = _absolute(out_dir if stems is True else stems)
    paths = [_absolute(source) for source in sources]
    pairs = into_folder(paths, _absolute(out_dir))
    kind = _ScriptTask if job is render else Task
    tasks = [kind(partial(_STREAMS[job], **settings), *pair, sample_format) for pair in pairs]
    with nullcontext(executor) if executor else ThreadPoolExecutor(cores()) as workers:
        outcomes = {outcome.source: outcome for outcome in finished(tasks, workers)}
    return [outcomes[path] for path in paths]


def _absolute(name: str | os.PathLike[str]) -> Path:
    """Make a path absolute, since another process may have another working folder."""
    return as_path(name).absolute()


def _rendering(source: Path, progress: Progress, **given: Any) -> AbstractContextManager[Frames]:
    if folder := given.pop("stems"):
        given["stems"] = folder / source.stem
    return rendered(source, RenderSettings(progress=progress, **given))


_STREAMS: dict[Callable[..., Any], Callable[..., AbstractContextManager[Frames]]] = {
    stretch: stretched,
    process: processed,
    render: _rendering,
}
