"""`resynth`: thresholds, then the frequency axis, then the filter and the envelope."""

from collections.abc import Callable
from math import log
from typing import NamedTuple

from ..graph import Control, SideInput, Signal
from ..graph.controls import Choice
from .cepstrum import Cepstrum
from .envelopes import DEPTH, FREEZE, PITCH, SHIFT, SMOOTHING
from .frames import STREAMS, Frames, cleared, tamed
from .partials import Gate, Motion, Mover
from .playback import CurveInput, spectral_effect
from .windows import SIZE, WINDOW, Window

_NEPERS_A_DB = log(10) / 20
_MOST_GAIN_DB = 80
_LARGEST_EXPONENT = 80  # for a float32
_SMOOTHING_SECONDS = 0.03
# A bin on the slope of a peak counts as no weaker than this much of the peak's power.
_SKIRT = 10 ** (-24 / 10)


@spectral_effect
def resynth(
    signal: Signal,
    curve: Signal = CurveInput(),
    low_threshold: Signal = Control(-160, -160, 40, unit="dB"),
    low_gain: Signal = Control(0, 0, 16, unit="times"),
    low_curve: Signal = CurveInput("low_threshold"),
    high_threshold: Signal = Control(40, -160, 40, unit="dB"),
    high_gain: Signal = Control(0, 0, 16, unit="times"),
    high_curve: Signal = CurveInput("high_threshold"),
    pitch: Signal = PITCH,
    shift: Signal = SHIFT,
    warp: Signal = Control(0, -0.75, 0.75),
    pivot: Signal = Control(1000, 50, 10000, "exp", "Hz"),
    envelope: Signal = SideInput(),
    smoothing: Signal = SMOOTHING,
    freeze: Signal = FREEZE,
    envelope_pitch: Signal = PITCH,
    envelope_shift: Signal = SHIFT,
    envelope_depth: Signal = DEPTH,
    amp: Signal = Control(1, 0, 16),
    window: Signal = WINDOW,
    size: Signal = SIZE,
    overlap: Signal = Choice(0.75, [0.5, 0.75], "scalar"),
) -> Signal:
    """Spectral thresholds, a drawn filter, cross-synthesis, transposition and frequency shift.

    Bins under `low_threshold` are multiplied by `low_gain`, which can denoise, and partials over
    `high_threshold` by `high_gain`. A full-scale sine reads 0 dB, and each threshold is added to
    its curve. `warp` spreads the partials from `pivot`. What comes of that is filtered by `curve`
    and, as in a vocoder, by the cepstral envelope of the sound that is given as `envelope`.

    >>> with sc.fx(resynth, curve=Curve([(200, 0), (4000, -24)]), envelope="speech.flac"):
    ...     pad(note="c3", dur=8)
    """
    from .. import ugens as ug

    side = tamed((envelope[0] + envelope[1]) * 0.5)
    frames, shape = Frames(size, overlap, side), Window(window)
    chain, steady, bins_a_hertz = frames.chain, frames.steady, size / ug.SampleRate.ir()
    mover, cepstrum, gains = Mover(frames, len(signal)), Cepstrum(frames), frames.spectrum()
    flat = cleared(1)

    def reader(table: Signal) -> Callable[[Signal], Signal]:
        buffer = ug.Select.kr(table >= 0, [flat, table])
        return lambda index: ug.Index.ar(buffer, index)

    # With each frame: play the one before last, set the last aside, and take in the new one.
    sound = []
    for moved in mover.moved:
        waiting = frames.spectrum()
        ug.PV_Mul(chain(waiting), chain(gains))
        frames.flip(waiting)
        sound.append(frames.synthesise(waiting))
        ug.PV_Copy(chain(moved), chain(waiting))
    cepstrum.smooth(side, smoothing, freeze)
    mover.make_room()
    windows = frames.analyse([tamed(channel) for channel in signal], shape, mover.spectra)
    mover.compare()

    # Between frames: the streams.
    full_scale = (shape.mean * frames.bins).amplitude_to_db()
    low = _Threshold(reader(low_curve), steady(low_threshold + full_scale), steady(low_gain))
    high = _Threshold(reader(high_curve), steady(high_threshold + full_scale), steady(high_gain))
    motion = Motion(pitch.semitones_to_ratio(), shift * bins_a_hertz, warp, pivot * bins_a_hertz)
    mover.run(motion, _thresholds(low, high))
    cepstrum.run()

    drawn, depth = reader(curve), steady(envelope_depth * envelope.is_plugged)
    narrowing = steady((-envelope_pitch).semitones_to_ratio())
    raised = steady(envelope_shift * bins_a_hertz)

    def gain_at(index: Signal) -> Signal:
        spoken = cepstrum.at((index - raised) * narrowing) * depth
        nepers = ug.MulAdd(drawn(index), _NEPERS_A_DB, spoken)
        return nepers.min(_MOST_GAIN_DB * _NEPERS_A_DB).exponential()

    for stream in range(STREAMS):
        index = frames.bins_in_order(stream)
        beside = 0 if stream else gain_at(ug.K2A.ar(frames.bins)) * (index < 1)
        ug.BufWr.ar([gain_at(index), beside], gains, index, 0)

    level = ug.Lag2.kr(amp, _SMOOTHING_SECONDS)
    return [channel * level for channel in frames.levelled(sound, windows)]


class _Threshold(NamedTuple):
    curve: Callable[[Signal], Signal]
    level: Signal
    gain: Signal

    def power_at(self, index: Signal) -> Signal:
        nepers = (self.curve(index) + self.level) * (2 * _NEPERS_A_DB)
        return nepers.clip2(_LARGEST_EXPONENT).exponential()


def _thresholds(low: _Threshold, high: _Threshold) -> Gate:
    """A partial that lost only its top or only its skirts would buzz.

    So the upper one judges a bin by its peak, and the lower one spares the slopes of a peak that
    is far above it.
    """

    def gate(index: Signal) -> Callable[[Signal, Signal], Signal]:
        floor, ceiling = low.power_at(index), high.power_at(index)

        def gain(power: Signal, peak: Signal) -> Signal:
            is_under, is_over = power.max(peak * _SKIRT) < floor, peak > ceiling
            return (is_under * (low.gain - 1) + 1) * (is_over * (high.gain - 1) + 1)

        return gain

    return gate
