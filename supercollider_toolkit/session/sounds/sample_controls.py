"""The controls that a sample takes beyond its instrument's own, and other programs' names."""

from functools import cache
from numbers import Real
from typing import Any

from ...errors import ControlError, finite, listed, suggest
from ...graph.samples.playhead import MAXIMUM_RATE
from ...graph.samples.region import ADDED
from ...music import note_to_midi
from ...music.grids import MIDDLE_C
from ..core.advice import SYNONYMS
from ..nodes.region_desc import RegionDesc, has_region, with_region
from ..nodes.synthdesc import SynthDesc
from .inputs import AudioInputImpl
from .sample_data import SampleImpl

# Strudel's, Tidal's and Sonic Pi's names that mean the same.
ALIASES = {
    "speed": "rate",
    "begin": "position",
    "start": "position",
    "finish": "end",
    "rpitch": "pitch",
    "beat_stretch": "beats",
}
_WRITE_DUR = "Write dur= for the beats after which it is released"
_ADVICE = {
    "clip": _WRITE_DUR,
    "legato": "That is for sc.play. Here, write dur= in beats",
    "n": "That is for sc.play. Here, write kit['bd:2']",
    "unit": "To fit it to so many beats, write beats=4, loop=0",
    "pitch_stretch": "Write stretcher(sample, beats=4, loop=0)",
    "onset": "Write sample.slices()[2]()",
    **dict.fromkeys(("slice", "num_slices"), "Write position=2 / 16, end=3 / 16"),
    **dict.fromkeys(("cutoff", "lpf"), "Play it through the effect lowpass"),
    **dict.fromkeys(("hcutoff", "hpf"), "Play it through the effect highpass"),
}


@cache
def _further_names(desc: SynthDesc) -> tuple[str, ...]:
    names = ("beats", "note", "root", *ADDED, *ALIASES)
    return tuple(name for name in names if name not in desc.checker.names())


def further_names(desc: SynthDesc) -> tuple[str, ...]:
    """What a call takes because it plays a sample, beyond the instrument's own controls."""
    if has_region(desc):
        return _further_names(desc)
    return ("beats",) if desc.definition.sample_input else ()


def for_a_start(
    desc: SynthDesc, controls: dict[str, Any], played: SampleImpl | AudioInputImpl
) -> SynthDesc:
    """Give the controls our names, and return the form of the instrument that has them all."""
    if not has_region(desc):
        return desc
    added: set[str] = set()
    if not controls.keys() <= desc.controls.keys():
        if controls.keys() & {"begin", "start"} and not controls.keys() & {"end", "finish"}:
            controls["end"] = 1
        if "beat_stretch" in controls:
            controls.setdefault("loop", 0)
        if "decay" in controls:  # as in Strudel
            controls.setdefault("sustain", 0)
        elif isinstance(level := controls.get("sustain"), Real) and not 0 < float(level) <= 1:
            raise ControlError(f"sustain is the level to which a decay= falls. {_WRITE_DUR}")
        was_reversed = controls.get("reverse")
        _rename(desc, controls)
        # The sampler's own reverse sets out from `position`.
        if controls.get("reverse") and not ("reverse" in desc.controls and was_reversed):
            controls.setdefault("end", 1)
        added = controls.keys() & ADDED.keys() - desc.controls.keys()
    if isinstance(played, AudioInputImpl):
        if added:
            raise ControlError(f"The audio input cannot be played with {min(added)}=")
        return desc
    return with_region(desc) if added or (played.is_from_kit and _cuts(desc, controls)) else desc


def for_a_change(desc: SynthDesc, controls: dict[str, Any]) -> dict[str, Any]:
    """The controls of a `ctl`, by our names."""
    if not has_region(desc) or controls.keys() <= desc.controls.keys():
        return controls
    _rename(desc, controls := dict(controls))
    if not isinstance(desc, RegionDesc) and (
        added := controls.keys() & ADDED.keys() - desc.controls.keys()
    ):
        name = min(added)
        raise ControlError(
            f"{desc.name} can change its {name} only if it was started with one, "
            f"such as {name}={ADDED[name].default:g}"
        )
    return controls


def keep_later_names(controls: dict[str, Any]) -> None:
    """Of an event's two names for one control, keep the one that was set last."""
    for alias in ALIASES.keys() & controls.keys():
        if alias in controls:
            own = ALIASES[alias]
            *earlier, _ = (name for name in controls if ALIASES.get(name, name) == own)
            for name in earlier:
                del controls[name]


def _cuts(desc: SynthDesc, controls: dict[str, Any]) -> bool:
    """Whether a tape would start with a click, or may be too fast for its plain graph."""
    rate = controls.get("rate")
    is_fast = "beats" in controls or (isinstance(rate, Real) and abs(float(rate)) > MAXIMUM_RATE)
    return "pitch" not in desc.controls and bool(is_fast or controls.get("position"))


def _rename(desc: SynthDesc, controls: dict[str, Any]) -> None:
    known = (*desc.checker.names(), *further_names(desc), "dur", "cut")
    for name in list(controls):
        if name not in known:
            near = SYNONYMS[name] if SYNONYMS.get(name) in known else name
            hint = _ADVICE.get(name) or suggest(near, (x for x in known if x not in ALIASES))
            raise ControlError(f"{desc.name} has no control {name!r}. {hint}")
        if own := ALIASES.get(name):
            if own in controls:
                raise ControlError(f"{name} stands for {own}; give only one of them")
            controls[own] = controls.pop(name)
    if "freq" not in desc.controls:
        root = controls.pop("root", MIDDLE_C)
        if (note := controls.pop("note", None)) is not None:
            if isinstance(listed(note), list | tuple):
                raise ControlError(
                    f"A call plays one note, not {note!r}. For a chord, call it with each in turn"
                )
            shift = finite("Beside a note, pitch", controls.get("pitch", 0))
            controls["pitch"] = note_to_midi(note) - note_to_midi(root) + shift
    rate = controls.get("rate")
    if controls.get("beats") is not None and isinstance(rate, Real) and float(rate) < 0:
        is_reversed = finite("Beside beats, reverse", controls.get("reverse", 0), 0, 1) >= 0.5
        controls |= {"rate": -rate, "reverse": float(not is_reversed)}
