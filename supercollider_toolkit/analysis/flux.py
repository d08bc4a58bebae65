"""The onset function: spectral flux, after Gaël Richard and Miguel Alonso.

Each band's amplitude is smoothed by the falling half of a Hann window, which calms a held note and
leaves an attack steep. What it gains from one frame to the next is the flux.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..audio import Source
from ..audio.clip import open_source
from ..audio.frames import Frames
from ..errors import needs_matplotlib
from ..runtime.stacks import slow_work
from .spectra import Array, spectra, widened

if TYPE_CHECKING:
    from matplotlib.figure import Figure

RATE = 200
NOTE_RATE, EDGE_RATE = 40, 800
# So many frames at the start may show a cut, and are held down to the rest's highest value.
OPENING = RATE // 10
NEW_NOTES_ROW = 1

_SAMPLE_RATE, _SIZE = 19_200, 512
_HOP = _SAMPLE_RATE // RATE
# In bins of 37.5 Hz: about four bands to the octave, up to 9 kHz.
_BANDS = np.unique(np.geomspace(1, 240, 44).round().astype(int))
_REGISTERS = np.searchsorted(_BANDS, [1, 5, 46])
_BODY = slice(*np.searchsorted(_BANDS, [3, 15]))
_HALF_HANN = np.cos(np.pi / 2 * np.arange(14) / 14) ** 2
# What is this far below the loudest band nearby counts as silence, and so does this amplitude.
_FLOOR, _SILENCE = 3e-3, 1e-7
_NEARBY_SECONDS = 2
# Pitch needs a longer frame, and less of the spectrum.
_NOTE_SAMPLE_RATE, _NOTE_SIZE = 4800, 1024
_NOTE_HZ = 440 * 2 ** ((np.arange(36, 97) - 69.5) / 12)
_NOTES = np.ceil(_NOTE_HZ * _NOTE_SIZE / _NOTE_SAMPLE_RATE).astype(int)
# A sound is new if it is louder than anything in its band, or on its note, for so long before.
_TIMBRE_MEMORY_SECONDS, _NOTE_MEMORY_SECONDS = 0.5, 1.0
# A leap is a rise of so many dB, within so many frames, above so many frames before them.
_LEAP_DB, _LEAP_FRAMES, _LEAP_MEMORY = 2, 4, 20
_CHUNK_SECONDS, _MARGIN_SECONDS = 40, 3
_EXCERPTS, _EXCERPT_FRAMES = 8, 4096
# A second is silent if all that is nearby is this far below the sound's loudest.
_HUSH = 1e-3


class OnsetCurves(NamedTuple):
    """The measurements behind an `OnsetFunction`, from which beats and bars are found."""

    # For bass, middle and treble: the rise in dB, and the rise in amplitude.
    in_db: Array
    in_amplitude: Array
    # What makes an onset sound like a beat, besides its size. The rows are new timbre, new notes,
    # the rise where a kick and a snare have their weight, and the rise that most bands share.
    cues: Array
    # By how many dB the bands leap clear of the moment before, which a drone's never do.
    leaps: Array
    # A row for each of the twelve notes, at NOTE_RATE.
    chroma: Array
    # The treble's level, at EDGE_RATE, which shows just where an attack begins.
    edges: Array

    @property
    def is_sounding(self) -> Array:
        """Whether each second has sound. The rests between slow beats count as sound."""
        levels = np.maximum.reduceat(self.edges, np.arange(0, len(self.edges), EDGE_RATE))
        return np.asarray(widened(levels, _NEARBY_SECONDS) >= _HUSH * levels.max())


@dataclass(frozen=True, eq=False, repr=False)
class OnsetFunction:
    """How suddenly a sound grows: `values`, in dB a frame, at `times`, in seconds."""

    seconds: float
    # The fields of `OnsetCurves`, under the names that users' pickles hold.
    _in_db: Array
    _in_amplitude: Array
    _cues: Array
    _leaps: Array
    _chroma: Array
    _edges: Array

    @property
    def values(self) -> Array:
        widths = np.diff([*_REGISTERS, len(_BANDS) - 1])
        values: Array = np.average(self._in_db, 0, widths.astype(np.float32))
        return values

    @property
    def times(self) -> Array:
        return np.arange(self._in_db.shape[1]) / RATE

    @slow_work
    def plot(self) -> "Figure":
        """Draw it, and return the matplotlib figure."""
        with needs_matplotlib():
            from matplotlib import pyplot
        figure, axes = pyplot.subplots(figsize=(10, 3), layout="constrained")
        axes.plot(self.times, self.values, linewidth=0.8, label="onset function")
        axes.set(xlabel="seconds", ylabel="rise, dB a frame", xlim=(0, self.seconds))
        return figure

    def __repr__(self) -> str:
        return f"<OnsetFunction {self.seconds:.3f} s, {RATE} values a second>"


def curves_of(onsets: OnsetFunction) -> OnsetCurves:
    """Return the measurements behind an onset function."""
    return OnsetCurves(*(getattr(onsets, field.name) for field in fields(onsets)[1:]))


@slow_work
def onset_function(source: Source) -> OnsetFunction:
    """How suddenly a sound grows at each moment. Its peaks are where notes and hits begin.

    >>> onset_function("song.flac").plot()
    """
    return onsets_of(open_source(source))


@slow_work
def onsets_of(
    sound: Frames, progress: Callable[[str, float], None] = lambda stage, done: None
) -> OnsetFunction:
    chunks = []
    for chunk in _chunks(sound):
        chunks.append(_measured(chunk))
        progress("listening", min(len(chunks) * _CHUNK_SECONDS / sound.seconds, 1))
    curves = [np.concatenate(parts, axis=-1) for parts in zip(*chunks, strict=True)]
    for curve in curves[:-2]:
        opening, rest = curve[..., :OPENING], curve[..., OPENING:]
        np.minimum(opening, rest.max(axis=-1, keepdims=True, initial=0), out=opening)
    return OnsetFunction(sound.seconds, *curves)


def _chunks(sound: Frames) -> Iterator[Array]:
    """The sound in mono chunks at the analysis rate, each with a margin at either end."""
    import soxr

    rate, weights = sound.sample_rate, _downmix(sound)
    margin = _MARGIN_SECONDS * rate
    for start in range(0, sound.frames, _CHUNK_SECONDS * rate):
        stop = min(start + _CHUNK_SECONDS * rate, sound.frames)
        mono = np.zeros(stop - start + 2 * margin + rate // RATE + 1, np.float32)
        last = min(stop + margin, sound.frames)
        for first in range(max(start - margin, 0), last, rate):
            block = sound.read(first, min(rate, last - first))
            for channel, weight in zip(block.T, weights, strict=True):
                mono[first - start + margin :][: len(block)] += weight * channel
        frames = -(-(stop - start) * RATE // rate) + 2 * _MARGIN_SECONDS * RATE
        resampled = soxr.resample(mono, rate, _SAMPLE_RATE, "LQ")
        yield resampled[: frames * _HOP]


def _downmix(sound: Frames) -> Array:
    """Each channel's weight. One that would cancel the loudest is turned over."""
    count = min(_EXCERPT_FRAMES, sound.frames)
    starts = np.linspace(0, sound.frames - count, _EXCERPTS).astype(int)
    heard = np.concatenate([sound.read(int(start), count) for start in starts], dtype=np.float64)
    loudest = heard[:, np.argmax(np.square(heard).sum(axis=0)), None]
    cancels = (heard * loudest).sum(axis=0) < -0.5 * np.square(loudest).sum()
    return np.array(np.where(cancels, -1, 1) / sound.channels, np.float32)


def _measured(mono: Array) -> list[Array]:
    frames = len(mono) // _HOP
    spectrum = np.abs(spectra(np.pad(mono, _SIZE // 2), _SIZE, _HOP)[:frames, : _BANDS[-1]])
    raw = np.sqrt(np.add.reduceat(np.square(spectrum).T, _BANDS[:-1]))
    bands = np.zeros_like(raw)
    for delay, weight in enumerate(_HALF_HANN / _HALF_HANN.sum()):
        bands[:, delay:] += np.float32(weight) * raw[:, : frames - delay]
    loudest = _nearby_peak(bands.max(axis=0))
    widths = np.diff([*_REGISTERS, len(bands)]).astype(np.float32)[:, None]
    floor, earlier = _FLOOR * loudest, np.c_[bands[:, :1], bands[:, :-1]]
    new_timbre = _novelty(np.sqrt(bands), round(_TIMBRE_MEMORY_SECONDS * RATE))
    in_amplitude = np.maximum(bands - earlier, 0)
    in_db = 20 * np.log10(1 + in_amplitude / (earlier + floor))
    notes = _notes(mono)
    cues = [
        new_timbre / np.sqrt(loudest),
        _new_notes(notes, frames) / np.sqrt(loudest),
        in_amplitude[_BODY].sum(axis=0),
        np.sort(in_db.T)[:, len(bands) // 2],
    ]
    curves = [
        np.add.reduceat(in_db, _REGISTERS) / widths,
        np.add.reduceat(in_amplitude, _REGISTERS) / loudest,
        np.array(cues),
        _novelty(20 * np.log10(1 + bands / floor), _LEAP_MEMORY, _LEAP_FRAMES, _LEAP_DB)
        / len(bands),
    ]
    steps = np.diff(mono, prepend=mono[:1]).reshape(-1, _SAMPLE_RATE // EDGE_RATE)
    edges = np.sqrt(np.einsum("ij,ij->i", steps, steps))
    chroma = notes.reshape(-1, 12, notes.shape[1]).sum(axis=0)
    rated = [*((curve, RATE) for curve in curves), (chroma, NOTE_RATE), (edges, EDGE_RATE)]
    return [curve[..., _MARGIN_SECONDS * rate : -_MARGIN_SECONDS * rate] for curve, rate in rated]


def _nearby_peak(levels: Array) -> Array:
    starts = np.arange(0, len(levels), RATE // 2)
    peaks = widened(np.maximum.reduceat(levels, starts), 2 * _NEARBY_SECONDS)
    peak = np.interp(np.arange(len(levels)), starts + RATE / 4, peaks) + _SILENCE / _FLOOR
    return np.array(peak, np.float32)


def _notes(mono: Array) -> Array:
    """The amplitude of each semitone of five octaves."""
    import soxr

    low = soxr.resample(mono, _SAMPLE_RATE, _NOTE_SAMPLE_RATE, "LQ")
    hop = _NOTE_SAMPLE_RATE // NOTE_RATE
    spectrum = spectra(np.pad(low, _NOTE_SIZE // 2), _NOTE_SIZE, hop)[: -(-len(low) // hop)]
    return np.maximum.reduceat(np.abs(spectrum[:, : _NOTES[-1]]).T, _NOTES[:-1])


def _new_notes(notes: Array, frames: int) -> Array:
    novelty = _novelty(np.sqrt(notes), round(_NOTE_MEMORY_SECONDS * NOTE_RATE))
    # A long frame hears a note coming, about a hop early.
    places = (np.arange(len(novelty)) + 1) * RATE / NOTE_RATE
    return np.array(np.interp(np.arange(frames), places, novelty), np.float32)


def _novelty(levels: Array, memory: int, gap: int = 1, margin: float = 0) -> Array:
    """By how much the rows exceed the most that each held in the frames just before."""
    past = np.zeros_like(levels)
    past[:, gap:], reach = levels[:, :-gap] + margin, 1
    while reach < memory:
        step = min(reach, memory - reach)
        past[:, step:] = np.maximum(past[:, step:], past[:, :-step])
        reach += step
    novelty: Array = np.maximum(levels - past, 0).sum(axis=0)
    return novelty
