"""Measurements of sound, which share no code with the package."""

import numpy as np


def sine(frequency, seconds, rate=48000, level=0.5):
    return (level * np.sin(2 * np.pi * frequency * np.arange(round(seconds * rate)) / rate)).astype(
        np.float32
    )


def part(audio, start, stop=None, channel=0):
    rate = audio.sample_rate
    return audio.samples[round(start * rate) : stop and round(stop * rate), channel]


def rms(samples):
    return float(np.sqrt(np.mean(np.square(samples, dtype=np.float64))))


def db(ratio):
    return 20 * np.log10(max(ratio, 1e-12))


def frequency(samples, rate=48000):
    """The strongest partial, in Hz."""
    size = 1 << 20
    spectrum = np.abs(np.fft.rfft(samples * np.hanning(len(samples)), size))
    return np.argmax(spectrum) * rate / size


def cents(measured, expected):
    return abs(1200 * np.log2(measured / expected))


def roughness(samples):
    """The largest second difference: tiny for a low sine, and as large as the step at a click."""
    return float(np.abs(np.diff(samples.astype(np.float64), 2)).max())


def pitch_shift(a, b, rate):
    """How many cents `b`'s long-term spectrum lies above `a`'s."""
    from scipy.signal import welch

    grid = 100 * 2 ** (np.arange(0, 6000, 2) / 1200)
    curves = []
    for samples in (a, b):
        frequencies, power = welch(samples, rate, nperseg=16384)
        curve = np.interp(grid, frequencies, 10 * np.log10(power + 1e-20))
        curves.append(curve - np.convolve(curve, np.ones(201) / 201, "same"))
    match = np.correlate(curves[1][100:-100], curves[0][100:-100], "full")
    return 2 * (np.argmax(match) - len(match) // 2)


def place_in(original, excerpt, rate):
    """The second of `original` at which `excerpt` fits best, sample for sample."""
    from scipy.signal import fftconvolve

    match = fftconvolve(original, excerpt[::-1], "valid")
    energy = fftconvolve(original**2, np.ones(len(excerpt)), "valid")
    return np.argmax(match / np.sqrt(np.maximum(energy, 0) + 1e-6)) / rate


def error_db(result, wanted):
    return db(rms(result - wanted) / rms(wanted))


def spectrum_centre(samples, rate=48000):
    power = np.abs(np.fft.rfft(samples * np.hanning(len(samples)))) ** 2
    return float(power @ np.fft.rfftfreq(len(samples), 1 / rate) / power.sum())


def hit_times(samples, rate=48000):
    """The seconds at which the treble leaps up, for hits that are at least 50 ms apart."""
    treble = np.abs(np.diff(samples, 4))
    loud = np.flatnonzero(treble > 0.25 * treble.max())
    return (loud[np.diff(loud, prepend=-rate) > 0.05 * rate] + 4) / rate


def peak_db(samples):
    return db(np.abs(samples).max())


def band(samples, low, high, rate=48000):
    """What lies between two frequencies. Either may be None."""
    from scipy.signal import butter, sosfilt

    kind = "band" if low and high else "high" if low else "low"
    edges = [low, high] if low and high else low or high
    return sosfilt(butter(8, edges, kind, fs=rate, output="sos"), samples, axis=0)


def decay_time(samples, rate=48000, top=-10, bottom=-40):
    """Seconds to fall 60 dB, from the slope of the energy that is still to come."""
    left = np.cumsum(np.square(samples[::-1], dtype=np.float64))[::-1]
    level = 10 * np.log10(left / left[0] + 1e-30)
    frames = np.flatnonzero((level < top) & (level > bottom))
    return -60 / np.polyfit(frames / rate, level[frames], 1)[0]


def partial(samples, hz, rate=48000):
    """The amplitude at one frequency."""
    window = np.blackman(len(samples))
    turning = np.exp(-2j * np.pi * hz * np.arange(len(samples)) / rate)
    return float(2 * abs((samples * window) @ turning) / window.sum())
