"""Time-stretching by waveform-similarity overlap-add (WSOLA).

After Verhelst and Roelands (1993). Grains follow each other with a short crossfade, and each is
moved, within a tolerance, to where it is most like what the last one would have gone on to play.

While a grain plays, the search for the next runs on the server: both stretches of the sample are
streamed into FFTs, and their cross-correlation is streamed out past a running maximum.
"""

from math import pi

from ...graph import Signal, ug
from ...graph.samples.playhead import AMP, LOOP, PITCH, POSITION, RATE, SampleInput
from ...session.sounds.instrument import builtin
from .readers import ReadPoint, clear_of_edges, edge_fade, read_from, reading_step

# The search has one hop to read and to choose, so it looks at every _STRIDE-th frame only. The
# other lengths are in FFT sizes. An FFT holds the template and, after it, the lags to be tried.
_FFT_SECONDS = 1024 / 44100
_STRIDE = 2
_TEMPLATE = 0.5
_HOP = 1.5
_CROSSFADE = 1
_LAGS = 1 - _TEMPLATE
_TICKS = 8
# How much less a match counts at the edge of the tolerance than on time.
_PULL = 0.1
_RECTANGULAR = -1


@builtin()
def wsola(
    sample: Signal = SampleInput(),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    amp: Signal = AMP,
) -> Signal:
    """A sample at any speed and any pitch, from grains that are joined where they match.

    It is cheap, starts at once, and suits speech and single instruments.

    >>> wsola(sc.sample("speech.flac"), rate=1.5)
    """
    size = 2 ** (ug.SampleRate.ir() * _FFT_SECONDS).log2().round(1)
    size = size.max(_TICKS * ug.BlockSize.ir())
    hop = size * _HOP
    clock = ug.Phasor.kr(0, ug.BlockSize.ir(), 0, 2 * hop)
    is_second, age = clock >= hop, clock % hop
    begin = age < 0.5

    # The middle of the next grain is to be where the playhead will then be, give or take the lags.
    next_step = reading_step(sample, rate, pitch)
    speed, middle = rate * sample.rate_scale, (hop + size * _CROSSFADE) / 2
    earliest = speed * hop + (speed - next_step) * middle - next_step * _STRIDE * size * _LAGS / 2
    earliest += clear_of_edges(sample, 2 * hop * abs(next_step))
    search = ReadPoint.of(sample).moved(earliest + sample.fraction, next_step)

    *searched, step = ug.Delay1.kr(ug.Latch.kr([*search, next_step], begin))
    found = ReadPoint(*searched).moved(ug.A2K.kr(ug.LocalIn.ar(1)) * _STRIDE * step, step)
    *start, step = ug.Select.kr(sample.first, [[*found, step], [*ReadPoint.of(sample), next_step]])
    grain = ReadPoint(*start)

    def mono(place: ReadPoint) -> Signal:
        return ug.Mix(read_from(sample, place, next_step * _STRIDE, begin))

    ug.LocalOut.ar(_best_lag(mono(grain.moved(step * hop, step)), mono(search), size, age))

    # A control value is reached at the end of its block, so the fade looks one block on.
    risen = (age + ug.BlockSize.ir()) / (size * _CROSSFADE)
    risen = risen.min(1).max(1 - ug.SetResetFF.kr(is_second))
    risen = 0.5 - 0.5 * (risen * pi).cos()
    second_share = abs(1 - is_second - risen)
    lanes = [read_from(sample, grain, step, begin * turn) for turn in (1 - is_second, is_second)]
    gain = edge_fade(sample) * ug.Lag.kr(amp, 0.02)
    sound = (a + (b - a) * second_share for a, b in zip(*lanes, strict=True))
    return [channel * gain for channel in sample.trimmed(sound)]


def _best_lag(template: Signal, region: Signal, size: Signal, age: Signal) -> Signal:
    """Where in `region` the start of `template` fits best, by the end of the hop."""
    block, length, lags = ug.BlockSize.ir(), size * _TEMPLATE, size * _LAGS
    time = ug.Phasor.ar(0, 1, 0, size * _HOP)
    is_full = (age + block).is_equal_to(size)
    shape, found = (
        ug.FFT(ug.LocalBuf(size), each, 1 / _TICKS, _RECTANGULAR, is_full)
        for each in (template * (time < length), region)
    )
    correlation = ug.IFFT.ar(ug.PV_Mul(found, ug.PV_Conj(shape)), _RECTANGULAR)

    # The correlation begins to come out in the block that fills the FFTs.
    lag = time - (size - block)
    delay = (size - block - length + 1.5) * ug.SampleDur.ir()
    energy = ug.DelayN.ar(ug.RunningSum.ar(region.squared(), length), 2 * delay, delay)
    after = correlation / (energy.max(0) + 1e-9).sqrt()
    here = ug.Delay1.ar(after)
    before = ug.Delay1.ar(here)
    # The top of a parabola through three lags wins back the frames that the stride passed over.
    nudge = ((before - after) / (2 * (before + after - 2 * here).min(-1e-12))).clip2(0.5)
    off_centre = ((lag - 1) * (2 / lags) - 1).squared()
    score = (here + 1e-6) * (1 - _PULL * off_centre) - 1e6 * (1 - ug.InRange.ar(lag, 2, lags - 1))
    is_best = score >= ug.RunningMax.ar(score, time < 0.5)
    return ug.Gate.ar(lag - 1 + nudge, is_best)
