"""Effects that move in step with the beat: slicer, auto-pan and wobble."""

import math

from ..graph import Control, Signal, Tempo, ug
from ..graph.controls import Beat, Choice
from ..graph.dsp.beat_phase import beat_phase
from ..session.sounds.effect import builtin_effect
from .filters import damping_at, two_pole, warped
from .parts import LAG_PER_TIME_CONSTANT, glided, smoothed

_SHAPES = ("sine", "triangle", "up", "down", "square")
_DEPTH = Control(1, 0, 1)
_OFFSET = Control(0, 0, 1)
_BEAT = Beat()
# Lag2 gets half way through a step in this share of its time.
_LAG2_DELAY = 1.678 / LAG_PER_TIME_CONSTANT
_PAN_SECONDS = 0.01
_CUTOFF_SECONDS = 0.03


@builtin_effect()
def slicer(
    signal: Signal,
    beats: Signal = Control(0.25, 1 / 32, 64, "exp", "beats"),
    depth: Signal = _DEPTH,
    shape: Signal = Choice("square", _SHAPES, "control"),
    pulse_width: Signal = Control(0.5, 0, 1),
    phase_offset: Signal = _OFFSET,
    smooth: Signal = Control(0.008, 0.004, 0.5, "exp", "s"),
    bpm: Signal = Tempo(),
    beat: Signal = _BEAT,
) -> Signal:
    """Opens at each multiple of `beats`, and shuts after `pulse_width` of them.

    With `shape="sine"` it is a tremolo, and with "up" it pumps. `smooth` softens the edges.

    >>> with sc.fx(slicer, beats=0.25):
    ...     pad(dur=8)
    """
    wave = _wave(beat, bpm, beats, shape, phase_offset, smooth, pulse_width)
    return signal * ug.Lag2.ar(ug.K2A.ar(1 - smoothed(depth) * (1 - wave)), smooth)


@builtin_effect()
def autopan(
    signal: Signal,
    beats: Signal = Control(2, 1 / 32, 64, "exp", "beats"),
    depth: Signal = _DEPTH,
    shape: Signal = Choice("sine", _SHAPES, "control"),
    phase_offset: Signal = _OFFSET,
    bpm: Signal = Tempo(),
    beat: Signal = _BEAT,
) -> Signal:
    """Moves the sound from left to right and back once in so many `beats`, at constant power.

    >>> with sc.fx(autopan, beats=1, depth=0.8):
    ...     keys(note="e4", dur=4)
    """
    wave = _wave(beat, bpm, beats, shape, phase_offset, _PAN_SECONDS)
    angle = (1 + smoothed(depth) * (2 * wave - 1)) * (math.pi / 4)
    gains = [ug.K2A.ar(each * math.sqrt(2)) for each in (angle.cos(), angle.sin())]
    return signal * ug.Lag2.ar(gains, _PAN_SECONDS)


@builtin_effect()
def wobble(
    signal: Signal,
    beats: Signal = Control(0.5, 1 / 32, 64, "exp", "beats"),
    cutoff_min: Signal = Control(150, 20, 20_000, "exp", "Hz"),
    cutoff_max: Signal = Control(4000, 20, 20_000, "exp", "Hz"),
    resonance: Signal = Control(0.4, 0, 1),
    shape: Signal = Choice("sine", _SHAPES, "control"),
    phase_offset: Signal = _OFFSET,
    bpm: Signal = Tempo(),
    beat: Signal = _BEAT,
) -> Signal:
    """`lowpass`, swept from `cutoff_min` to `cutoff_max` and back once in so many `beats`.

    >>> with sc.fx(wobble, beats=1 / 3):
    ...     bass(note="f1", cutoff=8000, dur=4)
    """
    wave = ug.Lag2.kr(
        _wave(beat, bpm, beats, shape, phase_offset, _CUTOFF_SECONDS), _CUTOFF_SECONDS
    )
    lowest = glided(cutoff_min)
    hz = lowest * (glided(cutoff_max) / lowest) ** wave
    return two_pole(signal, warped(hz), damping_at(resonance), low=1)


def _wave(
    beat: Signal,
    bpm: Signal,
    beats: Signal,
    shape: Signal,
    offset: Signal,
    smoothing: Signal,
    width: Signal = 0.5,
) -> Signal:
    """From 0 to 1, in the shapes of `sc.lfo`. It is early by as much as its smoothing delays it."""
    phase, step = beat_phase(beat, bpm, beats)
    # A block's value is reached at its end, and the synth started half a block early on average.
    early = (smoothing * _LAG2_DELAY * ug.ControlRate.ir() + 0.5) * step
    turn = (phase + offset + early) % 1
    # An edge that falls inside a block is part of the way there, so that it keeps its time.
    inside = width / 2 - abs((turn - width / 2).wrap2(0.5))
    square = (inside / step + width).clip(0, 1)
    sine = 0.5 - 0.5 * (turn * math.tau).cos()
    return ug.Select.kr(shape, [sine, 1 - abs(1 - 2 * turn), turn, 1 - turn, square])
