"""Keeping the garbage collector's pauses short while loops play."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

# Python 3.12 keeps a few hundred objects of its own frozen. A program's freeze takes far more.
_PYTHONS_OWN = 2_000

_counting = threading.Lock()
# For each of those who have asked, whether the program had frozen nothing itself.
_askers: list[bool] = []


@contextmanager
def short_collections() -> Iterator[None]:
    """Have the collector pass over all that exists now, which is mostly what was imported.

    It stops every thread, and going through all of that takes half a look-ahead.
    """
    with _counting:
        _askers.append(not _askers and gc.get_freeze_count() < _PYTHONS_OWN)
        if _askers[-1]:
            gc.freeze()
    try:
        yield
    finally:
        with _counting:
            if _askers.pop():
                gc.unfreeze()
