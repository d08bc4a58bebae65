"""Cues and syncs offline, where every note is on its exact frame."""

import time

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import RenderError, UsageError
from supercollider_toolkit.session.looping.scheduler import LoopScheduler

from ...support import measure
from ...support.gestures import off, on
from ...support.sounds import click
from ...test_docs import example, low_end
from ..sounds.test_effect import gain
from .test_loop import hits, pulse, times


def listener(cue="go", rest=0, amp=0.5, **options):
    """A loop that clicks at each cue, as loud as its value."""

    @sc.loop(**{"name": "listener"} | options)
    def body():
        value = yield sc.sync(cue)
        click(amp=value or amp)
        yield rest

    return body


def caller(step, **options):
    @sc.loop(**{"name": "caller"} | options)
    def body():
        sc.cue("go", sc.tick([0.1, 0.2, 0.3]))
        yield step

    return body


def cue_at(*beats, name="go"):
    for beat in beats:
        with sc.at(beat):
            sc.cue(name)


@pytest.mark.parametrize("rest", [0, 0.25, 2 / 3])
@pytest.mark.parametrize("order", [1, -1])
def test_a_sync_meets_each_cue_once_whichever_loop_was_defined_first(order, rest):
    def piece():
        for define in [lambda: caller(2 / 3), lambda: listener(rest=rest)][::order]:
            define()

    assert hits(piece, 2.5) == [(0, 0.1), (0.6667, 0.2), (1.3333, 0.3), (2, 0.1)]


def test_the_script_cues_several_loops_now_and_ahead_and_a_past_cue_is_gone():
    def piece():
        sc.cue("go", 0.4)
        sc.sleep(1)
        listener(rest=0.75)
        listener(name="other")
        with sc.at(3):
            sc.cue("go", 0.3)
        sc.cue("go", 0.1)
        sc.sleep(0.5)
        sc.cue("go", 0.25)

    assert hits(piece) == [(1, 0.2), (1.5, 0.25), (3, 0.6)]


def test_a_cue_by_hand_is_kept_for_a_loop_that_is_yet_to_start():
    def piece():
        sc.sleep(0.25)
        listener()
        sc.sleep(0.25)
        sc.cue("go")

    assert times(piece) == [1]


@pytest.mark.parametrize("order", [1, -1])
def test_two_loops_take_turns_under_their_own_names_through_a_new_definition(order):
    def ping():
        click(amp=0.1)
        yield 1
        sc.cue("ping")
        yield sc.sync("pong")

    def pong():
        yield from sc.sync("ping")
        click(amp=0.2)
        sc.sleep(2)
        sc.cue("pong")

    def piece():
        for _ in range(2):
            for body in [ping, pong][::order]:
                sc.loop(body)
            sc.sleep(1.5)

    assert hits(piece, 7) == [(0, 0.1), (1, 0.2), (3, 0.1), (4, 0.2), (6, 0.1)]


def test_a_loop_cues_its_name_as_each_pass_begins_and_sync_holds_back_only_the_first():
    def piece():
        drums = pulse(0, 0.75, 2, name="drums")
        sc.sleep(0.5)
        pulse(0.1, 1, sync=drums)
        pulse(0.2, 9, name="late", sync="drums", delay=0.25)
        listener("drums", amp=0.4)

    assert hits(piece, 3.9) == [(1.5, 0.5), (1.75, 0.2), (2.5, 0.1), (3, 0.4), (3.5, 0.1)]


def test_a_loop_that_opens_with_a_sync_cues_its_name_when_that_is_met():
    def piece():
        listener(name="first", amp=0.1)
        listener("first", amp=0.2)
        listener(name="go", amp=0.4)
        cue_at(1.5)

    assert hits(piece) == [(1.5, 0.7)]


@pytest.mark.parametrize("lead_in", [0, 0.25])
def test_a_new_definition_does_not_wait_for_a_cue_that_it_has_no_use_for(lead_in):
    def piece():
        @sc.loop
        def body():
            yield lead_in
            yield sc.sync("misspelt")

        sc.sleep(1.5)
        pulse(0.5, name="body")

    assert times(piece, 4) == [2, 3]


def test_a_new_definition_of_a_waiting_loop_takes_the_very_next_cue():
    def piece():
        listener(amp=0.1)
        cue_at(1, 1.5, 3)
        sc.sleep(1.25)
        listener(amp=0.2)

    assert hits(piece) == [(1, 0.1), (1.5, 0.2), (3, 0.2)]


def test_an_endless_body_that_waits_inside_blocks_gives_way_and_leaves_them():
    def define(amp):
        @sc.loop
        def body():
            with gain(by=0.5), sc.at(sc.now() + 0.25):
                while True:
                    yield sc.sync("go")
                    click(amp=amp)

    def piece():
        define(0.2)
        cue_at(1, 2, 3.5)
        sc.sleep(2.5)
        define(0.4)

    assert hits(piece, strict=True) == [(1.25, 0.1), (2.25, 0.1), (3.75, 0.2)]


def test_a_body_that_raises_at_one_cue_still_takes_the_next(warned):
    def piece():
        sc.loop(lambda: click(amp=0.1 / (yield sc.sync("go"))))
        for value in (1, 0, 0.5):
            sc.cue("go", value)
            sc.sleep(0.25)

    assert hits(piece) == [(0, 0.1), (0.5, 0.2)]
    assert "ZeroDivisionError" in warned()[0]


def test_a_waiting_loop_can_be_muted_stopped_and_started():
    def piece():
        waiting = listener()
        cue_at(*range(1, 7))
        sc.sleep(1.5)
        assert repr(waiting) == "<Loop listener, pass 2, waiting for 'go'>"
        for change in (waiting.mute, waiting.unmute, waiting.stop, waiting.start):
            change()
            sc.sleep(1)
        sc.stop()
        listener()

    assert times(piece) == [1, 3, 5]


def test_a_muted_loop_cues_and_a_stopped_one_does_not_even_ahead():
    def piece():
        listener()

        @sc.loop
        def ahead():
            cue_at(sc.now() + 1.5)
            yield 1

        ahead.mute()
        sc.sleep(2.5)
        ahead.stop()

    assert times(piece) == [1.5]


def test_a_step_that_raises_cues_nothing_and_the_last_version_takes_its_cue(warned):
    def piece():
        listener(amp=0.1)
        listener("echo", name="echo")
        cue_at(1, 2, 3)
        sc.sleep(1.5)

        @sc.loop(name="listener")
        def broken():
            yield sc.sync("go")
            sc.cue("echo")
            raise KeyError

    assert hits(piece) == [(1, 0.1), (2, 0.1), (3, 0.1)]
    assert "last working version" in warned()[0]


def test_a_render_ends_when_nobody_is_left_to_cue_and_names_a_cue_that_never_came(warned):
    def piece():
        caller(1, times=2)
        listener()
        listener("goo", name="deaf")
        sc.wait()
        click()

    assert times(piece) == [0, 1, 2]
    assert warned() == ["Loop 'deaf' waits for 'goo', which nothing has cued. Did you mean 'go'?"]


def test_a_long_wait_is_not_taken_for_a_stuck_loop(monkeypatch):
    monkeypatch.setattr(LoopScheduler, "PATIENCE_LOOKS", 2)

    def piece():
        listener()
        sc.sleep(1)
        time.sleep(0.2)
        sc.cue("go")

    assert times(piece, strict=True) == [1]


def test_loops_that_cue_each_other_with_no_time_between_are_stopped():
    def relay(heard, given):
        sc.loop(lambda: (sc.cue(given), (yield sc.sync(heard))), name=f"to {given}")

    with pytest.raises(RenderError, match="never yields any time"):
        sc.render(lambda: [relay("a", "b"), relay("b", "a")], 1, strict=True)


def test_a_sync_that_is_not_yielded_is_an_error():
    with pytest.raises(RenderError, match=r"write `yield sc.sync\('go'\)`"):
        sc.render(lambda: sc.loop(lambda: (sc.sync("go"), (yield 1))), 1, strict=True)
    with pytest.raises(UsageError, match="Only a loop"):
        sc.sync("go")
    with pytest.raises(UsageError, match="is text"):
        sc.cue(3)


def test_a_pad_cues_on_its_own_frame():
    def piece():
        listener()
        sc.midi.open("pads").pad(36, lambda: sc.cue("go"))

    assert times(piece, midi=[(0.3, on(36)), (0.4, off(36)), (1.7, on(36))]) == [0.3, 1.7]


def test_the_examples_soloists_take_turns_over_its_bass_line(caplog):
    audio, bar = example("trading_bars", caplog), 4 * 60 / 104
    roots = [np.argmax(low_end(audio, (n + 0.03) * bar, (n + 0.23) * bar)) for n in range(4, 8)]
    assert np.array(roots) * 48000 / 2**18 == pytest.approx([73.4, 58.3, 87.3, 65.4], abs=2.5)

    def is_louder_on_the_left(index):
        """Above the chords."""
        sides = [measure.part(audio, index * bar, (index + 1) * bar, side) for side in (0, 1)]
        left, right = (measure.rms(measure.band(side, 700, 3000)) for side in sides)
        return left > right

    assert [is_louder_on_the_left(index) for index in range(2, 14)] == [True, False] * 6


def test_a_loop_that_stops_itself_gives_its_cues_of_that_beat():
    def piece():
        listener()
        listener("intro", name="follower", amp=0.1)

        @sc.loop
        def intro():
            if sc.tick() == 1:
                cue_at(1, 2)
                intro.stop()
            yield 1

    assert hits(piece) == [(0, 0.1), (1, 0.5)]


def test_a_pass_that_raises_leaves_what_earlier_passes_have_cued_ahead(warned):
    def piece():
        listener()

        @sc.loop(times=3)
        def ahead():
            cue_at(sc.now() + 2.5)
            yield 0.5
            assert sc.tick() != 1
            yield 0.5

    assert times(piece) == [2.5, 4.5]
    assert "tries again" in warned()[0]


@pytest.mark.parametrize(("delay", "first"), [(4, 4), (0, 2), (1, 3)])
def test_a_new_definition_takes_the_place_of_one_whose_delay_is_not_over(delay, first):
    def piece():
        pulse(0.1, delay=4)
        sc.sleep(1.5)
        pulse(0.2, delay=delay, times=2)

    assert hits(piece) == [(first, 0.2), (first + 1, 0.2)]


@pytest.mark.parametrize("order", [1, -1])
def test_a_loop_that_another_stops_on_a_beat_wakes_nobody_there(order):
    def conductor():
        yield 2
        sc.loops()["caller"].stop()

    def piece():
        for define in [lambda: caller(1), listener, lambda: sc.loop(conductor, times=1)][::order]:
            define()

    assert times(piece) == [0, 1]
