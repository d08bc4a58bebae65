"""Scaling an array of integer samples to ±1."""

from typing import Any

from numpy.typing import NDArray

from ..errors import warn


def scaled(array: NDArray[Any], is_typed: bool) -> NDArray[Any]:
    """Integers as a share of their type's range. An unsigned type has its silence in the middle.

    numpy gives Python's own ints 64 bits. Those keep their values if they came in a list, which
    is not `is_typed`, or are all -1, 0 or 1, as in `np.array([1, 0, 0])`.
    """
    kind, bits = array.dtype.kind, 8 * array.dtype.itemsize
    if kind not in "iu" or not array.size:
        return array
    if kind == "i" and bits == 64:
        peak = max(int(array.max()), -int(array.min()))
        if peak <= 1 or not is_typed:
            return array
        if peak <= 1 << 31:
            warn(
                f"int64 samples have full scale at 2**63, so these, of up to {peak}, are silent. "
                "Give them the type that they were recorded in, as with .astype('int16')",
                stacklevel=5,
            )
    shares: NDArray[Any] = array / 2.0 ** (bits - 1)
    return shares - 1 if kind == "u" else shares
