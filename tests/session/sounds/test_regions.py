"""A sample's `end`, reverse, pitch, envelope, and `beats` with `rate`."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError
from supercollider_toolkit.instruments import (
    granulator,
    player,
    psola,
    sampler,
    stretcher,
    vocoder,
    wsola,
)
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure
from .test_slices import drumming

TONE = measure.sine(97, 1)
HITS = drumming([0, 0.25, 0.5, 0.75], 1)
NOISE = np.random.default_rng(1).uniform(-0.5, 0.5, 48000).astype(np.float32)
STRETCHERS = [stretcher, vocoder, wsola, granulator, psola]
FADE = 96


def heard(sound, seconds=None, instrument=player, delay=0.0, **controls):
    def piece():
        sc.sleep(delay)
        instrument(sc.sample(sound), **controls)

    return sc.render(piece, seconds).samples[round(delay * 48000) :, 0]


def in_a_row(sound, count, order=None, instrument=player, **options):
    sample = sc.sample(sound)

    def piece():
        for index in order or range(count):
            instrument(sample, position=index / count, end=(index + 1) / count)
            sc.sleep(sample.seconds / count)

    return sc.render(piece, sample.seconds + 0.1, **options).samples


def length(samples):
    return np.flatnonzero(np.abs(samples) > 1e-4)[-1] / 48000


@pytest.mark.parametrize("instrument", [player, sampler])
@pytest.mark.parametrize("delay", [0, 0.0007])
def test_a_region_is_played_frame_for_frame_and_then_ends(instrument, delay):
    played = heard(NOISE, 1, instrument, delay, position=0.2501, end=0.6003)
    wanted = NOISE[12005:28814]
    assert np.abs(played[FADE : len(wanted)] - wanted[FADE:]).max() < 1e-6
    assert not played[len(wanted) + FADE + 1 :].any()
    assert len(heard(NOISE, end=0.1)) < 0.3 * 48000


@pytest.mark.parametrize("count", [4, 7, 64])
@pytest.mark.parametrize("sound", [TONE, HITS, HITS + TONE / 4], ids=["tone", "hits", "both"])
def test_neighbouring_regions_add_up_to_the_sample(sound, count, engine):
    stereo = np.stack([sound, -sound / 2], axis=1)
    assert np.abs(in_a_row(stereo, count, engine=engine)[:48000] - stereo).max() < 1e-5


def test_regions_of_a_real_break_at_another_sample_rate_join_up(data):
    audio = sc.Audio.load(data / "tempo/loop_breakbeat.ogg")
    whole = sc.render(sc.sample(audio), audio.seconds).samples
    joined = in_a_row(audio, 15, sample_rate=audio.sample_rate)[: len(audio.samples)]
    assert np.abs(joined - audio.samples).max() < 1e-4
    levels = [
        [measure.rms(each[at : at + 240]) for at in range(0, len(whole) - 480, 240)]
        for each in (whole, in_a_row(audio, 16))
    ]
    assert levels[1] == pytest.approx(levels[0], rel=0.1, abs=0.002)


@pytest.mark.parametrize("instrument", [player, sampler, *STRETCHERS])
def test_cuts_through_a_held_tone_do_not_click(instrument):
    played = in_a_row(TONE, 9, [3, 1, 7, 2, 2, 5], instrument)[:, 0]
    assert measure.rms(played[:32000]) > 0.3
    assert measure.roughness(np.pad(played, 2)) < 0.002
    assert length(played) == pytest.approx(6 / 9 + 0.001, abs=0.0011)


@pytest.mark.parametrize("rate", [1, 0.5, 0.919, 2])
def test_an_attack_at_a_cut_is_whole_and_is_not_heard_in_the_part_before(rate):
    played = heard(HITS, 1, position=0.25, end=0.5, rate=rate)
    uncut = heard(HITS[11000:][1000:], 0.1, rate=rate)
    assert measure.error_db(played[4:480], uncut[4:480]) < -50
    assert np.abs(played[round(11500 / rate) :]).max() < 1e-3


@pytest.mark.parametrize("instrument", [stretcher, vocoder, wsola, granulator])
def test_a_stretchers_regions_join_up(instrument):
    sound = HITS / 2 + TONE / 2
    assert measure.error_db(in_a_row(sound, 8, None, instrument)[:47000, 0], sound[:47000]) < -25


@pytest.mark.parametrize("instrument", STRETCHERS)
def test_a_stretched_region_lasts_by_its_rate_and_keeps_its_pitch(instrument):
    sound = np.concatenate([measure.sine(hz, 0.5) for hz in (220, 330, 440)])
    played = heard(sound, 1.5, instrument, position=1 / 3, end=2 / 3, rate=0.5)
    assert length(played) == pytest.approx(1.001, abs=0.002)
    assert measure.frequency(played[9600:38400]) == pytest.approx(330, rel=0.02)


@pytest.mark.parametrize(
    ("controls", "first", "stop"),
    [
        ({"reverse": 1}, 0, 48000),
        ({"reverse": 1, "position": 0.5}, 24000, 48000),
        ({"speed": -1, "begin": 0.5}, 24000, 48000),
        ({"rate": -1, "end": 0.5}, 0, 24000),
        ({"rate": -1, "position": 0.25, "end": 0.5}, 12000, 24000),
        ({"start": 0.5, "finish": 0.25}, 12000, 24000),
        ({"beats": 1, "rate": -1, "loop": 0, "position": 0.25}, 12000, 48000),
        ({"rate": -1, "position": 0.25, "pitch": 0}, 0, 12001),
    ],
)
def test_backwards(controls, first, stop):
    played, wanted = heard(NOISE, 1.1, **controls), NOISE[first:stop][::-1]
    assert np.abs(played[FADE : len(wanted)] - wanted[FADE:]).max() < 1e-6
    assert not played[len(wanted) + FADE + 1 :].any()


def test_reversed_twice_is_forwards():
    assert np.abs(heard(NOISE, 1, reverse=1, rate=-1) - NOISE).max() < 1e-6


@pytest.mark.parametrize(
    ("controls", "semitones"),
    [
        ({"pitch": 7}, 7),
        ({"rpitch": -12}, -12),
        ({"note": "c5"}, 12),
        ({"note": 69, "root": "a3", "pitch": 1, "rate": 0.5}, 1),
        ({"note": 96}, 36),
    ],
)
def test_a_pitch_changes_the_speed_too(controls, semitones):
    played, ratio = heard(measure.sine(440, 1), 2.1, **controls), 2 ** (semitones / 12)
    assert measure.cents(measure.frequency(played[:4800]), 440 * ratio) < 2
    assert length(played) == pytest.approx(1 / ratio, abs=0.003)


def test_a_note_leaves_a_stretchers_speed():
    played = heard(measure.sine(440, 1), 1.5, vocoder, note="g4")
    assert measure.cents(measure.frequency(played[12000:36000]), 440 * 2 ** (7 / 12)) < 2
    assert length(played) == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize("instrument", [player, stretcher])
def test_a_rate_multiplies_that_of_beats_and_still_follows_the_tempo(instrument):
    def piece():
        instrument(sc.sample(HITS), beats=4, rate=2)
        sc.sleep(1.25)
        sc.bpm(120)

    loud = np.flatnonzero(np.abs(sc.render(piece, 2).samples[:, 0]) > 0.2)
    times = loud[np.diff(loud, prepend=-48000) > 4800] / 48000
    assert times == pytest.approx([0, 0.5, 1, 1.375, 1.625, 1.875], abs=2e-3)
    once = heard(HITS, 3, instrument, beats=4, rate=2, loop=0, position=0.25, end=0.75)
    assert measure.hit_times(once) == pytest.approx([0, 0.5], abs=2e-3)
    assert length(heard(TONE, 3, instrument, beat_stretch=2)) == pytest.approx(2, abs=0.1)


@pytest.mark.parametrize("is_paged", [False, True])
@pytest.mark.parametrize("reverse", [0, 1])
def test_a_loop_repeats_its_region_on_the_exact_frame(monkeypatch, reverse, is_paged):
    if is_paged:
        monkeypatch.setattr(sample_data, "_MOST_FRAMES_WHOLE", 1000)
    laps = heard(NOISE, 3, position=0.2501, end=0.3, loop=1, reverse=reverse)
    wanted = NOISE[12005:14400][:: 1 - 2 * reverse]
    laps = laps[: 60 * len(wanted)].reshape(60, -1)
    assert np.abs(laps[:, FADE:] - wanted[FADE:]).max() < 1e-6


@pytest.mark.parametrize("rate", [1, 0.77, -1.3])
@pytest.mark.parametrize("ends", [(0.31, 0.4), (0, 0.37), (0.8, 1), (0, 1)])
def test_a_loop_does_not_click(rate, ends):
    sound = measure.sine(97.3, 1.1)[100:48100]
    played = heard(sound, 2.5, position=ends[0], end=ends[1], loop=1, rate=rate)
    assert measure.rms(played[-24000:]) > 0.33
    assert measure.roughness(played[FADE:]) < 0.012


def test_a_loop_keeps_its_attack_and_a_seamless_one_is_left_whole():
    laps = heard(HITS, 1, position=0.25, end=0.5, loop=1).reshape(4, -1)
    assert np.abs(laps - HITS[12000:24000]).max() < 1e-3
    assert np.abs(heard(TONE, 3, end=1, loop=1) - np.tile(TONE, 3)).max() < 1e-5


@pytest.mark.parametrize("rate", [1, 0.5])
def test_a_stretchers_loop_has_only_the_hits_of_its_region(rate):
    sound = HITS * np.repeat([1, 0.5, 0.5, 2], 12000).astype(np.float32)
    played = heard(sound, 1.9 / rate, stretcher, position=0.25, end=0.75, loop=1, rate=rate)
    assert measure.hit_times(played) == pytest.approx(np.arange(8) / 4 / rate, abs=3e-3)
    assert np.abs(played).max() < 0.35


@pytest.mark.parametrize("rate", [1, 0.5, 1.5, -1])
@pytest.mark.parametrize("instrument", STRETCHERS)
def test_no_grain_of_a_loop_reads_beyond_its_region(instrument, rate):
    outside = measure.sine(3000, 0.25)
    sound = np.concatenate([outside, measure.sine(197, 0.5), outside])
    played = heard(sound, 2, instrument, position=0.25, end=0.75, loop=1, rate=rate)
    power = np.abs(np.fft.rfft(played)) ** 2
    assert power[2 * 2500 :].sum() < 1e-4 * power.sum()
    assert measure.rms(played) > 0.3


def test_the_ends_can_be_moved_as_it_plays():
    def piece():
        tape = sc.sample(TONE)(position=0.1, end=0.9)
        sc.sleep(0.2)
        tape.ctl(position=0.5)
        sc.sleep(0.2)
        tape.ctl(finish=0.6)

    played = sc.render(piece, 1).samples[:, 0]
    assert measure.place_in(TONE, played[12000:16000], 48000) % (1 / 97) == pytest.approx(
        0.55 % (1 / 97), abs=1e-4
    )
    assert length(played) == pytest.approx(0.402, abs=0.002)
    assert measure.roughness(played) < 0.002


def test_attack_and_release_are_straight_lines():
    level = np.full(48000, 0.5, np.float32)
    shaped = heard(level, 1.1, attack=0.2, release=0.4)
    assert shaped[[4800, 9700, 28000, 38400, 47990]] == pytest.approx(
        [0.25, 0.5, 0.5, 0.25, 0], abs=0.005
    )
    released = heard(level, 1, dur=0.1, release=0.2)
    assert released[[4700, 9600, 14500]] == pytest.approx([0.5, 0.25, 0], abs=0.005)
    assert len(heard(level, dur=0, release=0.1)) < 0.3 * 48000


@pytest.mark.parametrize("instrument", [player, sampler, wsola])
def test_after_the_attack_it_decays_to_its_sustain(instrument):
    shaped = heard(measure.sine(1000, 1), 1, instrument, attack=0.1, decay=0.4, sustain=0.5)
    peaks = [np.abs(shaped[at : at + 48]).max() for at in (4900, 14400, 24100, 40000)]
    assert peaks == pytest.approx([0.5, 0.375, 0.25, 0.25], abs=0.01)


def test_a_decay_alone_ends_even_a_loop():
    shaped = heard(np.full(48000, 0.5, np.float32), loop=1, decay=0.2)
    assert shaped[[0, 4800]] == pytest.approx([0.5, 0.25], abs=0.005)
    assert len(shaped) / 48000 == pytest.approx(0.2, abs=0.01)
    assert measure.roughness(shaped[100:]) < 0.002


def test_an_empty_region_is_silent():
    assert not heard(NOISE, 0.1, position=0.5, end=0.5).any()
    assert not heard(NOISE, 0.1, position=0.5, end=0.5, loop=1).any()


def test_its_synth_is_the_instruments():
    def piece():
        assert stretcher(sc.sample(TONE), end=0.5).instrument is stretcher

    sc.render(piece, 0.1)


@pytest.mark.parametrize(
    ("play", "message"),
    [
        (lambda s: s(end=1.5), "end=1.5 is outside 0 to 1"),
        (lambda s: s(edn=0.5), "Did you mean 'end'"),
        (lambda s: s(sustain=2), "Write dur="),
        (lambda s: s(sustain=0, release=0.1), "sustain is the level to which a decay= falls"),
        (lambda s: s(pitch_stretch=4), r"stretcher\(sample, beats=4"),
        (lambda s: s(speed=2, rate=1), "speed stands for rate"),
        (lambda s: s(note=[60, 64]), "one note"),
        (lambda s: s(beats=2, rate=sc.lfo(1, 2)), "Beside beats, rate must be"),
        (lambda s: s().ctl(end=0.5), "only if it was started with one, such as end=1"),
        (lambda s: s(cut=1.5), "cut must be a whole number"),
    ],
)
def test_mistakes(play, message):
    with pytest.raises((ControlError, sc.errors.UsageError), match=message):
        sc.render(lambda: play(sc.sample(TONE)), 0.1)
