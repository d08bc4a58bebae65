"""Dynamic pitch correction, after Olivier Perrotin and Christophe d'Alessandro (JIM 2015).

Once a pitch has come to rest, the axis around it is warped so that it lands on the nearest target.
Pitches are MIDI note numbers. `x` and `y` are the played and the corrected pitch, measured from
the target so that its neighbours are at -1 and 1.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...errors import ControlError, GraphError, suggest
from ...music import note_to_midi
from ...music.grids import MIDDLE_C, Scale
from .. import Control, Signal, ug
from ..controls import NamedControl, check_value
from ..dsp.block_state import BlockState, either
from .nearest_note import ScaleControl, TargetNote, nearest, table_of

_ELASTIC, _EXTENDED, _CONVERGENCE = range(3)
# Below this curvature the elastic formula divides noise by noise, and a parabola matches it.
_NEARLY_STRAIGHT = 0.01
_AMOUNT_SMOOTHING = 0.1

PRESETS = {
    "a": {"interval": 0.1, "critical_time": 0.1},
    "b": {"interval": 0.5, "critical_time": 0.25},
    "c": {"interval": 0.1, "critical_time": 0.25},
}

FUNCTION = NamedControl(
    "elastic",
    {
        "elastic": _ELASTIC,
        "extended": _EXTENDED,
        "extended_note": _EXTENDED,
        "convergence": _CONVERGENCE,
    },
)
INTERVAL = Control(PRESETS["c"]["interval"], 0.01, 1, "exp", "semitones")
CRITICAL_TIME = Control(PRESETS["c"]["critical_time"], 0, 2, unit="s")
TRANSITION = Control(0.08, 0, 2, unit="s")
EXPONENT = Control(12, 1, 40, "exp")
SCALE = ScaleControl()
ROOT = Control(MIDDLE_C, 0, 127, unit="MIDI note")


class Settings(NamedTuple):
    """The correction's settings: numbers or control signals. `scale` is a table of them."""

    function: Signal
    interval: Signal
    critical_time: Signal
    transition: Signal
    exponent: Signal
    scale: Sequence[Signal]
    root: Signal


class Stability(NamedTuple):
    """Whether a pitch is at rest, and whether it came to rest in this very block."""

    holds: Signal
    begins: Signal


def correct_pitch(
    notes: Signal,
    function: Signal = "elastic",
    preset: str = "C",
    *,
    interval: Signal = None,
    critical_time: Signal = None,
    transition: Signal = None,
    exponent: Signal = None,
    scale: Scale = "chromatic",
    root: Signal = "c4",
) -> Signal:
    """A piece of graph that tunes held notes, and leaves vibrato and slides alone.

    `notes` and the result are control signals of MIDI note numbers. `function` is "elastic",
    "extended" or "convergence". It takes hold, over `transition` seconds, once the pitch has stayed
    within `interval` semitones for `critical_time` seconds; presets "A", "B" and "C" set those two.
    The targets are `scale`: a name on `root`, a list of notes or a tuning. All but `preset` and
    `scale` may be signals.

    >>> @sc.defsynth
    ... def ribbon(note=60):
    ...     return ug.SinOsc.ar(correct_pitch(note, preset="A").midi_to_hz()) * 0.2
    """
    from ...ugens.makers import is_multichannel, vector
    from ..builder import is_building

    if not is_building():
        raise GraphError(
            "correct_pitch is a piece of graph, so call it inside a synth's function. "
            "in_tune() corrects a synth from outside"
        )
    key = str(preset).strip().lower()
    if key not in PRESETS:
        hint = suggest(key, map(str.upper, PRESETS))
        raise ControlError(f"correct_pitch has no preset {preset!r}. {hint}")

    def setting(name: str, control: Control, value: Any) -> Signal:
        return _checked(
            name, control, PRESETS[key].get(name, control.default) if value is None else value
        )

    settings = Settings(
        setting("function", FUNCTION, function),
        setting("interval", INTERVAL, interval),
        setting("critical_time", CRITICAL_TIME, critical_time),
        setting("transition", TRANSITION, transition),
        setting("exponent", EXPONENT, exponent),
        table_of(scale),
        setting("root", ROOT, note_to_midi(root) if isinstance(root, str) else root),
    )

    def corrected(channel: Signal) -> Signal:
        if is_multichannel(channel):
            return vector([corrected(each) for each in channel])
        pitch = _checked("notes", Control(0), channel)
        return pitch + offset_for(pitch, settings)

    return corrected(notes)


def offset_for(
    pitch: Signal, settings: Settings, amount: Signal = None, again: Signal = 0
) -> Signal:
    """The semitones to add to a pitch, or the share `amount` of them.

    At the trigger `again`, it takes a new hold of a pitch that is at rest.
    """
    block = ug.ControlDur.ir()
    function = settings.function.round(1)
    is_extended, converges = (function.is_equal_to(each) for each in (_EXTENDED, _CONVERGENCE))
    rest = at_rest(pitch, settings.interval, settings.critical_time)
    takes_hold = rest.begins.max(rest.holds * again)
    state = BlockState(anchor=pitch, target=0, function=0, holds=0, offset=0, faded_from=0, fade=1)
    last = state.last

    anchor = either(takes_hold.max(converges), pitch, last.anchor)
    target = nearest(anchor, settings.scale, settings.root - MIDDLE_C)
    x = _from_target(pitch, target).clip2(1)
    y = either(
        is_extended,
        _extended(x, settings.exponent),
        _elastic(x, _from_target(anchor, target)),
    )
    is_between_neighbours = abs(x) < 1
    # Extended notes let go on leaving the interval, and elastic ones on reaching a neighbour.
    holds = either(is_extended, rest.holds, last.holds.max(takes_hold) * is_between_neighbours)
    warped = target.note + y * either(y > 0, target.above, target.below)
    wanted = (warped - pitch) * (holds * is_between_neighbours)

    # Elastic notes need no fade to let go, as their curve meets the played pitch at a neighbour.
    changes = (
        takes_hold
        + is_extended * (holds < last.holds)
        + target.note.is_not_equal_to(last.target)
        + function.is_not_equal_to(last.function)
    ) > 0
    faded_from = either(changes, last.offset, last.faded_from)
    fade = (either(changes, 0, last.fade) + block / settings.transition.max(block)).min(1)

    stride = block * settings.interval / settings.critical_time.max(block)
    converged = last.offset + (target.note - pitch - last.offset).clip2(stride)
    offset = ug.Sanitize.kr(either(converges, converged, faded_from + (wanted - faded_from) * fade))
    state.keep(
        anchor=anchor,
        target=target.note,
        function=function,
        holds=holds,
        offset=offset,
        faded_from=faded_from,
        fade=fade,
    )
    return offset if amount is None else offset * ug.Lag.kr(amount, _AMOUNT_SMOOTHING)


def at_rest(pitch: Signal, interval: Signal, seconds: Signal) -> Stability:
    """Whether a pitch has stayed within any `interval`. A fixed grid could split a held note."""
    state = BlockState(low=pitch, high=pitch, waited=0, holds=0)
    last = state.last
    low, high = last.low.min(pitch), last.high.max(pitch)
    stays = high - low <= interval
    waited = either(stays, last.waited + ug.ControlDur.ir(), 0)
    held = last.holds * stays
    holds = held.max(waited >= seconds)
    state.keep(
        low=either(stays, low, pitch), high=either(stays, high, pitch), waited=waited, holds=holds
    )
    return Stability(holds, holds - held)


def _from_target(pitch: Signal, target: TargetNote) -> Signal:
    distance = pitch - target.note
    return distance / either(distance > 0, target.above, target.below)


def _extended(x: Signal, exponent: Signal) -> Signal:
    """Flat around each target, and steep halfway to the next."""
    note = x.round(1)
    return note + (x - note).sign() * (2 * abs(x - note)) ** exponent.max(1) / 2


def _elastic(x: Signal, x0: Signal) -> Signal:
    """The curve through both neighbours that takes `x0` to the target."""
    ratio = (1 - x0) / (1 + x0)
    curvature = ratio.log()
    curved = ((ratio.squared() - 1) * (x + 1) / 2 + 1).log() / curvature - 1
    return either(abs(curvature) < _NEARLY_STRAIGHT, x + curvature * (1 - x.squared()) / 2, curved)


def _checked(name: str, control: Control, value: Any) -> Signal:
    """One control signal. A number must be in the control's range."""
    from supriya import CalculationRate
    from supriya.ugens import UGenOperable

    from ...ugens.makers import channels_of, rate_of

    if not isinstance(value, UGenOperable):
        return ug.DC.kr(check_value(control, name, value))
    signal, *others = channels_of(value)
    if others:
        raise GraphError(f"correct_pitch takes one signal as {name}, not {len(others) + 1}")
    return ug.A2K.kr(signal) if rate_of(signal) == CalculationRate.AUDIO else signal
