"""Subtractive synths (bass, lead and pad): band-limited saws through a ladder filter."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import (
    FREQ_RANGE,
    GATE,
    below_nyquist,
    glided,
    held,
    hertz,
    ladder,
    loudness,
    seconds,
    smoothed,
    struck,
    without_dc,
)

_VIBRATO_HZ = 5.5
# Shares of `detune`, left and right. They are uneven, so that no two pairs beat in step.
_PAD_SPREAD = ((-1, -0.13, 0.71), (-0.66, 0.19, 0.95))
# Three equal saws would cancel each other's fundamental now and then.
_PAD_LEVELS = (0.5, 1, 0.5)


@builtin()
def bass(
    freq: Signal = hertz(55, *FREQ_RANGE),
    cutoff: Signal = hertz(500, 20, 20_000),
    resonance: Signal = Control(0.3, 0, 1),
    sweep: Signal = Control(2.5, 0, 6, unit="octaves"),
    decay: Signal = seconds(0.6, 0.02, 20),
    glide: Signal = seconds(0.03, 0.005, 5),
    attack: Signal = seconds(0.003, 0.001, 20),
    release: Signal = seconds(0.1, 0.01, 20),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
) -> Signal:
    """A saw bass. Its filter opens `sweep` octaves above `cutoff`, and closes over `decay`.

    >>> bass(note="e1", resonance=0.8, dur=0.5)
    """
    saw = ug.Saw.ar(below_nyquist(glided(freq, glide)))
    opening = (12 * smoothed(sweep) * ug.A2K.kr(struck(decay, 0))).semitones_to_ratio()
    sound = (2.2 * ladder(saw, glided(cutoff) * opening, resonance)).tanh()
    return without_dc(sound) * held(gate, attack, release) * (1.1 * smoothed(amp))


@builtin()
def lead(
    freq: Signal = hertz(440, *FREQ_RANGE),
    cutoff: Signal = hertz(5000, 20, 20_000),
    resonance: Signal = Control(0.25, 0, 1),
    detune: Signal = Control(9, 0, 50, unit="cents"),
    vibrato: Signal = Control(10, 0, 100, unit="cents"),
    glide: Signal = seconds(0.06, 0.005, 5),
    attack: Signal = seconds(0.005, 0.001, 20),
    release: Signal = seconds(0.25, 0.01, 20),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
) -> Signal:
    """A saw with a detuned one to each side, and a vibrato that comes in as the note is held.

    >>> lead(note="a4", dur=2).ctl(note="c5", over=1)
    """
    onset = ug.EnvGen.kr(ug.Envelope([0, 0, 1], [0.2, 0.5], "sine"))
    wobble = ug.SinOsc.kr(_VIBRATO_HZ) * smoothed(vibrato) * onset
    pitch = glided(freq, glide)
    centre, *sides = (_saw(pitch, wobble + side * smoothed(detune)) for side in (0, -1, 1))
    sound = ladder([centre + 0.45 * side for side in sides], glided(cutoff), resonance)
    return without_dc(sound) * (held(gate, attack, release) * (1.4 * smoothed(amp)))


@builtin()
def pad(
    freq: Signal = hertz(220, *FREQ_RANGE),
    cutoff: Signal = hertz(2000, 20, 20_000),
    resonance: Signal = Control(0.15, 0, 1),
    detune: Signal = Control(14, 0, 50, unit="cents"),
    attack: Signal = seconds(0.6, 0.001, 20),
    release: Signal = seconds(2.5, 0.01, 20),
    amp: Signal = loudness(0.25),
    gate: Signal = GATE,
) -> Signal:
    """Six drifting saws, three to a side, that swell and fade slowly.

    >>> for note in sc.chord("a3", "minor7"):
    ...     pad(note=note, dur=4)
    """
    pitch, detune = glided(freq), smoothed(detune)
    drifting = ([share + 0.2 * ug.LFNoise1.kr(0.4) for share in side] for side in _PAD_SPREAD)
    sides = [ug.Mix(_saw(pitch, detune * shares) * _PAD_LEVELS) for shares in drifting]
    breathing = 1 + 0.15 * ug.LFNoise1.kr([0.23, 0.31])
    sound = ladder(sides, breathing * glided(cutoff), resonance)
    return without_dc(sound) * (held(gate, attack, release) * (1.2 * smoothed(amp)))


def _saw(hz: Signal, cents: Signal) -> Signal:
    return ug.Saw.ar(below_nyquist(hz * (cents / 100).semitones_to_ratio()))
