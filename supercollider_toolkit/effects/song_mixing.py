"""The graphs of a MIDI file's mixer: a channel's reverb send, and the song's level."""

from ..graph import Control, Signal, ug
from ..graph.effect import BuiltinEffectDefinition
from ..graph.system.mixing import CEILING
from .parts import smoothed

_RELEASE_DB_A_SECOND = 30


def _send(signal: Signal, dry: Signal = Control(0), level: Signal = Control(0, 0, 1)) -> Signal:
    """Stands inside a reverb, which the bus `dry` passes by."""
    ug.Out.ar(dry, signal)
    return signal * smoothed(level)


def _level(signal: Signal, gain: Signal = Control(1, 0, 1)) -> Signal:
    """Its limiter does not look ahead, so that below the ceiling it neither delays nor changes."""
    sound = signal * gain
    fall = (ug.SampleDur.ir() * -_RELEASE_DB_A_SECOND).db_to_amplitude()
    peak = abs(sound[0]).max(abs(sound[1]))
    return sound * (CEILING / ug.PeakFollower.ar(peak, fall).max(peak).max(CEILING))


REVERB_SEND = BuiltinEffectDefinition(_send, "reverb_send").internal()
REVERB_SEND.output_buses += ("dry",)
SONG_LEVEL = BuiltinEffectDefinition(_level, "song_level").internal()
