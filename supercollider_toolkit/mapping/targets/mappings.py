"""Checking the options of a knob, a pad or keys, and making the binding that they describe."""

import inspect
import math
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...audio import Audio
from ...errors import ControlError, UsageError, finite, listed, suggest, whole
from ...graph.controls import Control
from ...instruments import player, pluck, sampler
from ...music import Tuning, note_to_hz, note_to_midi
from ...runtime.handles import impl
from ...session import AudioInput, Bus, Instrument, Loop, Sample
from ...session.base import BaseSession
from ...session.sounds.places import Place
from ...session.sounds.sample_data import first_variation
from ...session.sounds.samples import unloaded_sample
from ...session.sounds.versions import to_play
from ..rules.keyboards import KeyboardRule
from ..rules.knobs import ENCODINGS, Knob
from ..rules.pads import MODES, Pad, Switch
from ..rules.taper import taper_for
from .bindings import Binding
from .controls import control_of, control_target, controls_of
from .pitch_correction import CorrectedPlayer, add_corrector, settings_of
from .players import Player, SwitchTarget

SMOOTH = 0.04
_USUAL_NOTES = (48.0, 72.0)


def knob_mapping(
    session: BaseSession,
    target: Any,
    control: str | None,
    low: Any = None,
    high: Any = None,
    *,
    curve: str | None = None,
    smooth: float = SMOOTH,
    takeover: bool = False,
    relative: bool | str = False,
    bits: int = 7,
    span: tuple[float, float] = (0, 1),
    correct: Any = None,
) -> Binding:
    controls = controls_of(target)
    if control is None and not isinstance(target, Bus):
        raise ControlError(f"Name the control to map. {suggest('', controls)}")
    name = control or "value"
    if isinstance(target, Bus):
        low, high = 0 if low is None else low, 1 if high is None else high
    settings = settings_of(correct)
    if settings is not None and name != "note":
        raise ControlError(f'correct is for the control "note", not {name!r}')
    if name == "note":
        ends = zip((low, high), _USUAL_NOTES, strict=True)
        low, high = (usual if end is None else note_to_midi(end) for end, usual in ends)
        if name not in controls and "freq" in controls and settings is None:
            low, high = (None if end is None else note_to_hz(end) for end in (low, high))
            name, curve = "freq", curve or "exp"
    ranged = control_of(target, name) if settings is None else Control(0, 0, 127)
    taper = taper_for(name, ranged, low, high, curve)
    if control == "note":  # a note that is wider than the others would be heard
        taper = replace(taper, detent=None)
    smooth = finite("smooth", smooth, 0, 60)
    encoding = "twos" if relative is True else relative or None
    if encoding and str(encoding) not in ENCODINGS:
        raise UsageError(
            f"{relative!r} is not a relative encoding. {suggest(str(relative), ENCODINGS)}"
        )
    if bits not in (7, 14) or (bits == 14 and encoding):
        raise UsageError(f"bits must be 7 or, for a knob that is not relative, 14; not {bits!r}")
    takeover, span = bool(takeover), _checked_span(span)
    made = Binding("knob", target, control=name, low=taper.low, high=taper.high, curve=taper.curve)
    made.options.update(smooth=smooth, takeover=takeover, relative=encoding or False)
    made.options.update(bits=bits, span=span)
    if settings is not None:
        target, made.options["correct"] = add_corrector(target, settings), correct
    made.target = turned = control_target(session, target, name)
    made.rule = Knob(made.number, taper, smooth * turned.can_glide, takeover, encoding, bits, span)
    return made


def pad_mapping(
    place: Place,
    target: Any,
    controls: dict[str, Any],
    *,
    mode: str | None = None,
    sensitivity: float = 1,
    pressure: Any = None,
) -> Binding:
    if mode not in (None, *MODES):
        raise UsageError(f"{mode!r} is not a pad's mode. {suggest(str(mode), MODES)}")
    target = first_variation(target)
    is_switched = callable(target) and not isinstance(target, Instrument | Sample)
    if isinstance(target, Loop) or is_switched:
        if controls or pressure:
            raise UsageError(f"{target!r} takes no {', '.join(controls) or 'pressure'} from a pad")
        mode = mode or ("trigger" if is_switched else "toggle")
        made = Binding("pad", target, mode=mode)
        made.target, made.rule = SwitchTarget(place.session, target, mode), Switch(made.number)
        return made
    played = player_for(place, target, player, controls)
    is_hit = played.rings_out or target is pluck
    shown = mode or ("trigger" if is_hit else "hold")
    made = Binding("pad", target, mode=shown, sensitivity=sensitivity, pressure=pressure)
    made.target, voicing = played, played.voicing(made.number, False, sensitivity, pressure)
    if mode is None and target is not pluck:  # so it is right for a later definition too
        made.rule = Pad(voicing, "hold")
    else:
        is_endless = not is_hit and played.seconds() in (None, math.inf)
        made.rule = Pad(replace(voicing, may_ring=False), shown, is_endless)
    return made


def keys_mapping(
    place: Place,
    target: Any,
    controls: dict[str, Any],
    *,
    voices: int = 32,
    sensitivity: float = 1,
    bend_range: float = 2,
    transpose: float = 0,
    tuning: Tuning | list[float] | None = None,
    pressure: Any = None,
    timbre: Any = None,
    mpe: bool = False,
    correct: Any = None,
) -> Binding:
    played, settings = player_for(place, target, sampler, controls), settings_of(correct)
    own = played.instrument.controls
    if settings is not None and {"correction", "critical_time"} <= own.keys():
        played = Player(place, played.instrument, {"correction": 1, **settings, **played.controls})
        correct = None  # its controls now say it
    elif settings is not None:
        played = CorrectedPlayer(played, settings)
    if mpe and pressure is None and "effort" in own and "effort" not in controls:
        pressure = "effort"
    voices, bend_range = whole("voices", voices, 1, 1024), finite("bend_range", bend_range, 0, 96)
    transpose = finite("transpose", transpose, -128, 128)
    notes, mpe = _notes(tuning), bool(mpe)
    made = Binding("keys", target, voices=voices, sensitivity=sensitivity, bend_range=bend_range)
    made.options.update(transpose=transpose, pressure=pressure, timbre=timbre, mpe=mpe)
    made.options.update(tuning=None if tuning is None else notes, correct=correct or None)
    voicing = played.voicing(made.number, True, sensitivity, pressure, timbre)
    pitches = tuple(note + transpose for note in notes)
    made.target, made.rule = played, KeyboardRule(voicing, voices, bend_range, pitches, mpe)
    return made


def _defaults(make: Callable[..., Binding]) -> dict[str, Any]:
    parameters = inspect.signature(make).parameters.values()
    return {each.name: each.default for each in parameters if each.default is not each.empty}


# Each kind of mapping's options, with their defaults.
OPTIONS = {
    "knob": _defaults(knob_mapping),
    "pad": _defaults(pad_mapping),
    "keys": _defaults(keys_mapping),
}


def player_for(
    place: Place, target: Any, for_samples: Instrument, controls: dict[str, Any]
) -> Player:
    target = first_variation(target)
    if isinstance(target, Audio | os.PathLike) or (isinstance(target, str) and Path(target).suffix):
        target = unloaded_sample(target)
    if isinstance(target, Sample):
        target, controls = for_samples, {"sample": target, **controls}
    if not isinstance(target, Instrument):
        hint = " Give the instrument itself, without calling it." * hasattr(target, "instrument")
        raise UsageError(f"{target!r} is neither an instrument nor a sample.{hint}")
    name = impl(target).definition.sample_input
    if name and name in controls and not isinstance(controls[name], AudioInput):
        controls = {**controls, name: unloaded_sample(controls[name])}  # once, not with each note
    return Player(place, to_play(impl(target)).handle, controls)


def _notes(tuning: Any) -> list[float]:
    if tuning is None:
        return list(map(float, range(128)))
    if isinstance(tuning := listed(tuning), list | tuple) and len(tuning) == 128:
        return [
            note if note != note else finite("A tuning's note", note, -999, 999) for note in tuning
        ]
    if not isinstance(tuning, Tuning):
        raise UsageError(f"tuning must come from sc.tuning, or be 128 note numbers; not {tuning!r}")
    notes = [math.nan] * 128
    for key in range(128):
        with suppress(UsageError):  # a key that it leaves out is silent
            notes[key] = tuning.note(key)
    return notes


def _checked_span(span: Any) -> tuple[float, float]:
    if not (
        isinstance(span := listed(span), list | tuple) and len(span) == 2 and span[0] != span[1]
    ):
        raise UsageError(f"span is the two values that stand for a control's ends, not {span!r}")
    return finite("span", span[0]), finite("span", span[1])
