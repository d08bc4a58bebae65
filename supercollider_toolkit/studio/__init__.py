"""Jobs on whole pieces and whole files."""

from .rendering import render
from .stretching import stretch

__all__ = ["render", "stretch"]
