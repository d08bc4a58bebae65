import numpy as np
import pytest

import supercollider_toolkit as sc

from ..support import measure


def test_samples_are_float32_frames_by_channels():
    audio = sc.Audio([0, 0.5, 1], 8000)
    assert (audio.samples.shape, audio.samples.dtype, audio.seconds) == (
        (3, 1),
        "float32",
        3 / 8000,
    )
    assert sc.Audio(np.array([-32768, 16384], np.int16), 8000).samples.tolist() == [[-1], [0.5]]


def test_the_plot_shows_the_tone_at_its_frequency_and_level():
    spectrogram = sc.Audio(measure.sine(1500, 1), 48000).plot().axes[1].collections[0]
    column = spectrogram.get_array()[:, 700]
    edges = spectrogram.get_coordinates()[:, 0, 1]
    assert edges[np.argmax(column)] < 1500 < edges[np.argmax(column) + 1]
    assert column.max() == pytest.approx(-6, abs=0.1)
