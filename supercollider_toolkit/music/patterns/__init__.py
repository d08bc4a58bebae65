"""Patterns: values laid out over cycles, in the manner of TidalCycles and Strudel."""

from .building import Pattern, alternate, checked_pattern, is_continuous, pattern, stack
from .events import Event

__all__ = ["Event", "Pattern", "alternate", "checked_pattern", "is_continuous", "pattern", "stack"]
