"""Loops offline, where every note is on its exact frame."""

import itertools
import random
import time
import weakref
from functools import partial

import numpy as np
import pytest
from numpy.random import rand

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, RenderError, UsageError
from supercollider_toolkit.runtime.stacks import slow_work
from supercollider_toolkit.session.looping.scheduler import LoopScheduler

from ...support import measure
from ...support.sounds import click, level, tone
from ..sounds.test_effect import gain, synths_over_time, value_at


def hits(piece, seconds=None, channel=0, **options):
    """Each click's second and level."""
    heard = sc.render(piece, seconds, **options).samples[:, channel]
    return [(round(at / 48000, 4), round(float(heard[at]), 4)) for at in np.flatnonzero(heard)]


def times(piece, seconds=None, **options):
    return [at for at, _ in hits(piece, seconds, **options)]


def pulse(amp, step=1.0, steps=1, **options):
    @sc.loop(**{"name": "pulse"} | options)
    def body():
        for _ in range(steps):
            click(amp=amp)
            yield step

    return body


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(LoopScheduler, "PATIENCE_LOOKS", 10)


def test_a_loop_starts_on_the_next_beat_and_stops_before_the_beat_it_is_stopped_on(engine):
    def piece():
        sc.bpm(120)
        sc.sleep(0.25)
        thirds = pulse(0.5, 1 / 3, 3)
        sc.sleep(2.75)
        thirds.stop()

    assert times(piece, engine=engine) == [round(0.5 + n / 6, 4) for n in range(6)]


@pytest.mark.parametrize(("quant", "first"), [(4, 4), (0, 1.25), (0.5, 1.5), ("bar", 3)])
def test_quant_sets_the_grid(quant, first):
    def piece():
        sc.meter(3)
        sc.sleep(1.25)
        pulse(0.5, quant=quant)

    assert times(piece, 5)[0] == first


def test_a_new_body_takes_over_at_the_next_pass():
    def piece():
        first = pulse(0.1, 1, 4)
        sc.sleep(1.5)
        assert pulse(0.2, 1, 2) is first
        sc.sleep(4.5)
        pulse(0.3)

    assert hits(piece, 8) == list(enumerate([0.1] * 4 + [0.2] * 2 + [0.3] * 2))


def test_a_body_with_no_last_line_gives_way_on_the_next_beat():
    def piece():
        @sc.loop
        def pulse():
            while True:
                click(amp=0.1)
                yield 0.5

        sc.sleep(1.25)

        @sc.loop
        def pulse():  # noqa: F811
            click(amp=0.2)
            yield 1

    assert hits(piece, 3) == [(0, 0.1), (0.5, 0.1), (1, 0.1), (1.5, 0.1), (2, 0.2)]


@pytest.mark.parametrize("good_steps", [0, 1, 3])
def test_when_a_body_raises_the_last_that_worked_plays_on_in_step(good_steps, warned):
    def piece():
        @sc.loop
        def tune():
            for amp in (0.1, 0.2):
                click(amp=amp)
                yield 1

        sc.sleep(2)

        @sc.loop
        def tune():  # noqa: F811
            for _ in range(good_steps):
                click(amp=0.9)
                yield 1
            click(amp=0.9)
            yield {}["missing"]

    wanted = [0.1, 0.2] * 4
    wanted[2 : 2 + good_steps] = [0.9] * good_steps
    assert hits(piece, 8) == list(enumerate(wanted))
    (message,) = warned()
    assert "'tune' failed, so its last working version plays on" in message
    assert message.count("File ") == 1
    assert message.endswith("""yield {}["missing"]\nKeyError: 'missing'""")


def test_a_failed_pass_leaves_no_note_hanging_or_to_come(warned):
    def piece():
        @sc.loop
        def broken():
            level()
            sc.play(click, "~ ~ ~ x")
            yield 1
            tone(frq=3)

    audio = sc.render(piece)
    assert audio.seconds == pytest.approx(3, abs=0.01)
    assert value_at(audio, 0.5) == 0.25
    assert not measure.part(audio, 1.1).any()
    assert "and has stopped" in warned()[0]
    assert "Did you mean 'freq'?" in warned()[0]


def test_the_only_body_that_has_worked_is_tried_again_and_reported_once(warned):
    def piece():
        @sc.loop
        def moody():
            click(amp=0.5 / (sc.now() not in (2, 4)))
            yield 2

    assert times(piece, 9) == [0, 6, 8]
    assert len(warned()) == 1


def spinning():
    while True:
        pass
    yield 1


def flooding():
    while True:
        click()
    yield 1


def swallowing():
    while True:
        try:  # noqa: SIM105
            time.sleep(0.01)
        except Exception:
            pass
    yield 1


def timeless():
    while True:
        yield 0


def hasty():
    yield 1e-9


@pytest.mark.parametrize("body", [spinning, flooding, swallowing, timeless, hasty, lambda: click()])
def test_a_body_that_never_yields_is_stopped_and_the_others_play_on(body, impatient, warned):
    def piece():
        sc.loop(body, quant=0)
        pulse(0.5)

    assert hits(piece, 3) == [(0, 0.5), (1, 0.5), (2, 0.5)]
    (message,) = warned()
    assert "never yields" in message
    assert "test_loop.py" in message


@pytest.mark.parametrize(
    ("wait", "complaint"),
    [(None, "not None"), (-1, "0 or more"), ("1", "not '1'"), (timeless(), "yield from")],
)
def test_a_wrong_yield_is_shown_on_its_line(wait, complaint, warned):
    def body():
        yield wait

    sc.render(lambda: sc.loop(body), 1)
    assert complaint in warned()[0]
    assert "    yield wait\n" in warned()[0]


def test_a_step_that_is_slow_to_load_is_not_taken_for_stuck(impatient, caplog):
    """Wherever the work is written: it is known by its mark, not by its file."""

    @slow_work
    def load():
        time.sleep(0.6)

    def body():
        load()
        click(amp=0.5)
        yield 4

    assert hits(lambda: sc.loop(body), 1) == [(0, 0.5)]
    assert not caplog.messages


def test_a_version_that_is_fallen_back_to_plays_where_the_failed_one_was_defined(warned):
    def piece():
        with gain(by=0.5):
            drums = pulse(0.8)
        sc.sleep(1.5)
        with gain(by=0.25):
            sc.loop(lambda: 1 / 0, name="pulse")
        sc.sleep(2)
        drums.mute()

    assert hits(piece, 6) == [(0, 0.4), (1, 0.4), (2, 0.2), (3, 0.2)]
    assert "last working version" in warned()[0]


def test_a_playing_loop_and_synth_last_even_if_no_variable_holds_them():
    def piece():
        pulse(0.5).count = 3
        playing = weakref.WeakSet([tone()])
        seen.append((sc.loops()["pulse"].count, len(playing)))

    seen = []
    sc.render(piece, 0.1)
    assert seen == [(3, 1)]


def test_each_loop_has_its_own_randomness():
    def piece(with_another):
        if with_another:

            @sc.loop
            def other():
                random.random(), np.random.random()
                yield 0.3

        @sc.loop
        def dice():
            click(amp=random.uniform(0.1, 0.5) + np.random.uniform(0, 0.5))
            yield 1

        sc.sleep(2)
        outside.append(random.random())

    outside = []
    alone, accompanied = (hits(lambda flag=flag: piece(flag), 6) for flag in (False, True))
    assert alone == accompanied
    assert len({amp for _, amp in alone}) == 6
    assert outside == [random.Random(0).random()] * 2
    assert hits(lambda: piece(False), 6, seed=1) != alone


def test_loops_run_in_the_order_of_their_beats_and_keep_their_own_time_and_effects():
    seen = []

    def piece():
        @sc.loop
        def quiet():
            with sc.fx(gain), sc.at(sc.now() + 0.25):
                yield 1
                seen.append(("quiet", sc.now()))
                click()
                yield 1

        @sc.loop
        def plain():
            sc.sleep(0.5)
            seen.append(("plain", sc.now()))
            click()
            yield 1

        sc.sleep(1.75)
        seen.append(("script", sc.now()))
        click()

    assert hits(piece, 2.5) == [(0.5, 0.5), (1.25, 0.25), (1.75, 0.5), (2, 0.5)]
    assert seen == [("plain", 0.5), ("quiet", 1.25), ("plain", 2), ("script", 1.75)]


def test_a_loop_keeps_one_effect_for_all_its_passes_and_frees_it_when_stopped():
    def piece():
        @sc.loop
        def busy():
            with sc.fx(gain, by=0.5):
                click()
                yield 0.05

        sc.sleep(2)
        busy.stop()

    counts = synths_over_time(piece, 4)
    assert (counts.max(), counts[-1]) == (3, 0)
    assert hits(piece) == [(round(n * 0.05, 4), 0.25) for n in range(40)]


def test_an_effect_whose_values_change_is_made_for_each_pass():
    def piece():
        @sc.loop
        def rising():
            with sc.fx(gain, by=sc.now() + 1):
                level(value=0.1, dur=1.5)
            yield 1

    audio = sc.render(piece, 3)
    assert [value_at(audio, at) for at in (1.25, 1.75, 2.25)] == pytest.approx([0.3, 0.2, 0.5])


def test_a_loop_defined_inside_an_effect_plays_through_it_until_it_is_defined_elsewhere():
    def piece():
        with sc.fx(gain):
            pulse(0.4, 2).ctl(amp=2)
        sc.sleep(3)
        last = pulse(0.4, 2)
        sc.sleep(2)
        last.stop()

    assert hits(piece) == [(0, pytest.approx(0.4, abs=0.01)), (2, 0.4), (4, 0.8)]
    assert synths_over_time(piece, 7)[-1] == 0


def test_the_mixer():
    def piece():
        left, right = pulse(0.1, name="left"), pulse(0.4, name="right")
        for change in (
            lambda: left.ctl(amp=2),
            right.mute,
            right.unmute,
            right.solo,
            right.stop,
            lambda: left.ctl(pan=-1),
        ):
            sc.sleep(0.5)
            change()
            sc.sleep(0.5)

    assert hits(piece, 7) == list(enumerate([0.5, 0.6, 0.2, 0.6, 0.4, 0.2, 0.2]))
    assert times(piece, 7, channel=1)[-1] == 5


def test_a_mute_on_the_beat_lets_nothing_of_that_beat_through_and_fades_what_is_held():
    def piece():
        @sc.loop
        def both():
            click(pan=-1)
            sc.sample([0, 0.5, 0, 0], 48000)(pan=-1)
            if sc.now() == 0:
                level(pan=1)
            yield 1

        sc.sleep(1)
        both.mute()
        sc.sleep(0.5)
        both.unmute()

    audio = sc.render(piece, 3)
    assert np.flatnonzero(audio.samples[:, 0]).tolist() == [0, 1, 96000, 96001]
    assert [value_at(audio, at, 1) for at in (0.9, 1.25, 1.75)] == [0.25, 0, 0.25]
    assert np.abs(np.diff(audio.samples[:, 1])).max() < 0.004


@pytest.mark.parametrize("everything", [True, False])
def test_a_stop_releases_what_is_held_and_the_loop_can_start_again(everything):
    def piece():
        @sc.loop
        def long():
            level()
            sc.play(click, "~ x ~ x", beats=4)
            yield 4

        sc.sleep(2)
        sc.stop() if everything else long.stop()
        assert (long.is_playing, sc.loops()) == (False, {})
        sc.sleep(2.5)
        long.start()
        assert sc.loops() == {"long": long}

    heard = sc.render(piece, 7).samples[:, 0]
    assert np.flatnonzero(heard > 0.5).tolist() == [48000, 6 * 48000]
    assert not heard[round(2.1 * 48000) : 5 * 48000].any()
    assert heard[-1] == 0.25


def test_with_no_length_a_loop_must_stop():
    def counted():
        @sc.loop
        def thrice():
            click()
            yield 1
            if sc.now() == 3:
                thrice.stop()

    assert times(counted) == [0, 1, 2]
    with pytest.raises(RenderError, match="the loop pulse is left running"):
        sc.render(lambda: pulse(0.5))


def test_a_script_that_keeps_itself_alive_renders():
    def sleeping():
        pulse(0.5)
        while True:
            sc.sleep(1)

    assert times(sleeping, 2) == times(lambda: (pulse(0.5), sc.wait()), 2) == [0, 1]


def test_a_tempo_ramp_moves_the_beats_smoothly():
    def piece():
        pulse(0.5)
        sc.sleep(2)
        sc.bpm(120, over=4)

    on_the_ramp = [2 + 4 * np.log(1 + beat / 4) for beat in range(5)]
    wanted = [0, 1, *on_the_ramp, on_the_ramp[-1] + 0.5]
    assert times(piece, 5.5) == pytest.approx(wanted, abs=1e-4)


def test_a_sample_keeps_to_its_beats_through_tempo_ramps():
    def piece():
        ticks = np.zeros(96000)
        ticks[23990:24011] = np.hanning(21)
        sc.sample(ticks, 48000)(beats=2, pan=-1)

        @sc.loop
        def metronome():
            yield 0.5
            click(pan=1)
            yield 1.5

        sc.bpm(150, over=16)
        sc.sleep(12)
        sc.bpm(70, over=8)

    left, right = sc.render(piece, 16).samples.T
    beats = np.flatnonzero(right)
    assert len(beats) > 10
    for frame in beats:
        assert abs(np.argmax(left[frame - 2000 : frame + 2000]) - 2000) < 48


def test_swing_delays_every_second_step():
    def piece():
        sc.swing(1 / 3)
        pulse(0.1, 0.5)
        pulse(0.2, 0.5, name="straight", swing=0)

    assert hits(piece, 1.2) == [(0, 0.3), (0.5, 0.2), (0.6667, 0.1), (1, 0.3)]


def test_swing_begins_on_the_beat_at_which_it_is_set():
    def piece():
        with sc.at(1):
            sc.swing(1 / 3)
        pulse(0.1, 0.5)

    assert hits(piece, 1.9) == [(0, 0.1), (0.5, 0.1), (1, 0.1), (1.6667, 0.1)]


def test_bars():
    def piece():
        sc.sleep(5)
        sc.meter(3)
        assert (sc.bar(), sc.next_bar(), sc.next_beat(2), sc.meter()) == (1.25, 8, 6, 4)
        sc.sleep(4.5)
        assert (sc.bar(), sc.next_bar(), sc.next_beat(), sc.meter()) == (2.5, 11, 10, 3)

    sc.render(piece, 0.1)


def test_play_takes_notes_kits_lists_and_patterned_controls():
    @sc.defsynth
    def shown(freq=1, amp=1):
        ug.Line.kr(0, 0, 0.01, done_action=2)
        return ug.Impulse.ar(0) * freq * amp

    def piece():
        @sc.loop
        def tune():
            yield sc.play(shown, "a4 [~ <a3 a5>]", beats=2, amp="1 2")

    assert hits(piece, 4) == [(0, 440), (1.5, 440), (2, 440), (3.5, 1760)]
    kit = {"a": lambda: click(amp=0.1), "b": lambda: click(amp=0.2)}
    assert hits(lambda: sc.play(kit, "a b")) == [(0, 0.1), (2, 0.2)]
    assert hits(lambda: sc.play(list(kit.values()), "1 2")) == [(0, 0.2), (2, 0.1)]
    with pytest.raises(UsageError, match="The kit has no 'c'"):
        sc.render(lambda: sc.play(kit, "c"))


def test_play_holds_a_note_for_its_step():
    audio = sc.render(lambda: sc.play(tone, "a4@3 ~", legato=0.5))
    assert np.flatnonzero(audio.samples[:, 0])[-1] / 48000 == pytest.approx(1.55, abs=0.01)


def test_mistakes_are_named():
    for piece, error, message in (
        (lambda: sc.loop(4), UsageError, "made from a function"),
        (lambda: sc.loop(lambda step: 0), UsageError, "no arguments.*'step'"),
        (lambda: pulse(0.5, quant="bars"), UsageError, "quant"),
        (lambda: pulse(0.5).ctl(volume=1), ControlError, "amp, pan, out"),
        (lambda: sc.swing(2), UsageError, "swing must be from"),
    ):
        with pytest.raises(error, match=message):
            sc.render(piece, 1)


def test_ctrl_c_in_a_body_ends_the_render():
    def interrupted():
        raise KeyboardInterrupt
        yield 1

    with pytest.raises(KeyboardInterrupt):
        sc.render(lambda: sc.loop(interrupted), 1)


def test_mutes_and_solos_happen_in_the_order_of_their_beats():
    def mutes():
        beat = pulse(0.5)
        with sc.at(4.5):
            beat.unmute()
        with sc.at(1.5):
            beat.mute()

    def solo():
        star = pulse(0.5, 4)
        with sc.at(2.5):
            star.solo()
        pulse(0.25, name="other")

    assert times(mutes, 7) == [0, 1, 5, 6]
    assert hits(solo, 5) == [(0, 0.75), (1, 0.25), (2, 0.25), (4, 0.5)]


@pytest.mark.parametrize("bpm", [60, 137])
def test_the_note_on_the_beat_of_an_unmute_is_whole_and_that_of_a_mute_is_left_out(bpm):
    def piece():
        sc.bpm(bpm)
        beat = sc.loop(lambda: (yield sc.play(click, "x*8", 8)))
        sc.sleep(2)
        beat.mute()
        sc.sleep(2)
        beat.unmute()
        sc.sleep(2)
        beat.stop()

    heard = hits(piece)
    assert [round(at * bpm / 60, 2) for at, _ in heard] == [0, 1, 4, 5]
    assert {amp for _, amp in heard} == {0.5}


def test_is_muted_and_is_solo_can_be_assigned():
    def piece():
        star = pulse(0.5)
        pulse(0.25, name="other")
        sc.sleep(0.5)
        star.is_muted = True
        assert (star.is_muted, star.is_solo) == (True, False)
        sc.sleep(1)
        star.is_muted, star.is_solo = False, True
        assert (star.is_muted, star.is_solo) == (False, True)

    assert hits(piece, 3) == [(0, 0.75), (1, 0.25), (2, 0.5)]


def test_the_others_are_back_on_the_beat_where_a_solo_loop_stops():
    def piece():
        pulse(0.25, name="other")
        star = pulse(0.5)
        star.solo()
        sc.sleep(2)
        star.stop()

    assert hits(piece, 4) == [(0, 0.5), (1, 0.5), (2, 0.25), (3, 0.25)]


def test_a_loop_that_another_defines_can_be_solo():
    def piece():
        pulse(0.25, name="other")

        @sc.loop
        def arranger():
            pulse(0.5).solo()
            yield 8

    assert hits(piece, 2) == [(0, 0.5), (1, 0.5)]


def _beats():
    while True:
        click()
        yield 1


def _inside_an_effect():
    with sc.fx(gain, by=1):
        while True:
            click()
            yield 1


def _cycling():
    for _, (amp, _) in enumerate(zip(itertools.cycle([0.5]), itertools.count(), strict=False)):
        for _ in range(3):
            click(amp=amp)
            yield 1


def _delegating():
    yield from _beats()


def _iterating():
    for beats in _beats():
        yield beats * 1


def _counting_to_four():
    for count in itertools.count(1):
        click()
        yield 1
        if count == 4:
            break


def _holding_a_cycle():
    amps = itertools.cycle([0.5])
    for _, amp in zip(range(4), amps, strict=False):
        click(amp=amp)
        yield 1


def _running_dry():
    left = iter(range(4))
    try:
        while True:
            next(left)
            click()
            yield 1
    except StopIteration:
        pass


@pytest.mark.parametrize(
    ("body", "beats"),
    [
        *((body, 2) for body in (_inside_an_effect, _cycling, _delegating, _iterating)),
        *((body, 4) for body in (_counting_to_four, _holding_a_cycle, _running_dry)),
    ],
)
def test_a_body_gives_way_before_its_end_only_if_it_has_none(body, beats):
    def piece():
        sc.loop(body, name="pulse")
        sc.sleep(1.5)
        pulse(0.25)

    assert [amp for _, amp in hits(piece, 6)] == [0.5] * beats + [0.25] * (6 - beats)


def test_a_body_that_gives_way_leaves_no_note_hanging():
    def piece():
        @sc.loop(name="pulse")
        def endless():
            level(value=0.25, dur=4)
            while True:
                note = level(value=0.5)
                yield 2
                note.release()

        sc.sleep(0.5)
        pulse(0)

    heard = sc.render(piece, 5)
    assert [value_at(heard, at) for at in (1.5, 2.5, 4.5)] == pytest.approx([0.75, 0.25, 0])


@pytest.mark.parametrize("pause", [0, 1])
def test_a_stopped_loop_that_is_defined_again_is_the_same_loop_with_a_fresh_mixer(pause):
    def piece():
        first = pulse(0.5)
        first.mute()
        first.ctl(amp=0)
        sc.sleep(2 - pause)
        sc.stop()
        sc.sleep(pause)
        pulse(0.25)
        sc.sleep(2)
        first.stop()

    assert hits(piece, 6) == [(2, 0.25), (3, 0.25)]


def test_start_takes_the_body_that_was_playing_and_not_one_that_failed(warned):
    def piece():
        beat = pulse(0.5)
        sc.sleep(0.5)
        pulse("loud")
        sc.sleep(1)
        beat.stop()
        sc.sleep(1.5)
        beat.start()

    assert times(piece, 5) == [0, 1, 3, 4]


def test_functions_imported_from_numpys_random_are_the_loops_own_too():
    def piece(draws):
        @sc.loop
        def heard():
            click(amp=rand())
            yield 1

        @sc.loop
        def other():
            rand(draws)
            yield 1

    assert hits(partial(piece, 0), 3) == hits(partial(piece, 5), 3)


def test_a_loop_has_the_name_and_the_help_of_its_function():
    def drums(step):
        """Four on the floor."""
        yield step

    def piece():
        made = sc.loop(partial(drums, step=2))
        assert (made.name, made.__doc__) == ("drums(step=2)", "Four on the floor.")

    sc.render(piece, 0.1)


def test_a_fade_goes_on_when_the_loop_moves_into_an_effect():
    def piece():
        pulse(0.5).ctl(amp=0, over=5)
        sc.sleep(1.5)
        with sc.fx(gain, by=1):
            pulse(0.5)

    assert [amp for _, amp in hits(piece, 5)] == pytest.approx([0.5, 0.4, 0.3, 0.2, 0.1], abs=0.005)
