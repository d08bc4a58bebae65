import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import clap, hat, kick, kit, open_hat, snare, tom

from ...support import measure
from ...support.corners import corners

DRUMS = [kick, snare, clap, hat, open_hat, tom]


def hits(calls, apart, **options):
    """The left channel of each (drum, controls). The render ends only if all free themselves."""

    def piece():
        for drum, controls in calls:
            drum(**controls)
            sc.sleep(apart)

    audio = sc.render(piece, **options)
    return [measure.part(audio, at * apart, (at + 1) * apart) for at in range(len(calls))]


def test_each_drum_has_its_level_at_every_sample_rate_and_no_dc(engine):
    energies = []
    for rate in (44100, 48000, 96000):
        heard = hits([(drum, {}) for drum in DRUMS] * 3, 1.5, sample_rate=rate, engine=engine)
        for hit in heard:
            assert -13 < measure.peak_db(hit) < -5.5
            assert abs(hit.mean()) < 1e-6
            assert abs(hit[0]) < 0.01
            assert not hit[-100:].any()
        energies.append(np.reshape([measure.rms(hit) for hit in heard], (3, -1)).mean(axis=0))
    assert measure.db((np.max(energies, axis=0) / np.min(energies, axis=0)).max()) < 1.5


@pytest.mark.parametrize("decay", [0.3, 1.5])
def test_decay_is_the_time_to_fall_60_db(engine, decay):
    for hit in hits([(drum, {"decay": decay}) for drum in DRUMS], 2.5, engine=engine):
        assert measure.decay_time(hit) == pytest.approx(decay, rel=0.1)


def test_the_skins_settle_on_their_notes(engine):
    notes = [(kick, 41.2), (kick, 80), (tom, 98), (tom, 220), (snare, 200)]
    heard = hits([(drum, {"freq": hz, "decay": 1}) for drum, hz in notes], 1.5, engine=engine)
    for hit, (_, hz) in zip(heard, notes, strict=True):
        assert measure.cents(measure.frequency(hit[19200:38400]), hz) < 10


def test_punch_snap_and_cutoff_brighten():
    pairs = [
        (kick, "punch", 0, 1),
        (tom, "punch", 0, 1),
        (snare, "snap", 0.1, 0.9),
        (clap, "cutoff", 800, 2400),
        (hat, "cutoff", 2500, 10000),
    ]
    heard = hits([(drum, {name: value}) for drum, name, *ends in pairs for value in ends], 1.5)
    centres = [measure.spectrum_centre(np.pad(hit[:2400], (2400, 0))) for hit in heard]
    assert np.min(np.divide(centres[1::2], centres[::2])) > 1.4


def test_a_clap_is_four_bursts():
    claps = np.array(hits([(clap, {"decay": 0.05})] * 20, 0.25))
    loudness = np.sqrt(np.square(claps[:, :2400]).reshape(20, 50, 48).mean(axis=(0, 2)))
    is_loud = loudness > 0.4 * loudness.max()
    assert np.flatnonzero(np.diff(is_loud, prepend=0) == 1) == pytest.approx([0, 9, 21, 31], abs=1)


def test_dur_chokes_an_open_hat():
    assert 0.1 < sc.render(lambda: open_hat(dur=0.1)).seconds < 0.2


def test_every_corner_stays_near_amp(engine):
    calls = [(drum, corner) for drum in DRUMS for corner in corners(drum)]

    def piece():
        for drum, corner in calls:
            drum(**corner, amp=1, dur=0.15)
            sc.sleep(0.25)

    audio = sc.render(piece, sample_rate=44100, engine=engine)
    for at, call in enumerate(calls):
        assert 0.25 < np.abs(measure.part(audio, at / 4, (at + 1) / 4)).max() < 1.6, call


def test_the_kit_has_every_drum_by_name_and_cannot_be_changed():
    assert all(kit[drum.name] is drum for drum in DRUMS)
    short = [kit[word] for word in ("bd", "sn", "sd", "cp", "hh", "oh")]
    assert short == [kick, snare, snare, clap, hat, open_hat]
    with pytest.raises(TypeError):
        kit["bd"] = tom
