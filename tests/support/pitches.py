"""Measurements of pitch, which share no code with the package."""

import numpy as np
from scipy.signal import fftconvolve


def hertz(note):
    return 440 * 2 ** ((np.asarray(note) - 69) / 12)


def fundamental(samples, hz, rate, cycles=8):
    """The complex amplitude of the partial near `hz`, a hundred times a second or so."""
    window = np.blackman(round(cycles * rate / hz))
    turned = samples * np.exp(-2j * np.pi * hz * np.arange(len(samples)) / rate)
    amplitude = 2 * fftconvolve(turned, window / window.sum(), "valid")
    hop = min(rate // 200, len(window) // 8)
    return (np.arange(0, len(amplitude), hop) + len(window) / 2) / rate, amplitude[::hop]


def tuning_and_decay(samples, hz, rate):
    """The cents by which the fundamental is sharp, and its seconds to fall by 60 dB."""
    times, amplitude = fundamental(samples.astype(np.float64), hz, rate)
    kept = (np.abs(amplitude) > np.abs(amplitude).max() / 100) & (times > times[0] + 0.02 + 2 / hz)
    slope = np.polyfit(times[kept], np.unwrap(np.angle(amplitude[kept])), 1)[0]
    fall = np.polyfit(times[kept], 20 * np.log10(np.abs(amplitude[kept])), 1)[0]
    return 1200 * np.log2(1 + slope / (2 * np.pi * hz)), -60 / fall


def track(samples, rate, lowest=70, highest=1400, window=0.03, hop=0.005):
    """Times, and MIDI notes that are NaN where there is no clear pitch. It is YIN."""
    size, longest = round(window * rate), round(rate / lowest)
    starts = np.arange(0, len(samples) - size - longest - 2, round(hop * rate))
    lags, notes = np.arange(longest + 2), np.full(len(starts), np.nan)
    for index, start in enumerate(starts):
        frame = samples[start : start + size + longest + 1].astype(np.float64)
        energy = np.cumsum(np.append(0, frame**2))
        energy = energy[lags + size] - energy[lags]
        distance = energy[0] + energy - 2 * fftconvolve(frame, frame[:size][::-1], "valid")
        score = distance * lags / (np.cumsum(distance) + 1e-12)
        dips = (
            (score[1:-1] <= score[:-2]) & (score[1:-1] < score[2:]) & (lags[1:-1] > rate / highest)
        )
        dips = 1 + np.flatnonzero(dips & (score[1:-1] < 0.1))
        if len(dips) and energy[0] > 1e-5 * size:
            lag = dips[np.argmax(score[dips] < score[dips].min() + 0.02)]
            before, here, after = distance[lag - 1 : lag + 2]
            period = lag + (before - after) / (2 * (before + after - 2 * here))
            notes[index] = 69 + 12 * np.log2(rate / period / 440)
    return (starts + size / 2) / rate, notes
