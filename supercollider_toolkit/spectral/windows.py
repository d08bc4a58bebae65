"""The analysis windows, as sums of a few shapes, so that one can glide into another."""

from collections.abc import Sequence
from functools import cache
from math import pi

import numpy as np
from numpy.polynomial import Polynomial, chebyshev
from numpy.typing import NDArray

from ..graph import Signal, ug
from ..graph.controls import Choice

_GLIDE_SECONDS = 0.03


def _cosine_sum(*terms: float) -> tuple[float, ...]:
    """a0 - a1 cos x + a2 cos 2x ..., in powers of a Hann window, which is (1 - cos x) / 2."""
    powers = Polynomial(chebyshev.cheb2poly(terms))(Polynomial([-1, 2])).coef
    return (*map(float, powers), *[0.0] * (7 - len(powers)))


# How much each has of: 1, Hann, Hann², Hann³, a sine's arch, a triangle, and its square.
_SHARES = {
    "hann": _cosine_sum(0.5, 0.5),
    "hamming": _cosine_sum(0.54, 0.46),
    "blackman": _cosine_sum(0.42, 0.5, 0.08),
    "blackman_harris": _cosine_sum(0.35875, 0.48829, 0.14128, 0.01168),
    "sine": (0, 0, 0, 0, 1, 0, 0),
    "triangle": (0, 0, 0, 0, 0, 1, 0),
    "welch": (0, 0, 0, 0, 0, 2, -1),
    "rectangular": _cosine_sum(1),
}
_MEANS = (1, 1 / 2, 3 / 8, 5 / 16, 2 / pi, 1 / 2, 1 / 3)

WINDOW = Choice("hann", list(_SHARES), "control")
SIZE = Choice(1024, [256, 512, 1024, 2048, 4096, 8192], "scalar")


class AnalysisWindow:
    """The window that a control picks, as a piece of graph."""

    def __init__(self, choice: Signal) -> None:
        self._shares = [
            ug.Lag.kr(ug.Select.kr(choice + 0.5, column), _GLIDE_SECONDS)
            for column in zip(*_SHARES.values(), strict=True)
        ]
        self.mean = ug.Mix([share * mean for share, mean in zip(self._shares, _MEANS, strict=True)])

    def at(self, part: Signal) -> tuple[Signal, Signal]:
        """Return its height so far through a frame, and a Hann window's."""
        arch = (part * pi).sin()
        return _height(self._shares, arch, 1 - abs(part * 2 - 1)), arch * arch


@cache
def window_samples(choice: int, size: int) -> NDArray[np.float64]:
    part = np.arange(size) / size
    shares = _SHARES[WINDOW.options[choice]]
    return np.asarray(_height(shares, np.sin(part * pi), 1 - abs(part * 2 - 1)))


def _height(shares: Sequence[Signal], arch: Signal, triangle: Signal) -> Signal:
    hann = arch * arch
    cosines = ((hann * shares[3] + shares[2]) * hann + shares[1]) * hann + shares[0]
    return cosines + arch * shares[4] + (triangle * shares[6] + shares[5]) * triangle
