"""What a loop counts: its ticks, its passes and its own beats."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import RenderError, UsageError

from ...support.sounds import click, level, tone
from ..sounds.test_effect import value_at
from .test_loop import hits, pulse, times
from .test_syncing import cue_at, listener


def last_heard(audio):
    return np.flatnonzero(audio.samples[:, 0])[-1] / 48000


def test_each_loop_and_each_name_counts_by_itself_through_a_new_definition():
    seen = {"a": [], "b": []}

    def define(name, step):
        @sc.loop(name=name)
        def body():
            sc.tick(name="twice")
            seen[name].append((sc.tick("xyz"), sc.look(), sc.tick(name="twice")))
            yield step

    def piece():
        define("a", 1)
        define("b", 2)
        sc.sleep(1.5)
        define("a", 1)
        assert [sc.look(), sc.tick(), sc.tick(np.arange(5, 9))] == [0, 0, 6]
        sc.tick_reset(count=7)
        assert [sc.tick(), sc.tick()] == [7, 8]

    sc.render(piece, 4)
    counts = [("x", 0, 1), ("y", 1, 3), ("z", 2, 5), ("x", 3, 7)]
    assert seen == {"a": counts, "b": counts[:2]}


@pytest.mark.parametrize("wrong", [[], 3, {"a": 1}, iter([1]), np.array(3), sc.pattern("a b")])
def test_tick_refuses_what_it_cannot_count_through(wrong):
    with pytest.raises(UsageError, match="give a list"):
        sc.render(lambda: sc.tick(wrong), 0.1)


def test_times_ends_the_loop_and_the_render_and_start_plays_it_again():
    def piece():
        fill = pulse(0.5, 0.5, times=2)
        sc.sleep(0.25)
        fill.start()
        with sc.at(3):
            fill.start()
        sc.sleep(4.5)
        assert not fill.is_playing
        fill.start()
        sc.sleep(1.25)
        fill.start()

    assert times(piece) == [0, 0.5, 3, 3.5, 5, 5.5, 6, 6.5]


def test_a_new_definition_gets_its_own_times():
    def piece():
        pulse(0.1, times=2)
        sc.sleep(1.5)
        pulse(0.2, times=2)

    assert hits(piece) == [(0, 0.1), (1, 0.1), (2, 0.2), (3, 0.2)]


def test_the_last_pass_is_heard_to_its_end_and_its_last_cue_is_given():
    def piece():
        sc.loop(lambda: (sc.play(click, "x x", 2, amp=0.1), cue_at(1.5)), times=1)
        listener(times=1)
        cue_at(3)

    assert hits(piece, strict=True) == [(0, 0.1), (1, 0.1), (1.5, 0.5)]


@pytest.mark.parametrize(("dur", "end"), [(None, 1), (2, 2)])
def test_running_out_releases_only_the_notes_that_would_never_end(dur, end):
    audio = sc.render(lambda: sc.loop(lambda: (tone(dur=dur), (yield 1)), times=1))
    assert last_heard(audio) == pytest.approx(end + 0.05, abs=0.02)


def test_times_does_not_hide_a_body_that_never_ends():
    def body():
        while True:
            yield 10

    with pytest.raises(RenderError, match="never ends"):
        sc.render(lambda: sc.loop(body, times=1))


def test_speed_scales_yields_sleeps_and_distances_and_leaves_the_bar_line():
    def piece():
        @sc.loop(speed=2, times=1)
        def quick():
            yield 1
            click(amp=0.1)
            sc.sleep(1)
            assert sc.now() == 1
            with sc.at(sc.now() + 0.5):
                click(amp=0.2)
            yield 0.75
            with sc.at(sc.next_beat()):
                click(amp=0.3)
            yield sc.next_bar() - sc.now()
            click(amp=0.4)

    assert hits(piece, strict=True) == [(0.5, 0.1), (1.25, 0.2), (1.5, 0.3), (4, 0.4)]


def test_speed_scales_a_patterns_cycles():
    def piece():
        sc.loop(lambda: (yield sc.play(click, "x x", amp="<0.1 0.2 0.3>")), speed=4, times=3)

    assert hits(piece) == [(at / 2, (1 + at // 2) / 10) for at in range(6)]


@pytest.mark.parametrize(
    "play",
    [
        lambda: tone(dur=1),
        lambda: sc.play(tone, "a4", 2, legato=0.5),
        lambda: sc.sample(np.full(24_000, 0.25))(beats=1, loop=0),
    ],
)
def test_speed_scales_the_length_of_a_note(play):
    audio = sc.render(lambda: sc.loop(play, speed=0.5, times=1))
    assert last_heard(audio) == pytest.approx(2.03, abs=0.04)


def test_speed_scales_a_ramp():
    audio = sc.render(
        lambda: sc.loop(lambda: (level(0).ctl(value=1, over=4), (yield 9)), speed=4), 1
    )
    assert value_at(audio, 0.5) == pytest.approx(0.5, abs=0.01)


@pytest.mark.parametrize("wrong", [{"times": 0}, {"times": 1.5}, {"speed": 0}, {"sync": 4}])
def test_a_wrong_option_is_refused(wrong):
    with pytest.raises(UsageError, match=r"times|speed|cue's name"):
        sc.loop(**wrong)(click)


def test_a_pass_that_gives_way_as_it_waits_uses_up_no_count():
    def body():
        amp = sc.tick([0.1, 0.2, 0.3, 0.4])
        yield sc.sync("go")
        click(amp=amp)

    def piece():
        sc.loop(body)
        cue_at(1, 2, 3)
        sc.sleep(1.5)
        sc.loop(body)

    assert hits(piece) == [(1, 0.1), (2, 0.2), (3, 0.3)]


@pytest.mark.parametrize("waits", [False, True])
def test_a_definition_that_raises_does_not_put_the_count_out_of_step(waits, warned):
    def define(divisor):
        @sc.loop
        def body():
            if waits:
                yield sc.sync("go")
            click(amp=sc.tick([0.1, 0.2, 0.3, 0.4]) / divisor)
            yield 1

    def piece():
        cue_at(0, 1, 2, 3)
        define(1)
        sc.sleep(1.5)
        define(0)

    assert hits(piece, 4) == [(0, 0.1), (1, 0.2), (2, 0.3), (3, 0.4)]
    assert "last working version" in warned()[0]
