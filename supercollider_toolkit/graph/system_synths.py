"""The small synths that a session runs for itself."""

import inspect
from collections.abc import Callable
from functools import cached_property

from . import Signal, ug
from .compiled import compiled
from .controls import HIDDEN, Control
from .scsyndef import Graph

ENDED = HIDDEN + "ended"


class SystemSynth:
    """A synth that a session runs for itself. Its controls are `body`'s arguments, 0 by default."""

    def __init__(self, name: str, body: Callable[..., None]) -> None:
        self.name = HIDDEN + name
        self._body = body

    @cached_property
    def graph(self) -> Graph:
        return compiled(f"internal/{self.name}", self.build)

    def build(self) -> Graph:
        from .builder import build

        controls = {
            name: Control(0) if each.default is each.empty else each.default
            for name, each in inspect.signature(self._body).parameters.items()
        }
        return build(self.name, controls, lambda given: self._body(**given))


def _ramp(
    bus: Signal,
    start: Signal,
    target: Signal,
    seconds: Signal,
    exponential: Signal,
    stepped: Signal,
) -> None:
    # The start may be read from a bus, even from the one that this synth writes.
    start = ug.Latch.kr(start, ug.Impulse.kr(0))
    exponential = exponential * (start * target > 0)
    smooth = ug.Line.kr(0, 1, seconds, done_action=2)
    # A graph that is triggered by changes sees a steady glide as a single one. It needs steps
    # with rests between them, and the last must be over before the control is set.
    sooner = ug.Line.kr(0, 1, (seconds - 6 * ug.ControlDur.ir()).max(0))
    steps = ug.Latch.kr(sooner, ug.Phasor.kr(0, 1, 0, 3) < 0.5)
    part = ug.Select.kr(stepped, [smooth, steps])
    ratio = ug.Select.kr(exponential, [1, target / start])
    value = ug.Select.kr(exponential, [start + (target - start) * part, start * ratio**part])
    ug.ReplaceOut.kr(bus, value)


def _seed(id: Signal = Control(0, rate="scalar"), seed: Signal = Control(0, rate="scalar")) -> None:
    ug.RandID.ir(id)
    ug.RandSeed.ir(1, seed)
    ug.FreeSelf.kr(ug.Impulse.kr(0))


def _watch(others: Signal) -> None:
    """Prints how many blocks pass until only it and so many `others` are left."""
    alone = ug.NumRunningSynths.kr() <= 1 + others
    ug.Poll.kr(alone, ug.Phasor.kr(0, 1, 0, 1 << 24), ENDED)


RAMP = SystemSynth("ramp", _ramp)
SEEDER = SystemSynth("seed", _seed)
END_WATCHER = SystemSynth("watch", _watch)
