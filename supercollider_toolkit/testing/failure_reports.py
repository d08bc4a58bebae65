"""Saving a failed test's sound, and a picture of it. It needs no matplotlib."""

import struct
import zlib
from pathlib import Path

import numpy as np

from ..analysis.spectra import Array
from ..audio import Audio
from ..audio.clip import keep
from ..errors import ToolkitError

_WIDTH, _HEIGHT, _WAVE_HEIGHT = 1000, 200, 60
_LOWEST_HZ, _RANGE_DB, _DIFFERENCE_DB = 30, 90, 12
_HEAT = np.array([(0, 0, 0), (80, 18, 123), (183, 55, 121), (252, 137, 97), (252, 253, 191)])
_SIGNED = np.array([(60, 140, 255), (0, 0, 0), (255, 70, 50)])


def write_report(folder: Path, audio: Audio, expected: Audio | None) -> str:
    """Save the sounds and their picture, and return what to tell the user."""
    sounds = {"actual": audio} | ({"expected": expected} if expected else {})
    sounds = {
        name: Audio(np.nan_to_num(each.samples, posinf=1, neginf=-1), each.sample_rate)
        for name, each in sounds.items()
    }
    picture = folder / ("difference.png" if expected else "actual.png")
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in ("actual.png", "difference.png", "expected.wav"):
            (folder / name).unlink(missing_ok=True)
        for name, sound in sounds.items():
            keep(sound, folder / f"{name}.wav")
        picture.write_bytes(_png(_drawn(list(sounds.values()))))
    except (OSError, ToolkitError) as error:
        return f"The sound could not be kept in {folder}: {error}"
    rows = "its waveform and spectrogram"
    if expected:
        rows = "the sound, what was expected, and where it is louder (red) or quieter (blue)"
    return f"The sound is in {folder}\n{picture.name} shows {rows}"


def _drawn(sounds: list[Audio]) -> Array:
    seconds = max(max(each.seconds for each in sounds), 1e-3)
    top = max(each.sample_rate for each in sounds) / 2
    levels = [_levels(each, seconds, top) for each in sounds]
    rows = []
    for sound, level in zip(sounds, levels, strict=True):
        rows += [_wave(sound, seconds), _coloured(level / _RANGE_DB + 1, _HEAT)]
    if len(sounds) > 1:
        rows.append(_coloured((levels[0] - levels[1]) / _DIFFERENCE_DB / 2 + 0.5, _SIGNED))
    return np.vstack([np.pad(row, [(0, 3), (0, 0), (0, 0)], constant_values=128) for row in rows])


def _starts(sound: Audio, seconds: float) -> Array:
    return (np.arange(_WIDTH) * seconds * sound.sample_rate / _WIDTH).astype(int)


def _padded(sound: Audio, seconds: float, margin: int) -> Array:
    missing = round(seconds * sound.sample_rate) - len(sound.samples)
    return np.pad(sound.samples, [(margin, margin + missing + 1), (0, 0)])


def _wave(sound: Audio, seconds: float) -> Array:
    samples, starts = _padded(sound, seconds, 0), _starts(sound, seconds)
    low = np.minimum.reduceat(samples.min(axis=1), starts)
    high = np.maximum.reduceat(samples.max(axis=1), starts)
    heights, row = np.linspace(1, -1, _WAVE_HEIGHT)[:, None], 1 / _WAVE_HEIGHT
    return _coloured(0.9 * ((heights >= low - row) & (heights <= high + row)), _HEAT)


def _levels(sound: Audio, seconds: float, top: float) -> Array:
    """In dB, with the treble at the top."""
    size = round(sound.sample_rate * 0.04)
    window, places = np.hanning(size), _starts(sound, seconds)[:, None] + np.arange(size)
    channels = _padded(sound, seconds, size // 2 + 1).T
    power = np.mean([np.abs(np.fft.rfft(each[places] * window)) ** 2 for each in channels], axis=0)
    bins = np.minimum(np.geomspace(_LOWEST_HZ, top, _HEIGHT) * size / sound.sample_rate, size // 2)
    rows = np.maximum.reduceat(power, bins.round().astype(int).clip(0, size // 2), axis=1).T[::-1]
    level: Array = 10 * np.log10(rows / (window.sum() / 2) ** 2 + 10 ** (-_RANGE_DB / 10))
    return level


def _coloured(values: Array, colours: Array) -> Array:
    stops = np.linspace(0, 1, len(colours))
    planes = [np.interp(values, stops, part) for part in colours.T]
    return np.stack(planes, axis=-1).astype(np.uint8)


def _png(pixels: Array) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", pixels.shape[1], len(pixels), 8, 2, 0, 0, 0)
    data = b"IDAT" + zlib.compress(b"".join(b"\0" + row.tobytes() for row in pixels))
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, (header, data, b"IEND")))
