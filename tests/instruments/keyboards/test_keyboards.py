"""bass, lead, pad and keys."""

import numpy as np
import pytest
from scipy.signal import hilbert

import supercollider_toolkit as sc
from supercollider_toolkit.instruments import bass, keys, lead, pad

from ...support import measure
from ...support.corners import corners

KEYBOARDS = [bass, lead, pad, keys]
STEADY = {bass: {"sweep": 0}, lead: {"detune": 0, "vibrato": 0}, pad: {"detune": 0}, keys: {}}


def notes(calls, dur, apart, **options):
    def piece():
        for instrument, controls in calls:
            instrument(**controls, dur=dur)
            sc.sleep(apart)

    audio = sc.render(piece, **options)
    return [measure.part(audio, at * apart, (at + 1) * apart) for at in range(len(calls))]


@pytest.mark.parametrize("rate", [44100, 48000, 96000])
def test_default_notes_are_in_tune_at_a_level_that_leaves_room(engine, rate):
    calls = [(each, {"release": 0.2}) for each in KEYBOARDS]
    heard = notes(calls, 2, 2.5, sample_rate=rate, engine=engine)
    for note, hz in zip(heard, (55, 440, 220, 261.63), strict=True):
        assert -12 < measure.peak_db(note) < -6
        held = note[rate // 2 : 2 * rate]
        assert measure.partial(held, 0, rate) < 1e-3
        fundamental = measure.band(held, None, 1.3 * hz, rate)
        assert measure.cents(measure.frequency(fundamental, rate), hz) < 5


def test_attack_and_release_take_their_times(engine):
    shape = {"note": 69, "attack": 0.4, "release": 0.5}
    calls = [(each, STEADY[each] | shape) for each in (bass, lead, pad)]
    calls.append((keys, shape | {"decay": 30, "brightness": 0}))
    for note in notes(calls, 0.6, 1.5, engine=engine):
        half, whole = (measure.rms(note[at - 480 : at + 480]) for at in (9600, 19200))
        assert half / whole == pytest.approx(0.5, abs=0.06)
        assert measure.decay_time(note[28800:]) == pytest.approx(0.5, rel=0.07)


@pytest.mark.parametrize("instrument", KEYBOARDS)
def test_starts_ends_and_sudden_changes_make_no_click(instrument, engine):
    dull = {"brightness": 0.2, "decay": 0.9} if instrument is keys else {"cutoff": 200}
    changes = [{"amp": 0.05}, {"amp": 0.3}, {"freq": 165}, {"freq": 82}]
    if instrument is keys:
        dull, changes = {"brightness": 0}, [*changes, {"pan": 1}]
    else:
        changes += [{"cutoff": 80}, {"cutoff": 250}, {"resonance": 0.9}, {"resonance": 0}]

    def piece():
        voice = instrument(**STEADY[instrument] | dull, freq=110, attack=0.005, release=0.05)
        for change in changes:
            sc.sleep(0.1037)
            voice.ctl(**change)
        sc.sleep(0.1)
        voice.release()

    left = sc.render(piece, engine=engine).samples[:, 0]
    assert measure.peak_db(left) > -20
    assert measure.peak_db(measure.band(np.pad(left, (0, 480)), 6000, None)) < -70


def test_the_ladder_falls_24_db_an_octave_and_resonates():
    tone = STEADY[lead] | {"freq": 100}
    settings = [{"cutoff": 20000}, {"cutoff": 500}, {"cutoff": 500, "resonance": 1}]
    wide, dull, sharp = notes([(lead, tone | {"resonance": 0} | each) for each in settings], 1, 2)

    def gain(note, hz):
        return measure.db(measure.partial(note[:48000], hz) / measure.partial(wide[:48000], hz))

    for hz in (500, 1000, 2000):
        assert gain(dull, hz) == pytest.approx(-40 * np.log10(1 + (hz / 500) ** 2), abs=1)
    assert gain(sharp, 500) > 12


def test_the_bass_filter_sweeps_down():
    swept, still = notes([(bass, {"sweep": sweep}) for sweep in (4, 0)], 1, 1.5)
    early, late = (
        [measure.rms(measure.band(note, 2000, None)[span]) for note in (swept, still)]
        for span in (slice(0, 2400), slice(38400, 48000))
    )
    assert early[0] > 10 * early[1]
    assert late[0] == pytest.approx(late[1], rel=0.05)


def test_the_leads_vibrato_comes_in_late_and_is_as_wide_as_asked():
    (note,) = notes([(lead, {"detune": 0, "vibrato": 50})], 2, 2.5)
    phase = np.unwrap(np.angle(hilbert(measure.band(note, 300, 600))))
    cents = 1200 * np.log2(np.diff(phase[:96000:480]) * 100 / (2 * np.pi * 440))
    assert np.abs(cents[8:18]).max() < 3
    assert np.ptp(cents[100:190]) == pytest.approx(100, abs=6)


def test_keys_brighten_with_amp_and_die_away_unreleased(engine):
    soft, hard = (
        sc.render(lambda amp=amp: keys(amp=amp, decay=1), engine=engine) for amp in (0.08, 0.5)
    )
    centres = [measure.spectrum_centre(measure.part(note, 0, 0.1)) for note in (soft, hard)]
    assert centres[1] > 1.7 * centres[0]
    assert 1 < hard.seconds < 1.4
    assert measure.decay_time(soft.samples[:, 0]) == pytest.approx(1, rel=0.12)


@pytest.mark.parametrize("hz", [700, 1250, 2900, 5100])
def test_high_hard_keys_do_not_alias(hz):
    (note,) = notes([(keys, {"freq": hz, "amp": 1, "brightness": 1, "decay": 30})], 0.3, 1)
    power = np.abs(np.fft.rfft(note[:12000] * np.blackman(12000))) ** 2
    harmonic = np.fft.rfftfreq(12000, 1 / 48000) / hz
    astray = np.abs(harmonic - harmonic.round()) * hz > 40
    assert 10 * np.log10(power[astray].sum() / power.sum()) < -50


@pytest.mark.parametrize("instrument", KEYBOARDS)
def test_every_corner_is_bounded(instrument, engine):
    calls = [(instrument, each) for each in corners(instrument, attack=0.001, release=0.01, amp=1)]
    for note, call in zip(
        notes(calls, 0.2, 0.25, sample_rate=44100, engine=engine), calls, strict=True
    ):
        assert np.abs(note).max() < 6, call
