"""General MIDI's programs and drums, as near as the built-in sounds come."""

from typing import Any

from ..instruments import bass, clap, hat, keys, kick, lead, open_hat, pad, pluck, snare, tom
from ..session import Instrument

Sound = tuple[Any, dict[str, Any]]

DRUM_CHANNEL = 9

_BOWED: Sound = (pad, {"attack": 0.06, "release": 0.35})
_BLOWN: Sound = (lead, {"attack": 0.02, "release": 0.1, "cutoff": 2500, "detune": 3, "amp": 0.22})
_STRUCK: Sound = (keys, {"release": 0.15})
_PLUCKED: Sound = (pluck, {})
_SHORT: Sound = (keys, {"decay": 1.5})
# Each family has eight programs: pianos, mallets, organs, guitars, basses, strings, ensembles,
# brass, reeds, pipes, leads, pads, effects, "ethnic", percussive and noises.
_FAMILIES: tuple[Sound, ...] = (
    *(_STRUCK, _SHORT, _BLOWN, _PLUCKED, (bass, {}), _BOWED, _BOWED, _BLOWN),
    *(_BLOWN, _BLOWN, (lead, {}), (pad, {"release": 1}), _BOWED, _PLUCKED, _SHORT, _SHORT),
)


def _toms(decay: float, amp: float, pitches: dict[int, float]) -> dict[int, Sound]:
    return {note: (tom, {"freq": hz, "decay": decay, "amp": amp}) for note, hz in pitches.items()}


def _all(notes: tuple[int, ...], instrument: Instrument, **controls: float) -> dict[int, Sound]:
    return dict.fromkeys(notes, (instrument, controls))


DRUMS: dict[int, Sound] = {
    **_all(tuple(range(27, 88)), hat),
    **_all((35, 36), kick),
    **_all((38, 40), snare),
    **_all((39,), clap),
    **_all((46, 51, 53, 54, 59), open_hat),
    **_all((49, 52, 55, 57), open_hat, decay=1.8),
    **_toms(0.6, 0.4, {41: 80, 43: 95, 45: 110, 47: 130, 48: 155, 50: 180}),
    **_toms(0.25, 0.3, {60: 400, 61: 300, 62: 330, 63: 260, 64: 200, 65: 360, 66: 270}),
    **_toms(0.08, 0.25, {37: 480, 56: 560, 67: 780, 68: 600, 75: 800, 76: 760, 77: 620}),
}


def sound_of(program: int) -> Sound:
    return _FAMILIES[program // 8]
