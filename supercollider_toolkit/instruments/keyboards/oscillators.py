"""A plain synth: one band-limited waveform, a low-pass filter, and an envelope for each."""

import math

from ...graph import Control, Signal, ug
from ...graph.controls import NamedControl
from ...session.sounds.instrument import builtin
from ..parts import (
    FREQ_RANGE,
    GATE,
    below_nyquist,
    fallen,
    glided,
    held,
    hertz,
    ladder,
    loudness,
    noise,
    seconds,
    smoothed,
    without_dc,
)

_WAVES = ("sine sin", "triangle tri", "square sqr pulse", "saw sawtooth", "noise white")
_WAVE = NamedControl(
    "saw", {name: index for index, names in enumerate(_WAVES) for name in names.split()}
)
# The triangle is the square through a low-pass this far below its pitch, since LFTri aliases.
_LEAK = 0.25
_SILENT = 1e-6
_OPEN_HZ = 20_000
# Full resonance would raise a sine by 25 dB. It is rounded off from half of this.
_CEILING = 3


@builtin()
def oscillator(
    freq: Signal = hertz(440, *FREQ_RANGE),
    wave: Signal = _WAVE,
    attack: Signal = seconds(0.003, 0.001, 20),
    decay: Signal = seconds(0.3, 0.01, 20),
    sustain: Signal = Control(1, 0, 1),
    release: Signal = seconds(0.05, 0.01, 20),
    cutoff: Signal = hertz(_OPEN_HZ, 20, _OPEN_HZ),
    resonance: Signal = Control(0, 0, 1),
    sweep: Signal = Control(0, -6, 6, unit="octaves"),
    sweep_attack: Signal = Control(0, 0, 20, unit="s"),
    sweep_decay: Signal = seconds(0.6, 0.02, 20),
    vibrato: Signal = Control(0, 0, 1200, unit="cents"),
    vibrato_rate: Signal = hertz(5.5, 0.1, 40),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
) -> Signal:
    """A sine, triangle, square, saw or noise, whose level falls to `sustain` over `decay`.

    Its filter moves `sweep` octaves from `cutoff` over `sweep_attack`, and back over
    `sweep_decay`. With no `sustain` it frees itself once it has died away.

    >>> oscillator(note="c3", wave="square", sustain=0, cutoff=400, sweep=3)
    """
    bend = ug.SinOsc.kr(smoothed(vibrato_rate)) * (smoothed(vibrato) / 100)
    sound = _waveform(below_nyquist(glided(freq) * bend.semitones_to_ratio()), smoothed(wave))
    risen = ug.Line.kr(0, 1, sweep_attack).max(sweep_attack <= 0)
    opening = 2 ** (smoothed(sweep) * risen * fallen(sweep_attack, sweep_decay))
    hz = (glided(cutoff) * opening).clip(10, _OPEN_HZ)
    # The top of the range opens it as far as it goes, or it would dull the sound at 96 kHz.
    sound = ladder(sound, hz / (1.001 - (hz / _OPEN_HZ) ** 8), resonance)
    sound = (sound / _CEILING).softclip() * _CEILING

    rest = smoothed(sustain)
    level = rest + (1 - rest) * fallen(attack, decay)
    ug.FreeSelf.kr(level < _SILENT)
    return without_dc(sound) * held(gate, attack, release) * (level * smoothed(amp))


def _waveform(hz: Signal, wave: Signal) -> Signal:
    """A number between two waves mixes them."""
    # A saw without its even partials. Pulse is silent for half a period, and then has an offset.
    saw = ug.Saw.ar(hz)
    square = 2 * saw - ug.Saw.ar(below_nyquist(2 * hz)) * (4 * hz < 0.9 * ug.SampleRate.ir())
    leaky = ug.OnePole.ar(square, (hz * (-math.tau * _LEAK * ug.SampleDur.ir())).exponential())
    # Each with the gain that brings its peak to about 1.
    waves = (
        (ug.SinOsc.ar(hz), 1),
        (leaky, 1.8 / math.tanh(math.pi * _LEAK / 2)),
        (square, 1.5),
        (saw, 1.6),
        (noise(), 0.8),
    )
    return ug.Mix(
        [each * ((1 - abs(wave - at)).max(0) * gain) for at, (each, gain) in enumerate(waves)]
    )
