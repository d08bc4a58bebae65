"""The pitch correction as an option of a mapping."""

import math
from typing import Any

from ...errors import ControlError, UsageError
from ...graph.controls import HIDDEN
from ...instruments import in_tune
from ...runtime.handles import impl
from ...session import Modulator, Synth
from ...session.nodes.synth import SynthNode
from ...session.sounds.modulators import ModulatorImpl
from ...session.sounds.voices import Voice
from ..rules.voicing import Pitch
from ..workers.routes import NoteRoute
from .players import Player

_PLAYED = HIDDEN + "played"


def settings_of(correct: Any) -> dict[str, Any] | None:
    """From True, a preset's letter, or a dict of `correct_pitch`'s settings."""
    if correct is None or correct is False:
        return None
    if correct is True or isinstance(correct, str):
        return {"preset": "C" if correct is True else correct}
    if not isinstance(correct, dict):
        raise UsageError(
            f'correct is True, a preset such as "A", or a dict of settings; not {correct!r}'
        )
    if "note" in correct:
        raise UsageError("The controller gives the note, so leave that out of correct")
    return dict(correct)


def add_corrector(synth: Any, settings: dict[str, Any]) -> Modulator:
    """Drive a synth's `freq` from a pitch corrector, whose `note` a knob can turn."""
    if not isinstance(synth, Synth) or "freq" not in synth.instrument.controls:
        raise ControlError(f"correct needs a playing synth that has a freq, which {synth!r} is not")
    hz = impl(synth).value_at("freq", 0)
    note = 69 + 12 * math.log2(hz / 440) if isinstance(hz, float) and hz > 0 else 60
    corrector = in_tune(min(max(note, 0), 127), **settings)
    synth.ctl(freq=corrector)
    return corrector


class CorrectedPlayer(Player):
    """Puts a pitch corrector in front of each note, for an instrument that has none."""

    def __init__(self, plain: Player, settings: dict[str, Any]) -> None:
        if "freq" not in plain.instrument.controls:
            raise ControlError(f"correct needs a freq, which {plain.instrument.name} lacks")
        self._settings = settings
        super().__init__(plain.place, plain.instrument, plain.controls)
        in_tune(60, **settings)  # which checks them, and loads its graph

    def make(self, values: dict[str, float], **more: Any) -> Voice:
        values = dict(values)
        if (note := values.pop(_PLAYED, None)) is not None:
            more["freq"] = in_tune(note, **self._settings)
        return super().make(values, **more)

    def change(self, synth: SynthNode, values: dict[str, float]) -> None:
        values = dict(values)
        note, corrector = values.pop(_PLAYED, None), synth.held.get("freq")
        if note is not None and isinstance(corrector, ModulatorImpl):
            super().change(corrector.synth, {"note": note})
        if values:
            super().change(synth, values)

    def route(self) -> NoteRoute | None:
        return None

    def _pitch(self) -> Pitch | None:
        return Pitch(_PLAYED, 0, 127)
