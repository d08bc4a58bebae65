"""A process for each core, for a command with many inputs."""

import multiprocessing
import os
import signal
import threading
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from ..runtime.stalls import LOOK_SECONDS, StalledError, StallWatch
from ..runtime.threads import BackgroundThread
from ..studio.batches import Task, cores, finished
from ..studio.files import Job
from ..studio.scores.settings import Progress
from .reporting import complain, prepare_process


def on_all_cores(
    job: Job, pairs: list[tuple[Path, Path]], sample_format: str | None, progress: Progress
) -> int:
    """Run the job on each pair of files, and return how many failed."""
    tasks = [_WorkerTask(job, source, target, sample_format) for source, target in pairs]
    pool = ProcessPoolExecutor(
        min(cores(), len(tasks)), multiprocessing.get_context("spawn"), prepare_worker
    )
    failures, over = 0, threading.Event()
    BackgroundThread("worker watch", lambda: _end_stalled_workers(over)).start()
    try:
        progress("0 done", 0)
        for count, outcome in enumerate(finished(tasks, pool), 1):
            if outcome.error:
                complain(outcome.error)
                failures += 1
            progress(f"{count} done", count / len(tasks))
    except BaseException:
        for worker in multiprocessing.active_children():
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
        over.set()
    return failures


def _end_stalled_workers(over: threading.Event) -> None:
    """The pool would wait for one for ever."""
    watches: dict[int, StallWatch] = {}
    while not over.wait(LOOK_SECONDS):
        for worker in multiprocessing.active_children():
            try:
                if pid := worker.pid:
                    watches.setdefault(pid, StallWatch(pid)).check()
            except StalledError as stall:
                complain(f"A worker process {stall}, and was ended")
                worker.kill()


def prepare_worker() -> None:
    """Ctrl-C is the parent's to act on. A worker ends when it is told to, or its parent has."""
    prepare_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    BackgroundThread("parent watcher", _end_with_parent).start()


class _WorkerTask(Task):
    def run(self) -> str | None:
        try:
            return super().run()
        except BaseException:  # it has tidied up, and the pool would hand this process another
            os._exit(1)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
