"""Controls and pieces of graph that the drums and the keyboard instruments share."""

import math

from ..graph import Control, Signal, ug

# Every MIDI note is inside.
FREQ_RANGE = (8, 12_600)
GATE = Control(1, 0, 1)
SMOOTHING = 0.03

# A fall is an exponential that is cut to end on 0 where it would be 80 dB down.
_FALL_CURVE = math.log(1e-4)
_FALL_LENGTH = 80 / 60
_HIGHEST_SHARE_OF_RATE = 0.45
_DC_HZ = 6
_RUMBLE_HZ = 16
_NOISE_HZ = 16_000
_CLOSING_SECONDS = 0.08


def hertz(default: float, low: float, high: float) -> Control:
    return Control(default, low, high, "exp", "Hz")


def seconds(default: float, low: float, high: float) -> Control:
    return Control(default, low, high, "exp", "s")


def loudness(default: float) -> Control:
    """An `amp`, which is about the level of a note's peak."""
    return Control(default, 0, 4)


def smoothed(control: Signal) -> Signal:
    return ug.Lag.kr(control, SMOOTHING)


def glided(hz: Signal, time: Signal = SMOOTHING) -> Signal:
    """Smooth a frequency in pitch, so that it takes as long to fall as to rise."""
    return ug.Lag.kr(hz.log(), time).exponential()


def below_nyquist(hz: Signal) -> Signal:
    return hz.min(_HIGHEST_SHARE_OF_RATE * ug.SampleRate.ir())


def struck(decay: Signal, attack: Signal = 0.0005, done_action: int = 0) -> Signal:
    """A percussive envelope: up to 1, and 60 dB down `decay` seconds later."""
    shape = ug.Envelope([0, 1, 0], [attack, decay * _FALL_LENGTH], ["sine", _FALL_CURVE])
    return ug.EnvGen.ar(shape, done_action=done_action)


def fallen(wait: Signal, decay: Signal) -> Signal:
    """A control signal: 1 for so many seconds, and 60 dB down `decay` seconds later."""
    return ug.EnvGen.kr(ug.Envelope([1, 1, 0], [wait, decay * _FALL_LENGTH], _FALL_CURVE))


def held(gate: Signal, attack: Signal, release: Signal) -> Signal:
    """A gated envelope that falls 60 dB in `release` seconds, and then frees the synth."""
    times, curves = [attack, release * _FALL_LENGTH], ["sine", _FALL_CURVE]
    return ug.EnvGen.ar(ug.Envelope([0, 1, 0], times, curves, release_node=1), gate, done_action=2)


def damped(gate: Signal, release: Signal) -> Signal:
    """As `held`, but 1 from the first frame, and a control signal, which costs less."""
    shape = ug.Envelope([1, 1, 0], [0, release * _FALL_LENGTH], _FALL_CURVE, release_node=1)
    return ug.EnvGen.kr(shape, gate, done_action=2)


def noise() -> Signal:
    """Noise that is white to 16 kHz, and as strong there at any sample rate."""
    strength = (ug.SampleRate.ir() / 48_000).sqrt()
    return ug.LPF.ar(ug.WhiteNoise.ar() * strength, below_nyquist(ug.DC.kr(_NOISE_HZ)))


def ladder(sound: Signal, cutoff: Signal, resonance: Signal) -> Signal:
    """A ladder filter, 24 dB an octave. It never self-oscillates, and keeps most of its bass."""
    feedback = 3.8 * smoothed(resonance)
    return ug.MoogFF.ar(sound, below_nyquist(cutoff), feedback) * (1 + 0.7 * feedback)


def without_dc(sound: Signal) -> Signal:
    # LeakDC takes its first frame for an offset that was always there, and so makes one.
    return sound - ug.OnePole.ar(sound, 1 - 2 * math.pi * _DC_HZ * ug.SampleDur.ir())


def one_shot(sound: Signal, decay: Signal, amp: Signal) -> Signal:
    """A drum's output stage: cut the rumble, set the level, and free it once it has rung out."""
    shape = ug.Envelope([1, 1, 0], [decay * _FALL_LENGTH, _CLOSING_SECONDS], "sine")
    return ug.HPF.ar(sound, _RUMBLE_HZ) * (ug.EnvGen.kr(shape, done_action=2) * smoothed(amp))
