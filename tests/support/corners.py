"""The far ends of a built-in's controls."""

from itertools import product

import numpy as np

_NOT_SOUND = {"amp", "gate", "out", "pan", "mix", "bpm", "scale", "ir"}


def corners(built_in, most=32, **fixed):
    """Every mixture of lows and highs, or a seeded choice of them if there are too many."""
    ends = {
        name: (control.low, control.high)
        for name, control in built_in.controls.items()
        if name not in _NOT_SOUND and name not in fixed
    }
    every = [dict(zip(ends, values, strict=True)) | fixed for values in product(*ends.values())]
    return [every[index] for index in np.random.default_rng(0).permutation(len(every))[:most]]
