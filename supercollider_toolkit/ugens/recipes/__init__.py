"""UGens that take more than a list of inputs, and those that sclang builds out of others.

A recipe takes the rate's name first, then the inputs in sclang's order. With `**rest`, it names
only the inputs that it changes, and takes the order and the others from the UGen's own class.
"""

from . import banks, buffers, demand, inputs, mixing, operators, reporting, selecting, shaping
from .registry import MEMBERS, RECIPES

__all__ = [
    "MEMBERS",
    "RECIPES",
    "banks",
    "buffers",
    "demand",
    "inputs",
    "mixing",
    "operators",
    "reporting",
    "selecting",
    "shaping",
]
