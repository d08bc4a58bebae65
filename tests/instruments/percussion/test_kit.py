"""The drums beyond kick, snare, clap and hats, and how the whole kit fits together."""

from itertools import combinations

import numpy as np
import pytest
from scipy.signal import lfilter

from supercollider_toolkit import instruments
from supercollider_toolkit.instruments import (
    conga,
    cowbell,
    crash,
    guiro,
    kit,
    ride,
    rim,
    shaker,
    tambourine,
    triangle,
    whistle,
    woodblock,
)

from ...support import measure
from ...support.corners import corners
from ..rig import side_by_side
from .test_drums import hits

TOMS = [kit[name] for name in ("lt", "mt", "ht")]
STRUCK = [*TOMS, conga, rim, woodblock, cowbell, triangle, crash, ride, shaker, tambourine]
EVERY = list(dict.fromkeys(kit.values()))


def loudness_db(hit):
    """Of its first 0.4 s, weighted as in ITU-R BS.1770."""
    shelved = lfilter([1.53512, -2.69170, 1.19839], [1, -1.69066, 0.73248], hit[:19200])
    return measure.db(measure.rms(lfilter([1, -2, 1], [1, -1.990047, 0.990072], shelved)))


def test_the_kit_has_strudels_names():
    names = "rim rs lt mt ht cr rd cb sh tb perc hc ch ho"
    sounds = "rim rim low_tom mid_tom high_tom crash ride cowbell shaker tambourine conga hat hat"
    assert [kit[name].name for name in names.split()] == [*sounds.split(), "open_hat"]
    assert all(kit[drum.name] is drum is getattr(instruments, drum.name) for drum in EVERY)


def test_each_has_its_level_at_every_sample_rate_and_no_dc(engine):
    drums, energies = [*STRUCK, guiro, whistle], []
    for rate in (44100, 48000, 96000):
        heard = hits([(drum, {}) for drum in drums], 4.2, sample_rate=rate, engine=engine)
        for hit, drum in zip(heard, drums, strict=True):
            assert (-17 if drum is whistle else -13) < measure.peak_db(hit) < -5.5, drum
            assert abs(hit.mean()) < 1e-6
            assert abs(hit[0]) < 0.01
            assert not hit[-100:].any()
        energies.append([np.square(hit).sum() / rate for hit in heard])
    assert 10 * np.log10(np.max(energies, axis=0) / np.min(energies, axis=0)).max() < 1.5


def test_none_is_louder_than_the_kick_or_quieter_than_the_hat():
    levels = dict(zip(EVERY, map(loudness_db, hits([(d, {}) for d in EVERY], 4.2)), strict=True))
    assert max(levels.values()) == levels[kit["bd"]]
    assert min(levels.values()) > levels[kit["hh"]] - 1


@pytest.mark.parametrize("decay", [0.4, 1.5])
def test_decay_is_the_time_to_fall_60_db(decay):
    for hit, drum in zip(hits([(d, {"decay": decay}) for d in STRUCK], 2.5), STRUCK, strict=True):
        assert measure.decay_time(hit) == pytest.approx(decay, rel=0.15), drum


def test_any_two_differ_by_a_third_of_an_octave_or_in_length_or_in_noisiness():
    def features(hit):
        start = np.pad(hit[:9600], (9600, 0))
        power = np.sort(np.abs(np.fft.rfft(start * np.hanning(19200))) ** 2)[::-1]
        bins_with_half_the_power = 1 + np.searchsorted(power.cumsum(), power.sum() / 2)
        energy = np.square(hit).cumsum()
        found = (
            measure.spectrum_centre(start),
            energy.searchsorted(0.9 * energy[-1]),
            bins_with_half_the_power,
        )
        return np.log2(found) / [1 / 3, 0.6, 1.5]

    # `tom` lies between two of the three.
    drums = [drum for drum in EVERY if drum is not kit["tom"]]
    heard = dict(zip(drums, map(features, hits([(d, {}) for d in drums], 4.2)), strict=True))
    for one, other in combinations(drums, 2):
        assert np.abs(heard[one] - heard[other]).max() > 1, (one.name, other.name)


def test_those_with_a_pitch_have_it(engine):
    notes = [(drum, {"decay": 2}, hz) for drum, hz in zip(TOMS, (87, 123, 175), strict=True)]
    notes += [(each, {"freq": 400, "decay": 2}, 400) for each in (conga, rim, woodblock, cowbell)]
    notes += [
        (triangle, {"freq": 1000}, 4070),
        (whistle, {"trill": 0, "bend": 0, "length": 2}, 2300),
    ]
    heard = hits([note[:2] for note in notes], 3.5, engine=engine)
    for hit, (drum, _, hz) in zip(heard, notes, strict=True):
        assert measure.cents(measure.frequency(hit[38400:57600]), hz) < 10, drum


def test_cutoff_and_snap_brighten_and_the_rides_bell_rings():
    pairs = [(each, "cutoff", 3000, 7000) for each in (crash, ride, shaker, tambourine)]
    pairs += [(guiro, "cutoff", 1500, 3000)]
    pairs += [(conga, "snap", 0, 1)]
    heard = hits([(drum, {name: value}) for drum, name, *ends in pairs for value in ends], 4.2)
    centres = [measure.spectrum_centre(np.pad(hit[:9600], (9600, 0))) for hit in heard]
    assert np.min(np.divide(centres[1::2], centres[::2])) > 1.15
    bow, bell = (
        measure.partial(hit[:9600], 2969)
        for hit in side_by_side(ride, [{"bell": 0}, {"bell": 1}], 0.3)
    )
    assert bell > 5 * bow


def test_a_crash_darkens_as_it_dies():
    (hit,) = hits([(crash, {})], 4)
    assert measure.spectrum_centre(hit[72000:96000]) < 0.8 * measure.spectrum_centre(hit[:12000])


def test_a_guiro_scrapes_at_its_rate():
    (hit,) = hits([(guiro, {"attack": 0.001, "decay": 4, "rate": 40})], 1)
    level = np.abs(hit[:24000])
    assert measure.frequency(measure.band(level, 20, 200)) == pytest.approx(44, abs=1)


@pytest.mark.parametrize("drum", [*STRUCK[2:], guiro, whistle], ids=lambda drum: drum.name)
def test_every_corner_stays_near_amp(drum):
    settings = [corner | {"amp": 1} for corner in corners(drum)]
    for hit, corner in zip(side_by_side(drum, settings, 1.1, rate=44100), settings, strict=True):
        assert 0.25 < np.abs(hit).max() < 1.6, corner
