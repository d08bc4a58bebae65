"""Signals that drive controls: LFOs on the beat, and any graph of the user's."""

import itertools
import sys
import traceback
from collections.abc import Callable, Hashable, Mapping
from functools import lru_cache, partial
from types import CodeType, FrameType
from typing import Any, Literal, NamedTuple
from weakref import WeakKeyDictionary, WeakValueDictionary, ref

from ...engine import wire
from ...errors import ControlError, GraphError, UsageError, finite, suggest
from ...graph.controls import Control, check_value
from ...graph.definition import Definition
from ...graph.signals import LFO, SHAPES, TARGET, SignalDefinition
from ...runtime.handles import Forwarded, Handle, handle_for
from .. import active
from ..base import BaseSession
from ..core.script_run import script_run
from ..nodes.checker import ControlSource
from ..nodes.synth import PersistentSynth
from ..nodes.synthdesc import SynthDesc
from .sidechain import Sidechain
from .values import checked, ctl, warn_of_over

_LFO = SynthDesc(LFO)
# A helper that is called from two lines makes two LFOs.
_CALLERS = 6


class ModulatorImpl(ControlSource):
    """A synth that writes a control bus. `text` describes it, and `phase` is an LFO's at beat 0."""

    def __init__(
        self, desc: SynthDesc, controls: dict[str, Any], text: str, phase: float | None = None
    ) -> None:
        self.session = session = active.current()
        self.controls = desc.controls
        # Whether it differs from what the same call would make.
        self.is_changed = False
        self._text = text
        self._range = (controls["low"], controls["high"]) if desc is _LFO else ()
        tree = session.tree
        with session.preparing():
            graph = desc.definition.graph()
            session.resources.synthdefs.get(graph)
            values, held = checked(session, desc, controls)
        held[TARGET] = bus = session.resources.lease_control_bus()
        self._bus = bus.number
        values[TARGET] = float(bus.number)
        self.synth = synth = _SignalSynth(tree, tree.signals, desc, graph, values, held)
        synth.phase = phase
        self._lease = session.resources.when_dropped(lambda: tree.dismiss(synth))

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        self.is_changed = True
        self.session.submit(None, self.synth.ensure)
        ctl(self.session, self.synth, self.synth.desc, over, controls)

    def __repr__(self) -> str:
        return f"<Modulator {self._text}>"

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[wire.Value, object]:
        if session is not self.session:
            raise ControlError(f"The signal given as {name} belongs to another session")
        control = definition.controls[name]
        if name == definition.routing or isinstance(control.default, tuple):
            raise ControlError(f"A signal cannot drive {name}")
        for end in self._range:
            check_value(control, name, end)
        session.submit(None, self.synth.ensure)
        return wire.Following(self._bus, 1), self


class _SignalSynth(PersistentSynth):
    phase: float | None = None

    @property
    def add_action(self) -> int:
        """Last, since a signal that drives this one was made first."""
        return wire.TAIL

    def values_at(self, seconds: float) -> dict[str, wire.Value]:
        values = super().values_at(seconds)
        if self.phase is not None and isinstance(beats := values["beats"], float):
            values["phase"] = (self.tree.timeline.tempo.beat_at(seconds) / beats + self.phase) % 1
        return values

    def ensure(self) -> None:
        if self.has_ended or self.is_waiting:
            self.values = self.values_at(self.tree.timeline.seconds)
        super().ensure()


@lru_cache(maxsize=1024)
def _place_in(code: CodeType, offset: int) -> object:
    """A call's lines and columns. Its offset changes once Python has optimised the code."""
    return code, next(itertools.islice(code.co_positions(), offset // 2, None))


class _Call(NamedTuple):
    """The call that an LFO was last returned by: its place in the code, and its `occasion`."""

    place: list[object]
    occasion: Callable[[], object]
    handle: Callable[[], object]

    def is_repeated_by(self, place: list[object], occasion: object) -> bool:
        return self.occasion() is not occasion or (self.place == place and not self.handle())


class _Lfos:
    """Gives each call an LFO of its own, but for a call that stands in for an earlier one.

    That is a call in the next iteration of a loop or the next run of a script, and a line that is
    run again, as for each note, when nothing but synths refer to what it returned.
    """

    def __init__(self) -> None:
        self._made: WeakValueDictionary[Hashable, ModulatorImpl] = WeakValueDictionary()
        self._calls: WeakKeyDictionary[ModulatorImpl, _Call] = WeakKeyDictionary()

    def get(
        self, settings: Hashable, caller: FrameType, make: Callable[[], ModulatorImpl]
    ) -> "Modulator":
        iteration = active.current().logical_time.iteration()
        occasion = iteration or script_run.get()
        frames = itertools.islice(traceback.walk_stack(caller), _CALLERS)
        place = [_place_in(frame.f_code, frame.f_lasti) for frame, _ in frames]
        owner = iteration.loop_name if iteration else occasion is not None
        for index in itertools.count():
            made = self._made.get(key := (settings, owner, index))
            if made is None or made.is_changed:
                made = self._made[key] = make()
                break
            if (last := self._calls.get(made)) and last.is_repeated_by(place, occasion):
                break
        assert made
        handle = handle_for(Modulator, made)
        self._calls[made] = _Call(place, ref(occasion) if occasion else lambda: None, ref(handle))
        return handle


class Modulator(Handle[ModulatorImpl]):
    """Give it to any control as its value. It runs while a variable or a synth refers to it."""

    controls = Forwarded[Mapping[str, Control]]()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set its own controls. An LFO has `low`, `high` and `beats`."""
        self._impl.ctl(over, **controls)


def lfo(
    low: float,
    high: float,
    beats: float = 4,
    shape: str = "sine",
    *,
    curve: Literal["lin", "exp"] = "lin",
    phase: float = 0,
) -> Modulator:
    """A value that goes between `low` and `high` once in so many beats, in step with the clock.

    The shapes are "sine", "triangle", "up", "down", "square", "random" and "wander".

    >>> bass(cutoff=lfo(200, 4000, beats=8, curve="exp"))
    """
    for kind, given, known in (("shape", shape, SHAPES), ("curve", curve, ("lin", "exp"))):
        if given not in known:
            raise UsageError(f"{given!r} is not an LFO's {kind}. {suggest(str(given), known)}")
    low, high, phase = finite("low", low), finite("high", high), finite("phase", phase)
    if curve == "exp" and low * high <= 0:
        raise UsageError(f"An 'exp' LFO cannot reach 0, as {low:g} to {high:g} does")
    controls = {
        "low": low,
        "high": high,
        "beats": finite("beats", beats),
        "shape": SHAPES.index(shape),
        "exponential": float(curve == "exp"),
    }
    text = f"{shape} from {low:g} to {high:g} in {beats:g} beats"
    make = partial(ModulatorImpl, _LFO, controls, text, phase)
    caller = sys._getframe(1)  # noqa: SLF001
    return active.current().part(_Lfos).get((*controls.values(), phase), caller, make)


def signal(function: Callable[..., Any], /) -> Modulator:
    """Any graph as a control's value. Nothing keeps it within the control's range.

    >>> drone.ctl(cutoff=signal(lambda: ug.LFNoise2.kr(2) * 500 + 1000))
    """
    if not callable(function):
        raise GraphError(f"A signal is made from a function, not {function!r}")
    name = getattr(function, "__name__", "signal")
    desc = SynthDesc(SignalDefinition(function, name), wrap_side_input=Sidechain)
    warn_of_over(desc.definition)
    return Modulator(ModulatorImpl(desc, {}, name))
