"""The small synths that a session runs for itself."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from . import lazy_ugens
from .compiled import compiled
from .controls import HIDDEN, Control
from .scsyndef import Graph

ENDED = HIDDEN + "ended"

_Body = Callable[[Any, Mapping[str, Any]], None]


class SystemSynth:
    """A synth that a session runs for itself. `body` takes the UGens and the controls' signals."""

    def __init__(self, name: str, body: _Body, controls: Mapping[str, Control]) -> None:
        self.name = HIDDEN + name
        self._body = body
        self._controls = controls

    @cached_property
    def graph(self) -> Graph:
        return compiled(f"internal/{self.name}", self.build)

    def build(self) -> Graph:
        from .builder import build

        return build(self.name, self._controls, lambda given: self._body(lazy_ugens, given))


def _ramp(ug: Any, given: Mapping[str, Any]) -> None:
    # The start may be read from a bus, even from the one that this synth writes.
    start = ug.Latch.kr(given["start"], ug.Impulse.kr(0))
    target = given["target"]
    exponential = given["exponential"] * (start * target > 0)
    smooth = ug.Line.kr(0, 1, given["seconds"], done_action=2)
    # A graph that is triggered by changes sees a steady glide as a single one. It needs steps
    # with rests between them, and the last must be over before the control is set.
    sooner = ug.Line.kr(0, 1, (given["seconds"] - 6 * ug.ControlDur.ir()).max(0))
    steps = ug.Latch.kr(sooner, ug.Phasor.kr(0, 1, 0, 3) < 0.5)
    part = ug.Select.kr(given["stepped"], [smooth, steps])
    ratio = ug.Select.kr(exponential, [1, target / start])
    value = ug.Select.kr(exponential, [start + (target - start) * part, start * ratio**part])
    ug.ReplaceOut.kr(given["bus"], value)


def _seed(ug: Any, given: Mapping[str, Any]) -> None:
    ug.RandID.ir(given["id"])
    ug.RandSeed.ir(1, given["seed"])
    ug.FreeSelf.kr(ug.Impulse.kr(0))


def _watch(ug: Any, given: Mapping[str, Any]) -> None:
    """Prints how many blocks pass until only it and so many `others` are left."""
    alone = ug.NumRunningSynths.kr() <= 1 + given["others"]
    ug.Poll.kr(alone, ug.Phasor.kr(0, 1, 0, 1 << 24), ENDED)


_RAMP_CONTROLS = ("bus", "start", "target", "seconds", "exponential", "stepped")

RAMP = SystemSynth("ramp", _ramp, dict.fromkeys(_RAMP_CONTROLS, Control(0)))
SEEDER = SystemSynth("seed", _seed, dict.fromkeys(("id", "seed"), Control(0, rate="scalar")))
END_WATCHER = SystemSynth("watch", _watch, {"others": Control(0)})
