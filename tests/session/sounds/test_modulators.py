import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import lowpass
from supercollider_toolkit.errors import ControlError, UsageError
from supercollider_toolkit.runtime.handles import impl

from ...support.sounds import click, level
from .test_effect import gain, synths_over_time, value_at


@pytest.mark.parametrize(
    ("shape", "wanted"),
    [
        ("sine", [0.146, 0.854, 0.854, 0.146]),
        ("triangle", [0.25, 0.75, 0.75, 0.25]),
        ("up", [0.125, 0.375, 0.625, 0.875]),
        ("down", [0.875, 0.625, 0.375, 0.125]),
        ("square", [1, 1, 0, 0]),
    ],
)
def test_an_lfo_is_in_step_with_the_clock_wherever_it_starts(shape, wanted, engine):
    def piece():
        sc.sleep(1.3)
        level(value=sc.lfo(0, 1, 4, shape))
        sc.sleep(1.7)
        sc.bpm(120)

    audio = sc.render(piece, 6, engine=engine)
    assert [value_at(audio, 3.75 + n / 2) for n in range(4)] == pytest.approx(wanted, abs=0.005)


@pytest.mark.parametrize("shape", ["random", "wander"])
def test_the_random_shapes_choose_once_a_turn(shape, engine):
    audio = sc.render(lambda: level(value=sc.lfo(0.2, 0.8, 0.1, shape)), 5, engine=engine)
    turns = audio.samples[:, 0].reshape(50, -1)
    assert 0.199 < turns.min() < 0.3
    assert 0.7 < turns.max() < 0.801
    assert len(set(turns[:, -200].round(5))) == 50
    is_steady = np.ptp(turns[:, 1000:-200], axis=1).max() < 1e-3
    assert is_steady == (shape == "random")


def test_the_first_block_already_has_the_value():
    audio = sc.render(lambda: click(amp=sc.lfo(0.25, 1, curve="exp", phase=0.25)))
    assert audio.samples[0, 0] == pytest.approx(0.5, abs=0.002)
    assert audio.seconds < 0.1


def test_any_signal_drives_an_effect_or_a_loop_until_the_control_is_set():
    def piece():
        rising = sc.signal(lambda top=1: ug.Line.ar(0, 1, 4) * top)
        with sc.fx(gain, by=rising) as unit:
            level(value=1)
        sc.sleep(2)
        rising.ctl(top=-1)
        sc.sleep(1)
        unit.ctl(by=0)

        @sc.loop
        def steady():
            level(value=0.5)
            yield 100

        steady.ctl(amp=rising)
        rising.ctl(top=1)

    audio = sc.render(piece, 5)
    wanted = [0.25, -0.625, 0.5]
    assert [value_at(audio, at) for at in (1, 2.5, 4.5)] == pytest.approx(wanted, abs=0.002)


def test_the_same_lfo_is_shared_and_runs_again_after_a_stop():
    def piece():
        for _ in range(20):
            click(amp=sc.lfo(0, 1, 4, "up"))
            sc.sleep(0.05)
        sc.stop()
        sc.sleep(1)
        level(value=sc.lfo(0, 1, 4, "up"))

    assert synths_over_time(piece, 0.9).max() == 2
    assert value_at(sc.render(piece, 4), 3) == pytest.approx(0.75, abs=0.005)


def test_mistakes_are_named():
    with pytest.raises(ControlError, match="value=2 is outside -1 to 1"):
        sc.render(lambda: level(value=sc.lfo(0, 2)), 1)
    with pytest.raises(UsageError, match="Did you mean 'sine'"):
        sc.lfo(0, 1, shape="sin")
    with pytest.raises(UsageError, match="cannot reach 0"):
        sc.lfo(0, 1, curve="exp")


def _on_two_lines():
    first = sc.lfo(0.25, 0.25)
    second = sc.lfo(0.25, 0.25)
    level(value=first, pan=-1), level(value=second, pan=1)
    return second


def _in_a_list():
    both = [sc.lfo(0.25, 0.25) for _ in range(2)]
    level(value=both[0], pan=-1), level(value=both[1], pan=1)
    return both[1]


def _with_the_first_unnamed():
    level(value=sc.lfo(0.25, 0.25), pan=-1)
    level(value=(second := sc.lfo(0.25, 0.25)), pan=1)
    return second


def _from_a_helper():
    def steady():
        return sc.lfo(0.25, 0.25)

    level(value=steady(), pan=-1)
    level(value=(second := steady()), pan=1)
    return second


@pytest.mark.parametrize(
    "start", [_on_two_lines, _in_a_list, _with_the_first_unnamed, _from_a_helper]
)
@pytest.mark.parametrize("is_in_a_loop", [False, True])
def test_of_two_equal_lfos_only_the_one_that_is_changed_moves(start, is_in_a_loop):
    def body():
        second = start()
        yield 0.5
        second.ctl(low=0.5, high=0.5)
        yield 1

    audio = sc.render((lambda: sc.loop(body)) if is_in_a_loop else body, 1)
    assert audio.samples[[12_000, 36_000]].ravel() == pytest.approx([0.25] * 3 + [0.5], abs=1e-5)


def test_an_lfo_that_is_asked_for_with_each_note_or_iteration_is_made_once():
    def piece():
        @sc.loop
        def held():
            with lowpass(cutoff=sc.lfo(200, 900, 1, "wander")):
                yield 0.1

        for _ in range(20):
            click(amp=sc.lfo(0, 1))
            sc.sleep(0.1)
        made.append(len(impl(sc.boot()).resources.control_buses.taken()))

    made = []
    sc.render(piece, 2)
    assert made[0] < 6  # the two LFOs, the effect and the loop


def test_a_line_keeps_its_lfo_through_the_steps_of_a_loop():
    made = set()

    def body():
        while True:
            for _ in range(3):
                made.add(impl(sc.lfo(0, 1)))
            yield 0.01

    sc.render(lambda: (sc.loop(body), sc.sleep(0.5)), 1)
    assert len(made) == 1
