"""`resynth`: thresholds, then the frequency axis, then the filter and the envelope."""

from collections.abc import Callable

from ..graph import Control, SideInput, Signal, ug
from ..graph.controls import Choice
from .cepstrum import Cepstrum
from .envelopes import DEPTH, FREEZE, PITCH, SHIFT, SMOOTHING
from .frames import STREAMS, FrameClock, sanitised, zeroed_buffer
from .partials import NEPERS_A_DB, FrequencyMap, PartialShifter, Threshold
from .playback import CurveInput, spectral_effect
from .windows import SIZE, WINDOW, AnalysisWindow

_MOST_GAIN_DB = 80
_SMOOTHING_SECONDS = 0.03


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
    side = sanitised((envelope[0] + envelope[1]) * 0.5)
    frames, shape = FrameClock(size, overlap, side), AnalysisWindow(window)
    chain, held, bins_a_hertz = frames.chain, frames.held, size / ug.SampleRate.ir()
    shifter, cepstrum = PartialShifter(frames, len(signal)), Cepstrum(frames)
    gains, flat = frames.spectrum(), zeroed_buffer(1)

    def reader(table: Signal) -> Callable[[Signal], Signal]:
        buffer = ug.Select.kr(table >= 0, [flat, table])
        return lambda index: ug.Index.ar(buffer, index)

    # With each frame: play the one before last, set the last aside, and take in the new one.
    sound = []
    for moved in shifter.moved:
        waiting = frames.spectrum()
        ug.PV_Mul(chain(waiting), chain(gains))
        frames.flip(waiting)
        sound.append(frames.synthesise(waiting))
        ug.PV_Copy(chain(moved), chain(waiting))
    cepstrum.smooth(side, smoothing, freeze)
    shifter.start_frame()
    windows = frames.analyse([sanitised(channel) for channel in signal], shape, shifter.spectra)
    shifter.compare_frames()

    # Between frames: the streams.
    full_scale = (shape.mean * frames.bins).amplitude_to_db()
    low = Threshold(reader(low_curve), held(low_threshold + full_scale), held(low_gain))
    high = Threshold(reader(high_curve), held(high_threshold + full_scale), held(high_gain))
    mapping = FrequencyMap(
        pitch.semitones_to_ratio(), shift * bins_a_hertz, warp, pivot * bins_a_hertz
    )
    shifter.run(mapping, low, high)
    cepstrum.run()

    drawn, depth = reader(curve), held(envelope_depth * envelope.is_plugged)
    narrowing = held((-envelope_pitch).semitones_to_ratio())
    raised = held(envelope_shift * bins_a_hertz)

    def gain_at(index: Signal) -> Signal:
        spoken = cepstrum.at((index - raised) * narrowing) * depth
        nepers = ug.MulAdd(drawn(index), NEPERS_A_DB, spoken)
        return nepers.min(_MOST_GAIN_DB * NEPERS_A_DB).exponential()

    for stream in range(STREAMS):
        index = frames.bins_in_order(stream)
        beside = 0 if stream else gain_at(ug.K2A.ar(frames.bins)) * (index < 1)
        ug.BufWr.ar([gain_at(index), beside], gains, index, 0)

    level = ug.Lag2.kr(amp, _SMOOTHING_SECONDS)
    return [channel * level for channel in frames.normalised(sound, windows)]
