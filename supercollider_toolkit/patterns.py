"""Continuous patterns, from 0 to 1, and more ways to make a pattern. The names are Strudel's.

>>> from supercollider_toolkit.patterns import sine
>>> sc.play(bass, "a1*8", cutoff=sine.range(300, 3000).slow(4))
"""

from .music.patterns.building import Pattern, arrange, cat, seq, stack, stepcat
from .music.patterns.signals import (
    choose,
    choose_cycles,
    cosine,
    irand,
    isaw,
    perlin,
    rand,
    run,
    saw,
    silence,
    sine,
    square,
    tri,
    wchoose,
)

__all__ = [
    "arrange",
    "cat",
    "choose",
    "choose_cycles",
    "cosine",
    "irand",
    "isaw",
    "perlin",
    "rand",
    "rev",
    "run",
    "saw",
    "seq",
    "silence",
    "sine",
    "square",
    "stack",
    "stepcat",
    "tri",
    "wchoose",
]


def rev(pattern: Pattern) -> Pattern:
    """Each cycle backwards. It is a function for methods that take one, as in `p.jux(rev)`."""
    return pattern.rev()
