"""Plotting a sound's waveform and spectrogram."""

from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from .frames import Samples

_COLUMNS = 1500
_RANGE_DB = 90


def draw(samples: Samples, sample_rate: int, new_figure: Callable[..., Figure]) -> Figure:
    figure = new_figure(figsize=(10, 5), layout="constrained")
    wave, spectrum = figure.subplots(2, sharex=True, height_ratios=(1, 2))
    wave.set_ylabel("amplitude")
    spectrum.set(xlabel="seconds", ylabel="Hz")
    if not len(samples):
        return figure
    starts = np.linspace(0, len(samples), min(_COLUMNS, len(samples)), endpoint=False).astype(int)
    times = starts / sample_rate
    for channel in samples.T:
        low, high = np.minimum.reduceat(channel, starts), np.maximum.reduceat(channel, starts)
        band = wave.fill_between(times, low, high, alpha=0.6)
        band.set_edgecolor(band.get_facecolor())

    size = 1 << round(np.log2(sample_rate * 0.04))
    window = np.hanning(size)
    places = starts[:, None] + np.arange(size) - size // 2
    inside = (places >= 0) & (places < len(samples))
    power = sum(
        np.abs(np.fft.rfft(channel[places * inside] * inside * window)) ** 2
        for channel in samples.T
    )
    level = 10 * np.log10(power / samples.shape[1] / (window.sum() / 2) ** 2 + 1e-20)
    frequencies = np.fft.rfftfreq(size, 1 / sample_rate)
    image = spectrum.pcolormesh(
        times, frequencies[1:], level.T[1:], vmin=-_RANGE_DB, vmax=0, cmap="magma"
    )
    spectrum.set(yscale="log", ylim=(30, sample_rate / 2))
    figure.colorbar(image, ax=spectrum, label="dB")
    return figure
