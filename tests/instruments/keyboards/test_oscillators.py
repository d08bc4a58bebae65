import numpy as np
import pytest
from scipy.signal import hilbert

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import oscillator

from ...support import measure
from ...support.corners import corners
from ..rig import side_by_side

PARTIALS = {
    "sine": [1, 0, 0, 0, 0],
    "triangle": [1, 0, 1 / 9, 0, 1 / 25],
    "square": [1, 0, 1 / 3, 0, 1 / 5],
    "sawtooth": [1, 1 / 2, 1 / 3, 1 / 4, 1 / 5],
}


@pytest.mark.parametrize("rate", [44100, 96000])
def test_each_wave_has_its_partials_its_level_and_no_dc(rate, engine):
    settings = [{"wave": wave, "note": "a3"} for wave in (*PARTIALS, "noise")]
    heard = side_by_side(oscillator, settings, 1, rate=rate, engine=engine)
    for note in heard:
        assert -12 < measure.peak_db(note) < -6
        assert measure.partial(note[rate // 4 :], 0, rate) < 2e-3
    for note, wanted in zip(heard, PARTIALS.values(), strict=False):
        levels = np.array([measure.partial(note, 220 * n, rate) for n in range(1, 6)])
        assert levels / levels[0] == pytest.approx(wanted, abs=0.005)
    assert 6000 < measure.spectrum_centre(heard[-1], rate) < 9500


@pytest.mark.parametrize("hz", [700, 2900, 5100, 11_100])
def test_no_wave_aliases(hz):
    heard = side_by_side(oscillator, [{"wave": wave, "freq": hz} for wave in PARTIALS], 0.5)
    # The triangle's filter brings out the faint, low errors of Saw's table.
    for note, most in zip(heard, (-100, -48, -57, -60), strict=True):
        power = np.abs(np.fft.rfft(note[12000:] * np.blackman(12000))) ** 2
        harmonic = np.fft.rfftfreq(12000, 1 / 48000) / hz
        astray = np.abs(harmonic - harmonic.round()) * hz > 40
        assert 10 * np.log10(power[astray].sum() / power.sum()) < most


def test_the_envelope_has_its_four_parts(engine):
    shape = {"attack": 0.2, "decay": 0.6, "sustain": 0.25, "release": 0.5, "dur": 1}
    (note,) = side_by_side(oscillator, [shape | {"wave": "sine", "amp": 1}], 2, engine=engine)
    level = np.abs(hilbert(note))[[4800, 9600, 19200, 43200]]
    assert level == pytest.approx([0.5, 1, 0.25 + 0.075, 0.25], abs=0.01)
    assert measure.decay_time(note[48000:]) == pytest.approx(0.5, rel=0.05)


def test_with_no_sustain_it_dies_away_unreleased(engine):
    pluck = sc.render(lambda: oscillator(sustain=0, decay=0.6), engine=engine)
    assert 0.6 < pluck.seconds < 0.9
    assert measure.decay_time(pluck.samples[:, 0]) == pytest.approx(0.6, rel=0.05)


@pytest.mark.parametrize("sweep", [2, -2])
def test_the_filter_moves_by_its_sweep_and_back(sweep):
    tone = {"wave": "sine", "freq": 1000, "amp": 1, "cutoff": 1000}
    (note,) = side_by_side(oscillator, [tone | {"sweep": sweep, "sweep_attack": 0.5}], 1.5)
    level = np.abs(hilbert(note))[[960, 23500, 67200]]
    octaves = sweep * np.array([960, 23500, 0]) / 24000
    assert level == pytest.approx(1 / (1 + 4**-octaves) ** 2, rel=0.03, abs=2e-4)


def test_the_vibrato_is_as_wide_and_fast_as_asked():
    (note,) = side_by_side(oscillator, [{"wave": "sine", "vibrato": 50, "vibrato_rate": 4}], 1.2)
    phase = np.unwrap(np.angle(hilbert(note)))[4800:52801:240]
    cents = 1200 * np.log2(np.diff(phase) * 200 / (2 * np.pi * 440))
    assert measure.partial(cents, 4, 200) == pytest.approx(50, abs=1)


def test_starts_ends_and_sudden_changes_make_no_click():
    changes = [{"amp": 0.05}, {"amp": 0.3}, {"freq": 165}, {"wave": "square"}, {"sustain": 0.3}]
    changes += [{"cutoff": 80}, {"cutoff": 250}, {"resonance": 0.9}, {"vibrato": 100}]

    def piece():
        voice = oscillator(freq=110, cutoff=200, attack=0.005)
        for change in changes:
            sc.sleep(0.1037)
            voice.ctl(**change)
        sc.sleep(0.1)
        voice.release()

    left = sc.render(piece).samples[:, 0]
    assert measure.peak_db(left) > -20
    assert measure.peak_db(measure.band(np.pad(left, (0, 480)), 6000, None)) < -70


@pytest.mark.parametrize("wave", [0, 2, 4])
def test_every_corner_is_bounded(wave):
    settings = corners(oscillator, attack=0.001, amp=1, wave=wave)
    for note, corner in zip(
        side_by_side(oscillator, settings, 0.3, rate=44100), settings, strict=True
    ):
        assert np.abs(note).max() < 3.5, corner
