"""The pitch correction, between a player and any synth."""

from typing import Any

from ..graph import Control, Signal
from ..graph.pitch import correction as tuning
from ..graph.signals import BuiltinSignal
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.modulators import Modulator, ModulatorImpl


def _in_tune(
    note: Signal = Control(60, 0, 127),
    correction: Signal = Control(1, 0, 1),
    function: Signal = tuning.FUNCTION,
    interval: Signal = tuning.INTERVAL,
    critical_time: Signal = tuning.CRITICAL_TIME,
    transition: Signal = tuning.TRANSITION,
    exponent: Signal = tuning.EXPONENT,
    scale: Signal = tuning.SCALE,
    root: Signal = tuning.ROOT,
) -> Signal:
    settings = tuning.Settings(function, interval, critical_time, transition, exponent, scale, root)
    return (note + tuning.offset_for(note, settings, correction)).midi_to_hz()


IN_TUNE = BuiltinSignal(_in_tune, "in_tune").internal()
_DESC = SynthDesc(IN_TUNE, tuning.PRESETS)


def in_tune(note: Any = 60, **controls: Any) -> Modulator:
    """A frequency for any synth's `freq`: that of `note`, after `correct_pitch`.

    Play it with `.ctl(note=...)`. Its other controls are `correction`, from 0 to 1, and the
    settings of `correct_pitch`.

    >>> ribbon = in_tune(57, preset="A", scale="minor", root="a")
    >>> lead(freq=ribbon)
    >>> ribbon.ctl(note=60.3, over=0.2)
    """
    return Modulator(ModulatorImpl(_DESC, {"note": note, **controls}, "in_tune"))
