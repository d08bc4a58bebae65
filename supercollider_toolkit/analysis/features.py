"""Features for comparing notes: their pitch or, where they have none, their timbre."""

import numpy as np

from ..audio.frames import Samples
from ..runtime.stacks import slow_work
from .spectra import Array, power_of

# How much of a note is listened to.
HEARD_SECONDS = 0.2

_LOWEST_HZ, _HIGHEST_HZ = 38, 2200
_PARTIALS_HZ = 6000
_ATTACK_SECONDS = 0.03
_LAG_RATE = 48_000
# Of a partial that was ringing already, this much still counts: the note may be struck again.
_STRUCK_AGAIN = 0.1
_COMPRESSION = 1.3
_PERIODIC, _NEARLY_AS_GOOD = 0.5, 0.85
_BAND_EDGES_HZ = (30, 100, 200, 400, 800, 1600, 3200, 6400, 12_800)
TIMBRE_BANDS = len(_BAND_EDGES_HZ) - 1
_TIMBRE_SECONDS = 0.08
_TIMBRE_RANGE = 1e-4
_NOTICED_DB, _PART_OF_SPREAD, _MOST_CLASSES = 3.0, 0.6, 32


def pitch_of(note: Samples, before: Samples, sample_rate: int) -> float | None:
    """The MIDI pitch of what `note` adds to the sound `before` it, which may still be ringing.

    The autocorrelation is divided by its window's, as Boersma does.
    """
    skip = min(round(_ATTACK_SECONDS * sample_rate), len(note) // 4)
    note = note[skip : round(HEARD_SECONDS * sample_rate)]
    before = np.pad(before, ((len(note), 0), (0, 0)))[-len(note) :]
    size = 1 << (2 * len(note)).bit_length()
    window, bins = np.hanning(len(note)), _PARTIALS_HZ * size // sample_rate
    now, then = (_magnitudes(part, window, size)[:bins] for part in (note, before))
    added = np.maximum(now - then, _STRUCK_AGAIN * now) ** _COMPRESSION
    lags = max(size, size * (_LAG_RATE // sample_rate))
    rate = sample_rate * lags / size
    longest = int(min(rate / _LOWEST_HZ, len(note) * lags / size / 2.5))
    match, own = (
        np.fft.irfft(power, lags)[: longest + 2]
        for power in (added, np.abs(np.fft.rfft(window, size)) ** 2)
    )
    if match[0] <= 0:
        return None
    match = match / match[0] / (own / own[0])
    peaks = 1 + np.flatnonzero((match[1:-1] > match[:-2]) & (match[1:-1] >= match[2:]))
    peaks = peaks[(peaks >= rate / _HIGHEST_HZ) & (peaks > np.argmax(match < 0))]
    if not len(peaks) or match.min() >= 0 or match[peaks].max() < _PERIODIC:
        return None
    peak = peaks[np.argmax(match[peaks] >= _NEARLY_AS_GOOD * match[peaks].max())]
    left, top, right = match[peak - 1 : peak + 2]
    period = peak + (left - right) / (2 * (left + right - 2 * top))
    return float(69 + 12 * np.log2(rate / period / 440))


def timbre_of(note: Samples, sample_rate: int) -> tuple[float, ...]:
    """The share of each octave in its opening, in dB."""
    note = note[: round(_TIMBRE_SECONDS * sample_rate)]
    size = 1 << (sample_rate // 8).bit_length()
    power = _magnitudes(note, np.hanning(2 * len(note))[len(note) :], size) ** 2
    below = np.interp(_BAND_EDGES_HZ, np.fft.rfftfreq(size, 1 / sample_rate), np.cumsum(power))
    shares = np.diff(below) / (power.sum() + 1e-30)
    return tuple(np.round(10 * np.log10(shares + _TIMBRE_RANGE), 1).tolist())


@slow_work
def classes_of(timbres: Array) -> tuple[Array, float]:
    """Cluster timbres. Returns each cluster's typical row, and the radius of a cluster.

    The row that is worst served becomes a class of its own, until all are near enough for the
    spread of this music, or until classes would be too small to recur.
    """
    distances = distances_to(timbres, timbres.mean(axis=0))
    radius = max(_NOTICED_DB, _PART_OF_SPREAD * float(np.sqrt(np.mean(distances**2))))
    chosen = [int(np.argmin(distances))]
    distances = distances_to(timbres, timbres[chosen[0]])
    while distances.max() > radius and len(chosen) < min(1 + len(timbres) ** 0.5, _MOST_CLASSES):
        chosen.append(int(np.argmax(distances)))
        distances = np.minimum(distances, distances_to(timbres, timbres[chosen[-1]]))
    return timbres[chosen], max(radius, float(distances.max()))


def distances_to(timbres: Array, one: Array) -> Array:
    distances: Array = np.sqrt(np.mean((timbres - one) ** 2, axis=1))
    return distances


def _magnitudes(sound: Samples, window: Array, size: int) -> Array:
    """The channels' joint magnitude spectrum. Summed first, they could cancel."""
    spectrum = np.fft.rfft((sound - sound.mean(axis=0)).T * window, size)
    magnitudes: Array = np.sqrt(power_of(spectrum))
    return magnitudes
