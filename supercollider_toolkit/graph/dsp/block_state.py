"""State that a graph keeps from one control block to the next.

A synth has only one LocalIn, and that belongs to its author, so this uses a buffer.
"""

from types import SimpleNamespace

from .. import Signal, ug


class BlockState:
    """Named values kept between blocks. `last` has the last block's, or at first those given."""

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
        """Store values. One must depend on `last`, which puts the write after the read."""
        ug.BufWr.kr([values[name] for name in self._names], self._buffer, 0)


def either(condition: Signal, then: Signal, otherwise: Signal) -> Signal:
    """Choose between two signals. Unlike a sum of products, it ignores NaN in the other one."""
    return ug.Select.kr(condition, [otherwise, then])
