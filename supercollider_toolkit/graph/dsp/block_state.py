"""What a graph remembers from one block to the next.

A synth has only one LocalIn, and that belongs to its author, so this uses a buffer.
"""

from types import SimpleNamespace

from .. import Signal
from .. import lazy_ugens as ug


class BlockState:
    """`last` has the values that were kept in the block before: at first, those given here."""

    def __init__(self, **at_first: Signal) -> None:
        self._names = list(at_first)
        self._buffer = ug.LocalBuf.ir(frame_count=1, channel_count=len(at_first))
        stored = ug.BufRd.kr(len(at_first), self._buffer, 0, 1, 1)
        is_first = ug.Impulse.kr(0)
        self.last = SimpleNamespace(
            **{
                name: ug.Select.kr(is_first, [stored[index], value])
                for index, (name, value) in enumerate(at_first.items())
            }
        )

    def keep(self, **values: Signal) -> None:
        """At least one must be worked out from `last`, which puts the write after the read."""
        ug.BufWr.kr([values[name] for name in self._names], self._buffer, 0)


def either(condition: Signal, then: Signal, otherwise: Signal) -> Signal:
    """Unlike a sum of products, it ignores NaN in the value that is not chosen."""
    return ug.Select.kr(condition, [otherwise, then])
