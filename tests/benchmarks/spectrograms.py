"""Draws docs/stretching.jpg: one made-up recording at half speed, by each method.

python -m tests.benchmarks.spectrograms
"""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from scipy.signal import spectrogram

import supercollider_toolkit as sc
from supercollider_toolkit.studio.stretching import METHODS

from . import stretch_score as scorer

SPEED = 0.5
# The scene, the FFT size that shows its faults, the top in kHz, and the seconds of the result.
VIEWS = {
    "a chord": (lambda rate: scorer.chord(rate, 0)[0], 8192, 0.7, (4, 7)),
    "a voice": (lambda rate: scorer.voice(rate, 0), 1024, 3.5, (4, 5.2)),
    "both, and drums": (lambda rate: scorer.mix(rate, 0), 256, 12, (3.9, 5.1)),
}

if __name__ == "__main__":
    figure = Figure((11, 10), layout="constrained")
    grid = figure.subplots(len(METHODS) + 1, len(VIEWS), sharex="col", sharey="col")
    for column, (title, (scene, size, top, (first, last))) in zip(
        grid.T, VIEWS.items(), strict=True
    ):
        source = sc.Audio(scene(1), scorer.SR)
        results = {method: sc.stretch(source, SPEED, method=method) for method in METHODS}
        sounds = {"ideal": scene(SPEED)} | {
            key: each.samples[:, 0] for key, each in results.items()
        }
        column[0].set_title(title)
        column[-1].set_xlabel("seconds")
        for axes, row, (name, sound) in zip(column, grid, sounds.items(), strict=True):
            part = sound[round(first * scorer.SR) : round(last * scorer.SR)]
            hz, times, power = spectrogram(
                part, scorer.SR, "blackman", size, size * 7 // 8, 2 * size, scaling="spectrum"
            )
            decibels = 10 * np.log10(power[hz < top * 1000] + 1e-20)
            extent = (times[0], times[-1], 0, top)
            axes.imshow(
                decibels, "magma", vmin=-85, vmax=-25, aspect="auto", origin="lower", extent=extent
            )
            row[0].set_ylabel(f"{name}\nkHz")
    figure.savefig(Path(__file__).parents[2] / "docs/stretching.jpg", dpi=90)
