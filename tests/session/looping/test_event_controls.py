"""The controls that `sc.play` gives each note, heard in renders."""

import itertools
from functools import partial

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.instruments import kit
from supercollider_toolkit.patterns import saw

from ...support import measure
from ...support.sounds import click, level, tone
from ..sounds.test_effect import value_at
from .test_counting import last_heard
from .test_loop import hits


def amps(piece, **options):
    return [amp for _, amp in hits(piece, **options)]


def calls(notes, **controls):
    seen = []
    sc.render(lambda: sc.play(lambda **given: seen.append(given), notes, **controls), 0.1)
    return seen


def test_an_events_own_control_wins_over_plays_and_a_rest_leaves_it():
    assert amps(lambda: sc.play(click, sc.pattern("x*3").ctl(amp="0.1 ~ 0.3"), amp=0.2)) == [
        0.1,
        0.2,
        0.3,
    ]


@pytest.mark.parametrize(
    ("sound", "controls", "first"),
    [
        (click, {}, 0.5),
        (click, {"amp": 0.4}, 0.4),
        (partial(click, amp=0.8), {"gain": 0.5}, 0.4),
        (click, {"velocity": "0.5"}, 0.25),
        (lambda amp=0.2: click(amp=amp), {}, 0.2),
    ],
)
def test_gain_multiplies_the_level_that_a_note_would_have_had(sound, controls, first):
    echoes = sc.pattern("x").echo(2, 1 / 4, 0.5)
    assert hits(lambda: sc.play(sound, echoes, **controls)) == [(0, first), (1, first / 2)]


def test_jux_is_heard_beside_amp_and_pan():
    def piece():
        sc.play(click, sc.pattern("x ~").jux(lambda p: p.rev()), amp=0.25, pan=0.2)

    left, right = (hits(piece, channel=channel) for channel in (0, 1))
    assert [[at for at, amp in side if amp > 0.01] for side in (left, right)] == [[0], [2]]


@pytest.mark.parametrize(
    "play",
    [
        lambda: sc.play(tone, "a4", legato="<0.25 1>"),
        lambda: sc.play(tone, sc.pattern("a4").ctl(legato=0.25), legato=1),
        lambda: sc.play(tone, "a4", clip=0.25),
        lambda: sc.play(tone, "a4", legato=lambda: 0.25),
    ],
)
def test_legato_is_a_control_like_any_other(play):
    assert last_heard(sc.render(play)) == pytest.approx(1.05, abs=0.01)


def test_a_chord_takes_one_value_of_a_generator_and_its_end_ends_the_notes():
    def piece():
        levels = iter([0.1, 0.2, 0.3])
        for _ in range(2):
            sc.sleep(sc.play(click, "[x,x] x", amp=levels))

    assert hits(piece) == [(0, 0.2), (2, 0.2), (4, 0.6)]


def test_a_function_is_called_on_each_notes_beat_and_a_continuous_pattern_is_sampled():
    notes = sc.pattern("c4 e4").ctl(a=itertools.count(), b=lambda: sc.now() or None)
    assert calls(notes, c=saw) == [
        {"note": "c4", "a": 0, "c": 0},
        {"note": "e4", "a": 1, "b": 2, "c": 0.5},
    ]


def test_a_function_that_names_an_argument_still_gets_a_function_or_a_generator_whole():
    def play(pick, levels, sound=None):
        sound(amp=pick() * next(levels))

    def piece():
        sc.play(play, "x x", pick=lambda: 0.5, levels=iter([0.2, 0.4]), sound=click)

    assert amps(piece) == [0.1, 0.2]


def test_a_control_goes_to_the_sounds_of_a_kit_that_have_it():
    sounds = {"a": click, "b": level, "c": tone}
    audio = sc.render(lambda: sc.play(sounds, "a b", value=0.1, amp=0.3, freq=100), 4)
    assert (audio.samples[0, 0], value_at(audio, 2.5)) == pytest.approx((0.3, 0.1))


def test_a_control_that_no_sound_of_a_kit_has_is_an_error_and_nothing_is_played():
    def piece():
        with pytest.raises(ControlError, match=r"No sound of the kit has 'decai'.*'decay'"):
            sc.play(kit, sc.pattern("bd sn").ctl(decai="~ 1"))

    assert hits(piece, 1) == []


def test_a_kits_lists_numbers_and_gains():
    several = [partial(click, amp=each) for each in (0.1, 0.2, 0.3)]
    sounds = {"a": several, "808": several, 909: click}
    notes = sc.pattern("a a:1 808 808:2 909:1 a:1:0.5 a:-1").ctl(n="2 ~!6")
    assert amps(lambda: sc.play(sounds, notes)) == [0.3, 0.2, 0.1, 0.3, 0.5, 0.1, 0.3]
    assert amps(lambda: sc.play(several, "x*2", n="1 1.6")) == [0.2, 0.3]


def test_sound_picks_the_player_and_the_value_is_then_its_note():
    both = sc.stack("a ~", sc.pattern("~ a3").ctl(sound="b"))
    audio = sc.render(lambda: sc.play({"a": click, "b": tone}, both))
    assert audio.samples[0, 0] == 0.5
    assert measure.frequency(measure.part(audio, 2.2, 3.5)) == pytest.approx(220, abs=0.1)


def test_cycles_fits_a_sample_once_and_follows_the_loops_speed():
    def piece():
        sound = sc.sample(np.full(24_000, 0.25))
        sc.loop(lambda: sc.play(sound, cycles=0.5), speed=2, times=1)

    assert last_heard(sc.render(piece)) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize(
    ("play", "message"),
    [
        (lambda: sc.play(tone, "c3:0.5"), "note:gain"),
        (lambda: sc.play(kit, "bd:1:2:3"), "an index and a gain"),
        (lambda: sc.play(kit, [{"amp": 1}]), "plays its keys"),
        (lambda: sc.play([tone], "c4"), "pick one of the sounds"),
        (lambda: sc.play(tone, saw), "segment"),
        (lambda: sc.play(tone, "c3", sound="bd"), "give play a kit"),
        (lambda: sc.play(level, gain=0.5), "no control 'gain'"),
        (lambda: sc.play(tone, gain=0.5, amp=sc.lfo(0, 1)), "gain multiplies amp"),
        (lambda: sc.play(tone, legato="-1"), "legato must be 0 or more"),
    ],
)
def test_what_cannot_be_played_is_named(play, message):
    with pytest.raises(UsageError, match=message):
        sc.render(play, 0.1)


def test_a_bank_can_be_a_keyword_of_play():
    banks = {"soft_bd": partial(click, amp=0.1), "loud_bd": partial(click, amp=0.4)}
    assert hits(lambda: sc.play(banks, "bd bd", bank="soft loud")) == [(0, 0.1), (2, 0.4)]
