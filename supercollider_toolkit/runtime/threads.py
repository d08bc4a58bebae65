"""The one way to run a background thread, so that none ends in silence."""

import threading
import time
import traceback
from collections.abc import Callable

from ..errors import log

_RETRY_SECONDS = 0.02


class FaultLog:
    """Logs unexpected exceptions, once for each line that raises: a knob would repeat them."""

    def __init__(self) -> None:
        self._seen: set[object] = set()

    def report(self, message: str, error: Exception) -> None:
        *_, (frame, line) = traceback.walk_tb(error.__traceback__)
        if (fault := (type(error), frame.f_code, line)) not in self._seen:
            self._seen.add(fault)
            log.error("%s", message, exc_info=error)


class BackgroundThread(threading.Thread):  # noqa: TID251
    """A daemon thread that runs `job`, and logs any exception that escapes it.

    It then calls `job` again, which must pick up where it left off. A job that cannot has an
    `on_failure`, which is called instead with a message, and ends whatever depended on the job.
    """

    def __init__(
        self,
        name: str,
        job: Callable[[], object],
        on_failure: Callable[[str], object] | None = None,
    ) -> None:
        super().__init__(target=self._serve, args=(job, on_failure), name=f"sctk {name}")
        self.daemon = True

    def _serve(self, job: Callable[[], object], on_failure: Callable[[str], object] | None) -> None:
        faults = FaultLog()
        while True:
            try:
                job()
                return
            except Exception as error:
                outcome = "has ended" if on_failure else "goes on"
                faults.report(f"The thread {self.name!r} failed, and {outcome}", error)
                if on_failure:
                    on_failure(f"The thread {self.name!r} failed: {error!r}")
                    return
            time.sleep(_RETRY_SECONDS)
