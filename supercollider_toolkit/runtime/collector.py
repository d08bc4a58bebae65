"""Keeping the garbage collector's pauses short while loops play."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_counting = threading.Lock()
# For each of those who have asked, whether the program had frozen nothing itself.
_askers: list[bool] = []


@contextmanager
def short_collections() -> Iterator[None]:
    """Have the collector pass over all that exists now, which is mostly what was imported.

    It stops every thread, and going through all of that takes half a look-ahead.
    """
    with _counting:
        _askers.append(not _askers and not gc.get_freeze_count())
        if _askers[-1]:
            gc.freeze()
    try:
        yield
    finally:
        with _counting:
            if _askers.pop():
                gc.unfreeze()
