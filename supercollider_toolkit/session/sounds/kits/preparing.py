"""Loading a kit's files ahead of their notes."""

import math
import threading
import time
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from itertools import product

import numpy as np

from ....errors import ToolkitError
from ....graph.samples.layers import ShortPages
from ....runtime.stacks import slow_work
from ...base import BaseSession
from ...nodes.region_desc import with_region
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
        load_player(session)
        while left and time.monotonic() < deadline:
            left -= done.acquire(timeout=_LOOK_SECONDS)
    return errors


def _load(session: BaseSession, file: SampleFile) -> None:
    sample = file.opened_in(session)
    sample.store(session, ShortPages if sample.frames > MOST_FRAMES_AT_ONCE else None)


class _Readiness:
    """A session's part that says whether the player's graphs have been loaded for its kits."""

    is_ready = False


@slow_work
def load_player(session: BaseSession) -> None:
    """Do what a kit's first note would have to wait for, whichever file that plays."""
    readiness = session.part(_Readiness)
    if readiness.is_ready:
        return
    with suppress(ToolkitError):  # its note will say why
        for desc, channels in product((PLAYER, with_region(PLAYER)), (2, 1)):
            session.resources.synthdefs.get(desc.definition.graph(channels))
        # It shows whether the server reads our files.
        session.resources.load_buffer(lambda: np.zeros((1, 1), np.float32), 48_000)
        readiness.is_ready = True
