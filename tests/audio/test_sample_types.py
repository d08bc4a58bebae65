import array

import numpy as np
import pytest
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ToolkitWarning
from supercollider_toolkit.instruments import player

from ..support import measure

SINE = measure.sine(440, 0.1, level=0.3)


def stored_as(dtype):
    half = 2.0 ** (8 * np.dtype(dtype).itemsize - 1)
    return np.round((SINE.astype(float) + (np.dtype(dtype).kind == "u")) * half).astype(dtype)


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("kind", ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8"])
def test_integers_of_every_type_and_byte_order_are_scaled(order, kind):
    step = max(2.0 ** (1 - 8 * int(kind[1])), 1e-7)
    assert sc.Audio(stored_as(order + kind), 48000).samples[:, 0] == approx(SINE, abs=step)


def test_every_way_in_scales_them(tmp_path):
    stored, audio = stored_as("u1"), sc.Audio([0], 48000)
    audio.samples = stored[:, None]
    audio.save(tmp_path / "a.wav")
    for sound in (stored, list(stored), array.array("B", stored), audio, tmp_path / "a.wav"):
        heard = sc.render(lambda sound=sound: player(sc.sample(sound), amp=1)).samples
        assert np.abs(heard).max() == approx(0.3, abs=0.01)


def test_pythons_own_ints_keep_their_values():
    for values in ([0, 1, -1, 2], (0, 3), range(3), [[1, 0], [0, 2]], np.array([1, 0, -1])):
        assert sc.Audio(values, 48000).samples.ravel().tolist() == np.ravel(values).tolist()


def test_short_samples_in_a_long_type_get_a_warning():
    with pytest.warns(ToolkitWarning, match=r"up to 9830, are silent.*astype"):
        sc.Audio(stored_as("i2").astype("i8"), 48000)
