"""Checking the numbers that notation and a pattern's methods take."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ...errors import UsageError, finite, whole
from ..rhythms import MOST_STEPS
from .haps import ZERO, Time, exact

# Refuses a value, or gives it in the form that is needed.
Check = Callable[[Any], Any]

_FALSE = (0, "f", "false")


def is_true(value: Any) -> bool:
    return value not in _FALSE


def truth(value: Any) -> bool:
    if value is None or callable(value):
        raise UsageError(f'A condition is a pattern, such as "1 0" or "<0 1>", not {value!r}')
    return is_true(value)


def size(name: str, value: Any) -> Time:
    if not 1 / MOST_STEPS <= finite(name, value) <= MOST_STEPS:
        raise UsageError(f"{name} must be from 1/{MOST_STEPS} to {MOST_STEPS}, not {value}")
    return exact(name, value)


def speed(value: Any) -> Time:
    return ZERO if value == 0 else size("A factor", value)


def slowness(value: Any) -> Time:
    """The speed at which a cycle takes `value` cycles."""
    return 1 / size("A factor", value)


def chance(value: Any) -> float:
    return finite("A chance", value, 0, 1)


def hits(value: Any) -> int:
    return whole("hits", value, -MOST_STEPS, MOST_STEPS)


@lru_cache
def count(name: str, low: float = 1, high: float = MOST_STEPS) -> Check:
    return lambda value: whole(name, value, low, high)


@lru_cache
def time(name: str) -> Check:
    return lambda value: exact(name, value)


@lru_cache
def number(name: str, low: float = -math.inf, high: float = math.inf) -> Check:
    return lambda value: finite(name, value, low, high)
