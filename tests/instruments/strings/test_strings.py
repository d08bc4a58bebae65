"""pluck, strum and karplus_strong."""

import numpy as np
import pytest
from scipy.signal import lfilter

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.instruments import karplus_strong, pluck, strum
from supercollider_toolkit.runtime.handles import impl

from ...support import measure
from ...support.corners import corners
from ...support.pitches import fundamental, hertz, tuning_and_decay
from ..rig import side_by_side

E1, C7, C8 = 28, 96, 108


@pytest.mark.parametrize("rate", [44100, 48000, 96000])
def test_every_note_is_in_tune_and_rings_as_long_as_asked(rate, engine):
    notes = range(E1, C8 + 1)
    heard = side_by_side(pluck, [{"note": note} for note in notes], 0.7, rate=rate, engine=engine)
    for note, sound in zip(notes, heard, strict=True):
        cents, decay = tuning_and_decay(sound, hertz(note), rate)
        assert abs(cents) < 0.1, note
        assert decay == pytest.approx(3, rel=0.03), note
        assert -12 < measure.peak_db(sound) < -6, note


@pytest.mark.parametrize(("decay", "brightness"), [(0.5, 0), (0.5, 1), (30, 0), (30, 1), (8, 0.5)])
def test_neither_depends_on_decay_or_brightness(decay, brightness):
    notes = range(E1, (C8 if decay < 10 else C7) + 1, 4)
    settings = [{"note": note, "decay": decay, "brightness": brightness} for note in notes]
    for note, sound in zip(notes, side_by_side(pluck, settings, 0.7, rate=44100), strict=True):
        cents, measured = tuning_and_decay(sound, hertz(note), 44100)
        assert abs(cents) < 1, note
        assert measured == pytest.approx(decay, rel=0.1), note


def test_a_loop_of_several_periods_rings_at_its_harmonics_alone(engine):
    notes = range(90, C8 + 1, 2)
    heard = side_by_side(pluck, [{"note": note} for note in notes], 1, rate=44100, engine=engine)
    for note, sound in zip(notes, heard, strict=True):
        power = np.abs(np.fft.rfft(sound * np.blackman(len(sound)))) ** 2
        harmonic = np.arange(len(power)) / hertz(note)
        astray = (np.abs(harmonic - harmonic.round()) > 0.02) | (harmonic < 0.5)
        assert 10 * np.log10(power[astray].sum() / power.sum()) < -40, note


@pytest.mark.parametrize("note", [E1, 60, C8])
def test_it_starts_at_once_has_no_dc_and_frees_itself(note, engine):
    audio = sc.render(lambda: pluck(note=note, decay=1), engine=engine)
    sound = audio.samples[:, 0]
    assert 1.3 < audio.seconds < 1.4
    assert np.argmax(np.abs(sound) > 0.05) < 48
    assert measure.partial(sound, 0) < 1e-4
    assert measure.peak_db(sound[-480:]) < -90


def test_a_release_damps_it_in_its_time_without_a_click(engine):
    audio = sc.render(lambda: pluck(freq=220, decay=20, release=0.4, dur=1), engine=engine)
    assert audio.seconds < 1.6
    assert tuning_and_decay(measure.part(audio, 1), 220, 48000)[1] == pytest.approx(0.4, rel=0.03)
    assert measure.peak_db(measure.band(audio.samples[:, 0], 8000, None)[40000:]) < -80


def test_the_pick_leaves_out_the_harmonics_that_have_a_node_under_it():
    settings = [{"freq": 200, "pick": 1 / node, "noise": 0} for node in (2, 5)]
    for node, sound in zip((2, 5), side_by_side(pluck, settings, 0.3), strict=True):
        below, at, above = (measure.partial(sound, 200 * (node + side)) for side in (-1, 0, 1))
        assert at < min(below, above) / 20


def test_brightness_and_velocity_brighten_it_and_amp_does_not():
    settings = [{}, {"brightness": 0.1}, {"brightness": 0.9}, {"velocity": 0.2}, {"amp": 0.6}]
    heard = side_by_side(pluck, [each | {"noise": 0} for each in settings], 0.3)
    usual, dull, bright, soft, loud = heard

    def treble(sound):
        return measure.db(measure.partial(sound, 14 * 220) / measure.partial(sound, 220))

    assert treble(dull) < treble(usual) - 10 < treble(bright) - 15
    assert treble(soft) < treble(usual) - 6
    assert measure.partial(soft, 220) / measure.partial(usual, 220) == pytest.approx(0.25, rel=0.1)
    assert np.allclose(loud, 2 * usual, atol=1e-6)


@pytest.mark.parametrize("note", [40, 64, 98])
def test_it_bends_and_slides_as_it_rings(note, engine):
    def play(bent, slid):
        sc.sleep(0.2)
        bent.ctl(bend=2, over=0.2)
        slid.ctl(note=note - 7)

    heard = side_by_side(pluck, [{"note": note, "decay": 4}] * 2, 1.3, engine=engine, then=play)
    for sound, end in zip(heard, (note + 2, note - 7), strict=True):
        cents, decay = tuning_and_decay(sound[28800:], hertz(end), 48000)
        assert abs(cents) < 1
        assert decay == pytest.approx(4, rel=0.1)
        before = np.abs(fundamental(sound[:9600], hertz(note), 48000)[1][-1])
        assert np.abs(fundamental(sound[28800:], hertz(end), 48000)[1][0]) > before / 4


def test_its_decay_can_change_as_it_rings(engine):
    def mute(string):
        sc.sleep(0.5)
        string.ctl(decay=0.6)

    (sound,) = side_by_side(pluck, [{"decay": 10}], 1, engine=engine, then=mute)
    assert tuning_and_decay(sound[24000:], 220, 48000)[1] == pytest.approx(0.6, rel=0.03)


@pytest.mark.parametrize("instrument", [pluck, karplus_strong])
def test_every_corner_is_bounded(instrument, engine):
    settings = corners(instrument, amp=1)
    heard = side_by_side(instrument, settings, 0.4, rate=44100, engine=engine)
    for sound, corner in zip(heard, settings, strict=True):
        assert np.abs(sound).max() < 6, corner


@pytest.mark.parametrize("up", [False, True])
def test_a_strum_spreads_its_notes_and_damps_them_together(up):
    def piece():
        sc.bpm(120)
        channels = iter(range(0, 6, 2))
        played = strum(
            ["a3", 61, "e4"],
            0.4,
            up=up,
            dur=2,
            instrument=lambda **controls: pluck(**controls, out=next(channels)),
        )
        assert [round(impl(each).values["freq"]) for each in played] == [220, 277, 330]

    heard = sc.render(piece, channels=6).samples[:, ::2].T
    for index, (sound, note) in enumerate(
        zip(heard, [57, 61, 64][:: -1 if up else 1], strict=True)
    ):
        assert np.flatnonzero(sound)[0] == pytest.approx(4800 * index, abs=2)
        assert measure.partial(sound[14400:48000], hertz(note)) > 0.01
        fall = measure.rms(sound[52000:53600]) / measure.rms(sound[46400:48000])
        assert measure.db(fall) == pytest.approx(-30, abs=4)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["e3"], "list of notes"), ([60], "list of notes"), ([[60], -1], "spread"), ([["h"]], "'h'")],
)
def test_a_strum_says_what_is_wrong(arguments, message):
    with pytest.raises(UsageError, match=message):
        sc.render(lambda: strum(*arguments))


def table_of(engine, **controls):
    """With the DC filter undone: frames now, and those N and N + 1 before, for N = 100."""
    (sound,) = side_by_side(karplus_strong, [controls | {"freq": 478}], 0.15, engine=engine)
    pole = 1 - 2 * np.pi * 6 / 48000
    sound = lfilter([1, -pole], [pole, -pole], sound.astype(np.float64))
    if "blend" in controls:  # a drum has died by the end, which shows the filter's first state
        sound -= sound[-1]
    return sound[110:1440], sound[10:1340], sound[9:1339]


def test_the_plain_algorithm_is_the_lectures(engine):
    now, old, older = table_of(engine, attenuation=0.9)
    assert now.std() > 0.02
    assert np.allclose(now, 0.9 * (old + older) / 2, atol=1e-4)


def test_its_pitch_is_half_a_frame_flat_and_it_frees_itself():
    audio = sc.render(lambda: karplus_strong(freq=960))
    assert audio.seconds < 2
    assert abs(tuning_and_decay(audio.samples[:, 0], 48000 / 50.5, 48000)[0]) < 0.1


def test_the_drum_flips_frames_by_chance(engine):
    now, old, older = table_of(engine, attenuation=1, blend=0.7)
    assert np.allclose(np.abs(now), np.abs(old + older) / 2, atol=1e-4)
    assert np.mean(now * (old + older) > 0) == pytest.approx(0.7, abs=0.05)


def test_a_stretched_string_averages_by_chance(engine):
    now, old, older = table_of(engine, attenuation=1, stretch=4)
    copied, averaged = (np.abs(now - each) < 1e-4 for each in (old, (old + older) / 2))
    assert (copied | averaged).all()
    assert averaged.mean() == pytest.approx(0.25, abs=0.05)
