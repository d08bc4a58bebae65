"""Loading a kit's files ahead of their notes."""

import math
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from itertools import product

from ....errors import ToolkitError
from ....graph.samples.layers import ShortPages
from ....runtime.stacks import slow_work
from ....runtime.threads import BackgroundThread
from ...base import BaseSession
from ...nodes.region_desc import with_region
from ...nodes.synthdesc import SynthDesc
from ..voices import PLAYER
from .files import MOST_FRAMES_AT_ONCE, SampleFile
from .loader import SampleLoader

_LOOK_SECONDS = 0.05


@slow_work
def load_files(
    session: BaseSession, files: Iterable[SampleFile], most_seconds: float = math.inf
) -> list[ToolkitError]:
    """Load them for the player, and return what went wrong. Those that take longer go on alone."""
    errors: list[ToolkitError] = []
    done = threading.Semaphore(0)

    def load(file: SampleFile) -> None:
        try:
            _load(session, file)
        except ToolkitError as error:
            errors.append(error)
        finally:
            done.release()

    left, deadline = 0, time.monotonic() + most_seconds
    with session.preparing():
        for file in dict.fromkeys(files):
            session.part(SampleLoader).add(file, math.inf, partial(load, file))
            left += 1
        for thread in load_player(session):
            thread.join()
        while left and time.monotonic() < deadline:
            left -= done.acquire(timeout=_LOOK_SECONDS)
    return errors


def _load(session: BaseSession, file: SampleFile) -> None:
    sample = file.opened_in(session)
    sample.store(session, ShortPages if sample.frames > MOST_FRAMES_AT_ONCE else None)


def load_player(session: BaseSession) -> list[BackgroundThread]:
    """Start loading the graphs that a kit's first note may need, whichever file that plays."""

    def load(desc: SynthDesc, channels: int) -> None:
        with suppress(ToolkitError):  # its note will say why
            session.resources.synthdefs.get(desc.definition.graph(channels))

    forms = product((PLAYER, with_region(PLAYER)), (2, 1))
    threads = [BackgroundThread("samples", partial(load, *each)) for each in forms]
    for thread in threads:
        thread.start()
    return threads
