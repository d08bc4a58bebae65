"""An event as the arguments of /dirt/play, in the names and units that TidalCycles sends."""

from numbers import Real
from typing import Any

from ..errors import UsageError, finite
from ..music import note_to_midi
from ..session.looping.sequencing.kits import split_name
from ..session.looping.sequencing.players import Timing

ADDRESS = "/dirt/play"

# Its note 0, which plays a sample at its own pitch.
_MIDDLE_C = 60
_THEIR_NAMES = {"sound": "s", "position": "begin", "rate": "speed", "clip": "legato"}
_WHOLE = ("orbit", "cut", "channel")


def arguments(value: Any, controls: dict[str, Any], timing: Timing, bpm: float) -> list[Any]:
    """Names and values in turn. The value is a sound's name, or a note if `s` has that."""
    given = {_THEIR_NAMES.get(name, name): each for name, each in controls.items()}
    if value is not None:
        given.setdefault("note" if "s" in given else "s", value)
    if "s" not in given:
        raise UsageError('SuperDirt needs a sound: play its name, as in "bd sn", or give s="bd"')
    given["s"], named = split_name(given["s"])
    if "gain" in named and "gain" in given:
        given["gain"] = named["gain"] * finite("gain", given["gain"])
    given = named | given
    if "note" in given:
        given["note"] = note_to_midi(given["note"]) - _MIDDLE_C
    if "pan" in given:
        given["pan"] = (finite("pan", given["pan"], -1, 1) + 1) / 2
    if given.pop("reverse", False):
        given["speed"] = -finite("rate", given.get("speed", 1))
    if "cycles" in given:
        cycles = finite("cycles", given.pop("cycles"), 1e-6)
        given |= {"speed": finite("rate", given.get("speed", 1)) / cycles, "unit": "c"}
    cps = bpm / 60 / timing.beats
    given = {"cps": cps, "cycle": timing.cycle, "delta": timing.length / cps, "orbit": 0} | given
    return [each for name in sorted(given) for each in (name, _typed(name, given[name]))]


def _typed(name: str, value: Any) -> float | int | str:
    if isinstance(value, Real):
        return int(finite(name, value)) if name in _WHOLE else finite(name, value)
    if not isinstance(value, str):
        raise UsageError(f"For SuperDirt, {name} must be a number or text, not {value!r}")
    return value
