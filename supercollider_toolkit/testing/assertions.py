"""Assertions on sound. `start` and `stop` are seconds, and levels are dB below full scale."""

import math
from collections.abc import Iterable

import numpy as np

from ..analysis.checks import find_clicks, out_of_quiet, steady_pitch, worst_difference
from ..analysis.onsets import Spectrogram, find_onsets, frame_size
from ..analysis.spectra import Array
from ..audio import Audio, Source
from ..audio.frames import first_bad_frame
from ..errors import UsageError, finite, whole
from ..music import note_to_hz
from .failures import SoundError

__tracebackhide__ = True

# scsynth 3.13 and 3.14 are up to -21 dB apart, in the attacks of ordinary synths.
TOLERANCE = -16.0

_LENGTH_SECONDS = 0.1
_MOST_LISTED = 12


def checked_audio(source: Source) -> Audio:
    audio = source if isinstance(source, Audio) else Audio.load(source)
    if not len(audio.samples):
        raise SoundError("The sound is empty", audio)
    if (bad := first_bad_frame(audio.samples)) is not None:
        raise SoundError(
            f"The sound holds NaN or infinity at {bad / audio.sample_rate:.3f} s", audio
        )
    return audio


def _part(
    source: Source, start: float, stop: float | None, channel: int | None
) -> tuple[Audio, Array]:
    """Channels by frames. A part that is not there would pass for silence, so it fails."""
    audio, start = checked_audio(source), finite("start", start, 0)
    if stop is not None and finite("stop", stop) <= start:
        raise UsageError(f"stop must be after start, and {stop:g} is not after {start:g}")
    first = round(start * audio.sample_rate)
    last = None if stop is None else round(stop * audio.sample_rate)
    if max(first + 1, last or 0) > len(audio.samples):
        raise SoundError(
            f"The sound ends at {audio.seconds:.3f} s, before {stop or start:g} s", audio
        )
    channels = audio.samples[first:last].T
    if channel is not None:
        channels = channels[whole("channel", channel, 0, audio.channels - 1)][None]
    return audio, channels


def _db(size: float) -> float:
    return 20 * math.log10(size) if size else -math.inf


def _listed(times: Iterable[float]) -> str:
    texts = [f"{each:.3f}" for each in times]
    return ", ".join(texts[:_MOST_LISTED]) + " ..." * (len(texts) > _MOST_LISTED) + " s"


def assert_pitch(
    source: Source,
    expected: float | str,
    *,
    cents: float = 5,
    start: float = 0,
    stop: float | None = None,
    channel: int | None = None,
) -> None:
    """One voice has a pitch, given in Hz or as a note's name, from 30 Hz to 5 kHz."""
    wanted = note_to_hz(expected) if isinstance(expected, str) else finite("The pitch", expected, 1)
    audio, channels = _part(source, start, stop, channel)
    if (hz := steady_pitch(channels, audio.sample_rate)) is None:
        raise SoundError(f"The sound has no pitch, where {wanted:.2f} Hz was expected", audio)
    if abs(error := 1200 * math.log2(hz / wanted)) > finite("cents", cents, 0):
        raise SoundError(
            f"The pitch is {hz:.2f} Hz, {error:+.1f} cents from {wanted:.2f} Hz", audio
        )


def assert_level(
    source: Source,
    db: float,
    *,
    within: float = 1,
    peak: bool = False,
    start: float = 0,
    stop: float | None = None,
    channel: int | None = None,
) -> None:
    """Its RMS level, by which a full-scale sine is -3 dB, or its `peak`."""
    audio, channels = _part(source, start, stop, channel)
    level = _db(
        float(np.abs(channels).max() if peak else np.sqrt(np.mean(channels**2, dtype=float)))
    )
    if not abs(level - finite("db", db)) <= finite("within", within, 0):
        raise SoundError(
            f"The {'peak' if peak else 'RMS'} level is {level:.2f} dB, not {db:g} ± {within:g}",
            audio,
        )


def assert_silent(
    source: Source,
    *,
    below: float = -80,
    start: float = 0,
    stop: float | None = None,
    channel: int | None = None,
) -> None:
    """No sample is above so many dB."""
    audio, channels = _part(source, start, stop, channel)
    sizes = np.abs(channels).max(axis=0)
    if len(loud := np.flatnonzero(sizes > 10 ** (finite("below", below) / 20))):
        when = start + loud[0] / audio.sample_rate
        raise SoundError(
            f"There is sound from {when:.3f} s, of up to {_db(sizes.max()):.1f} dB", audio
        )


def assert_no_clipping(source: Source, *, ceiling: float = 0) -> None:
    """No sample is above the ceiling, and no three in a row lie flat on it."""
    audio = checked_audio(source)
    sizes, limit = np.abs(audio.samples), 10 ** (finite("ceiling", ceiling) / 20)
    is_flat = (sizes[2:] >= limit * 0.999) & (audio.samples[2:] == audio.samples[1:-1])
    is_flat &= audio.samples[2:] == audio.samples[:-2]
    if len(frames := np.concatenate([np.nonzero(sizes > limit)[0], np.nonzero(is_flat)[0]])):
        when = frames.min() / audio.sample_rate
        raise SoundError(
            f"It clips from {when:.3f} s; its peak is {_db(sizes.max()):+.2f} dB", audio
        )


def assert_no_clicks(
    source: Source,
    *,
    above: float = -60,
    start: float = 0,
    stop: float | None = None,
    channel: int | None = None,
) -> None:
    """No lone step or spike. A drum's attack can be one, and noise or a saw can hide one."""
    _, part = _part(source, start, stop, channel)
    audio, channels = _part(source, 0, None, channel)
    times = find_clicks(channels, audio.sample_rate, 10 ** (finite("above", above) / 20))
    if len(times := times[(times >= start) & (times < start + part.shape[1] / audio.sample_rate)]):
        raise SoundError(f"It clicks at {_listed(times)}", audio)


def assert_onsets(
    source: Source, expected: Iterable[float], *, within: float = 0.01, channel: int | None = None
) -> None:
    """Sounds begin suddenly at these seconds and at no others. They must be 40 ms apart."""
    audio, channels = _part(source, 0, None, channel)
    wanted = np.array(sorted(finite("An onset", each) for each in expected))
    rate, within = audio.sample_rate, finite("within", within, 0)
    # None is found near an end. Silence before lets the first be, and a mirror after adds none.
    margin = 8 * frame_size(rate)
    padded = np.pad(np.pad(channels, [(0, 0), (0, margin)], "reflect"), [(0, 0), (margin, 0)])
    onsets = find_onsets(Spectrogram(padded, rate))
    found = (np.array([out_of_quiet(padded, each, rate) for each in onsets]) - margin) / rate
    found = found[found < audio.seconds - 0.01]
    if len(found) != len(wanted) or np.any(np.abs(found - wanted) > within):
        missing = [each for each in wanted if not np.any(np.abs(found - each) <= within)]
        extra = [each for each in found if not np.any(np.abs(wanted - each) <= within)]
        parts = [
            f"{text} {_listed(times)}"
            for text, times in (("none at", missing), ("others at", extra))
            if times
        ]
        raise SoundError(
            f"There are {len(found)} onsets, for {len(wanted)} expected: {'; '.join(parts)}", audio
        )


def assert_sounds_like(source: Source, expected: Source, *, tolerance: float = TOLERANCE) -> None:
    """In each octave and moment, their spectra differ by less than so many dB of what is there."""
    audio, other = checked_audio(source), checked_audio(expected)
    is_shaped_alike = (audio.sample_rate, audio.channels) == (other.sample_rate, other.channels)
    if not is_shaped_alike or abs(audio.seconds - other.seconds) > _LENGTH_SECONDS:
        raise SoundError(f"The sound is {audio!r}, not {other!r}", audio, other)
    db, seconds, hz, channel = worst_difference(audio.samples.T, other.samples.T, audio.sample_rate)
    if db > finite("tolerance", tolerance):
        where = f"at {seconds:.2f} s, around {hz:.0f} Hz, on channel {channel}"
        raise SoundError(
            f"The sound differs {where}: by {db:.1f} dB, where {tolerance:g} is allowed",
            audio,
            other,
        )
