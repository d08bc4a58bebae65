"""What a pad or a key can play: an instrument or a sample, or else a loop or a function."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ...engine import wire
from ...errors import ControlError, UsageError, finite
from ...runtime.handles import impl
from ...session import Instrument, Loop
from ...session.base import BaseSession
from ...session.core.handlers import check_arguments
from ...session.live.handlers.event_loops import callers_event_loop
from ...session.nodes.region_desc import RegionDesc
from ...session.nodes.synth import SynthNode
from ...session.sounds.places import Place
from ...session.sounds.versions import to_play
from ...session.sounds.voices import Voice, make_voice
from ..rules.taper import taper_for
from ..rules.voicing import Expression, Pitch, Voicing
from ..workers.routes import NoteRoute
from .controls import GestureTarget, control_of

_PITCH_CONTROLS = ("freq", "note", "pitch")


def rings_out(synth: SynthNode) -> bool:
    """Whether it ends by itself, and has no gate to be told when."""
    graph = synth.graph
    return synth.dur is not None or (graph.ends_itself and "gate" not in graph.controls)


class Player(GestureTarget):
    """Makes an instrument's notes, in the group and through the effects that it was mapped in."""

    def __init__(self, place: Place, instrument: Instrument, controls: dict[str, Any]) -> None:
        self.session = place.session
        self.place = place
        self.instrument, self._desc = instrument, impl(instrument)
        self.controls = controls
        # A note that is never started. It keeps what the real ones need loaded.
        self._model = self.make({})
        self._made_for: object = None

    def change(self, synth: SynthNode, values: dict[str, float]) -> None:
        self.session.submit(synth, synth.set, values, None, True)

    def make(self, values: dict[str, float], **more: Any) -> Voice:
        desc = to_play(self._desc)
        known = {*desc.checker.names(), "dur", "beats"}
        controls = {
            name: value
            for name, value in self.controls.items()
            if name in known or desc is self._desc
        }
        synth = make_voice(desc, controls | more, self.place)
        synth.values |= values
        return synth

    def controls_for_a_file(self) -> dict[str, Any]:
        """A kit's sample is loaded again as a plain one, which must be asked for the same graph."""
        desc = self._model.desc
        if not isinstance(desc, RegionDesc) or self.controls.keys() & desc.definition.added.keys():
            return self.controls
        sample = impl(self.controls[desc.definition.sample_input or ""])
        return self.controls | {"sustain": 1} if sample.is_from_kit else self.controls

    def voicing(
        self,
        target: int,
        is_pitched: bool,
        sensitivity: Any = 1,
        pressure: Any = None,
        timbre: Any = None,
    ) -> Voicing:
        model, pitch = self._model, self._pitch() if is_pitched else None
        if pitch and (given := {"note", "freq"} & self.controls.keys()):
            raise ControlError(f"The keys give the pitch, so leave {given.pop()} out, or transpose")
        amp: object = model.values.get("amp")
        if "amp" not in self.controls and not isinstance(amp, float):
            amp = getattr(model.desc.controls.get("amp"), "default", None)
        # A sample can be a whole song, which no key should leave playing.
        is_short = not model.playhead or (not is_pitched and self.seconds() != math.inf)
        return Voicing(
            target,
            pitch,
            amp if isinstance(amp, float) else None,
            finite("sensitivity", sensitivity, 0, 8),
            is_short or model.dur is not None,
            self.expression(pressure),
            self.expression(timbre),
        )

    @property
    def rings_out(self) -> bool:
        model = self._model
        return rings_out(model) and (model.dur is not None or self.seconds() != math.inf)

    def seconds(self) -> float | None:
        """How long its sample lasts, if it plays one and that can be told."""
        if playhead := self._model.playhead:
            playhead.reset(0)
            return playhead.ends_at()
        return None

    def value(self) -> wire.Value | None:
        """The instrument's amp, if a knob has that or it has been defined again."""
        if "amp" in self.controls:
            return None
        if bus := self.session.knobs.get(self._desc.family, {}).get("amp"):
            return float(bus.value)
        newest = to_play(self._desc)
        control = None if newest is self._desc else newest.controls.get("amp")
        return control.default if control and isinstance(control.default, float) else None

    def prepare(self) -> None:
        """Make a new model if need be. After a stop, that starts its notes' LFOs and recorder."""
        knobs = self.session.knobs.get(self._desc.family, ())
        state = (to_play(self._desc), self.place.node.id, len(knobs))
        if state != self._made_for:
            self._made_for, self._model = state, self.make({})

    def route(self) -> NoteRoute | None:
        """How the relay can play it, its group and effects made ready. Call it in an action."""
        session, model, node = self.session, self._model, self.place.node
        playhead = model.playhead
        if playhead and (playhead.beats or (playhead.pages and not playhead.pages.keeps_all)):
            return None
        if self._made_for is None or (self.place.insert and self.place.insert.is_muted):
            return None
        if node.id is None or session.timeline.overtakes(node.absent_until):
            node.ensure()
        model.claim_outputs()
        prelude = b""
        if not session.tree.knows_its_groups:
            with session.timeline.capture() as emitted:
                node.ensure()
            prelude = b"".join(each for each in emitted if b"/g_new" in each[:12])
            session.timeline.emitted += [each for each in emitted if each not in prelude]
        values = dict(model.values)
        if name := model.desc.definition.tempo_input:
            values.setdefault(name, session.timeline.steady_bpm())
        assert model.synthdef
        assert node.id
        controls = frozenset(model.graph.controls)
        return NoteRoute(
            model.synthdef.name,
            node.id,
            model.add_action,
            values,
            controls,
            prelude,
            rings_out(model),
        )

    def _pitch(self) -> Pitch | None:
        controls = self._model.desc.controls
        name = next((name for name in _PITCH_CONTROLS if name in controls), None)
        return Pitch(name, controls[name].low, controls[name].high) if name else None

    def expression(self, given: Any) -> Expression | None:
        """From "cutoff", or ("cutoff", low, high) with or without a curve."""
        if given is None:
            return None
        parts = [given] if isinstance(given, str) else given
        if not (isinstance(parts, list | tuple) and len(parts) in (1, 3, 4)):
            raise UsageError(f"Give a control's name, or (name, low, high), not {given!r}")
        control = control_of(self.instrument, parts[0])
        return Expression(parts[0], taper_for(parts[0], control, *parts[1:]))


class SwitchTarget(GestureTarget):
    """Starts and stops a loop, or calls a function: with on or off, unless it is triggered."""

    def __init__(
        self, session: BaseSession, target: Loop | Callable[..., object], mode: str
    ) -> None:
        if not isinstance(target, Loop):
            check_arguments(target, *["is_on"] * (mode != "trigger"))
        self.session = session
        self.target = target
        self._mode = mode
        self._is_on = False
        self.event_loop = callers_event_loop()

    def pressed(self, is_down: bool) -> Callable[[], object] | None:
        """What is to be called."""
        if not is_down and self._mode != "hold":
            return None
        if isinstance(target := self.target, Loop):
            is_on = not target.is_playing if self._mode == "toggle" else is_down
            return target.start if is_on else target.stop
        if self._mode == "trigger":
            return target
        self._is_on = is_on = not self._is_on if self._mode == "toggle" else is_down
        return partial(target, is_on)
