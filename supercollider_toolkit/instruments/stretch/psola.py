"""Time-stretching and pitch-shifting by pitch-synchronous overlap-add (PSOLA).

After Moulines and Charpentier (1990). Each grain is one pulse of the voice, cut out around a
pitch mark and played at its own speed. The pitch is how often the grains come, so the formants
stay where they are.
"""

from enum import IntEnum
from math import floor

import numpy as np

from ...analysis.pitch import pitch_marks
from ...audio.frames import Samples
from ...graph import Signal, ug
from ...graph.samples.layers import Layers
from ...graph.samples.playhead import AMP, LOOP, PITCH, POSITION, RATE, SampleInput
from ...runtime.stacks import slow_work
from ...session.sounds.instrument import builtin
from .readers import ReadPoint, clear_of_edges, edge_fade, read_from

_LANES = 8
# Nearer than this to an edge, the pitch is not known for sure.
_EDGE_SECONDS = 0.06
_OFFSET_SECONDS = 0.05
_CELL_FRAMES = 32
_UNVOICED_PERIOD_SECONDS = 0.005
# Repeated at even steps, noise would buzz. This is how far its grains may stray, in periods.
_SCATTER = 1.5


class MarkField(IntEnum):
    """The fields kept for every few frames: distance to the nearest mark, period, and voicing."""

    TO_MARK = 0
    PERIOD = 1
    VOICED = 2


class PitchMarkLayers(Layers):
    """A sound and its pitch marks."""

    COUNT = 2
    IS_OPTIONAL = False
    # Short, so that a float32 can place a grain to a small fraction of a frame.
    PAGE_SECONDS = 8
    REACH_SECONDS = 1

    @slow_work
    def read(self, start: int, count: int) -> list[Samples]:
        samples, sample_rate = self.sound.read_around(start, count), self.sound.sample_rate
        # The channels' strongest blend, which keeps a voice that they hold in opposite phase.
        blend = np.linalg.eigh(samples.T @ samples)[1][:, -1]
        blend *= np.sign(blend[np.argmax(abs(blend) > 0.3)])
        marks, track = pitch_marks(samples @ blend, sample_rate)
        times = np.arange(0, count, _CELL_FRAMES) / sample_rate
        middles = (marks[1:] + marks[:-1]) / 2
        cells = np.empty((len(times), len(MarkField)), np.float32)
        nearest = marks[np.searchsorted(middles, times + _CELL_FRAMES / 2 / sample_rate)]
        cells[:, MarkField.TO_MARK] = (nearest - times) * sample_rate
        cells[:, MarkField.PERIOD] = np.interp(times, middles, np.diff(marks)) * sample_rate
        cells[:, MarkField.VOICED] = np.interp(times, track.times, track.is_voiced) > 0.25
        return [samples, cells.reshape(-1, 1)]


@builtin()
def psola(
    sample: Signal = SampleInput(PitchMarkLayers),
    rate: Signal = RATE,
    pitch: Signal = PITCH,
    position: Signal = POSITION,
    loop: Signal = LOOP,
    amp: Signal = AMP,
) -> Signal:
    """A voice or a solo instrument at any speed, and at any pitch with its formants kept.

    It needs a sound with one pitch at a time, from 40 to 2000 Hz.

    >>> psola(sc.sample("speech.flac"), rate=0.8, pitch=5)
    """
    (cells,) = sample.layers
    block, scale = ug.BlockSize.ir(), sample.rate_scale

    def cell(place: Signal, field: MarkField) -> Signal:
        value = ug.Index.kr(cells, floor(place / _CELL_FRAMES) * len(MarkField) + field)
        return value * sample.is_analysed

    here = sample.fraction + clear_of_edges(sample, _EDGE_SECONDS * sample.sample_rate)
    is_voiced = cell(sample.frame + here, MarkField.VOICED)
    unvoiced_period = _UNVOICED_PERIOD_SECONDS * sample.sample_rate
    period = (
        ug.Select.kr(is_voiced, [unvoiced_period, cell(sample.frame + here, MarkField.PERIOD)])
        / scale
    )
    shift = ug.Lag.kr(pitch.clip2(24), 0.01)
    # A lane's trigger must fall for a block before it can rise again.
    spacing = (period / (shift * is_voiced).semitones_to_ratio()).max(2.01 * block / _LANES)
    speed, step = rate * scale, (2 * (rate >= 0) - 1) * scale

    # Lane n has the middle of its grain as the clock passes n, and is heard for a tick each side.
    clock = ug.Phasor.ar(0, 1 / spacing, 0, _LANES)
    now = ug.A2K.kr(clock)
    last_tick = floor(now + block / spacing)
    ticks = (last_tick - ug.Select.kr(sample.first, [ug.Delay1.kr(last_tick), -2])) % _LANES

    ahead = here + speed * (spacing + block / 2)
    place = sample.frame + ahead
    to_cell = floor(place / _CELL_FRAMES) * _CELL_FRAMES - sample.frame
    to_mark = to_cell + cell(place, MarkField.TO_MARK)
    will_be_voiced = cell(place, MarkField.VOICED)
    stray = ug.WhiteNoise.kr() * abs(speed - step).min(1) * (_SCATTER * unvoiced_period)
    # A grain is two periods long at most, or it would bring the old pitch with it.
    narrowing = (spacing / period).max(1)

    sound = [0] * sample.channels
    for lane in range(_LANES):
        wait = (lane - now) % _LANES * spacing
        unvoiced = (here + (speed - step) * wait + stray).round(1)
        offset = ug.Select.kr(will_be_voiced, [unvoiced, to_mark - step * wait])
        begin = (last_tick + 1 - lane) % _LANES < ticks
        if lane:  # it orders this reader after the last, so that they need not all hold wires
            begin *= abs(ug.A2K.kr(sound[-1])) >= 0
        channels = read_from(sample, ReadPoint.of(sample).moved(offset), step, begin)
        away = abs(clock - lane)
        nearness = (1 - away.min(_LANES - away) * narrowing).max(0)
        window = nearness.squared() * (3 - 2 * nearness)
        sound = [ug.MulAdd(new, window, old) for new, old in zip(channels, sound, strict=True)]
    gain = edge_fade(sample) * ug.Lag.kr(amp, 0.02) * ug.Lag.kr(narrowing.sqrt(), 0.01)
    # A piece of a period has a mean, which would add up to an offset.
    shifted = abs(shift).min(1)
    centred = (each - ug.Lag.ar(each, _OFFSET_SECONDS) * shifted for each in sound)
    return [channel * gain for channel in sample.trimmed(centred)]
