import random
from itertools import pairwise

import pytest

from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.improvise.walk import Walk, WalkOptions
from supercollider_toolkit.runtime.handles import impl

from .melodies import JACQUES, JOY


def walked(source, count=600, seed=0, continuity=6, context=1, start=0, end=1):
    walk = Walk(impl(Improviser(source)).memory, str(seed))
    return [walk.step(WalkOptions(continuity, context, start, end))[0] for _ in range(count)]


@pytest.mark.parametrize("context", [1, 2, 3, 5])
@pytest.mark.parametrize("continuity", [1, 6])
def test_what_was_last_played_is_what_comes_before_each_landing(context, continuity):
    steps = walked(JOY, context=context, continuity=continuity)
    heard = [JOY[step.index] for step in steps]
    jumps = [(at, step) for at, step in enumerate(steps) if step.how == "jump"]
    assert len(jumps) > 20
    for at, step in jumps:
        assert step.context >= context
        assert heard[at - step.context : at] == JOY[step.index - step.context : step.index]
    assert all(b.index == a.index + 1 for a, b in pairwise(steps) if b.how == "on")


@pytest.mark.parametrize("tune", [JOY, JACQUES])
@pytest.mark.parametrize("seed", range(5))
def test_a_melody_gives_only_its_own_pairs_in_a_new_order(tune, seed):
    steps = walked(tune, seed=seed)
    pairs = {(a.symbol, b.symbol) for a, b in pairwise(steps) if b.how != "restart"}
    assert pairs <= set(pairwise(tune))
    assert sum(step.how == "restart" for step in steps) <= 6
    heard = bytes(step.symbol for step in steps)
    assert heard[:24] not in bytes(tune * 2)
    assert len({step.index for step in steps}) > 0.9 * len(tune)


@pytest.mark.parametrize(
    "tune", [list(range(60, 72)), [60] * 12, [60, 62] * 6, [*range(60, 70), 50, 51, 50, 51, 50, 51]]
)
def test_it_neither_sticks_nor_circles(tune):
    places = [step.index for step in walked(tune)]
    for first in range(0, 560, 20):
        stretch = places[first : first + 48]
        assert not any(stretch[period:] == stretch[:-period] for period in range(1, 13))
    assert len(set(places[-200:])) > len(tune) * 0.7


def test_it_leaves_an_ending_that_has_no_link_to_the_rest():
    chance = random.Random(0)
    tune = chance.choices(range(60, 70), k=100) + chance.choices(range(40, 43), k=20)
    walk = Walk(impl(Improviser(tune)).memory, "")
    walk.turn_to(102)
    assert min(walk.step(WalkOptions(4, 1, 0, 1))[0].index for _ in range(200)) < 100


@pytest.mark.parametrize("tune", [[60], [60, 62]])
def test_the_least_of_memories_plays_on(tune):
    assert {step.symbol for step in walked(tune, 20)} == set(tune)


def test_continuity_is_about_the_length_of_a_run():
    tune = random.Random(0).choices(range(60, 68), k=1000)
    for continuity in (1, 4, 16):
        jumps = sum(step.how != "on" for step in walked(tune, 1000, continuity=continuity))
        assert 1000 / jumps == pytest.approx(continuity, rel=0.35)


def test_it_keeps_to_its_region_and_off_its_last_landings():
    assert {step.index for step in walked(JOY, start=0.5, end=0.25)} <= set(range(15, 31))
    landings = [step.index for step in walked(JOY) if step.how != "on"]
    assert sum(each in landings[at - 8 : at] for at, each in enumerate(landings)) <= 2


def test_it_favours_a_long_context_and_a_like_rhythm():
    def landings(*lines):
        improviser = Improviser()
        for notes, beats in lines:
            improviser.learn(notes, beats=beats)
        found = []
        for seed in range(200):
            walk = Walk(impl(improviser).memory, str(seed))
            walk.turn_to(0)
            steps = [walk.step(WalkOptions(1, 3, 0, 1))[0] for _ in range(8)]
            found += [step.symbol for step in steps if step.how == "jump"][:1]
        return found

    tail = list(range(80, 90))
    by_rhythm = landings(
        *(([1, 2, 3, end, *tail], beats) for end, beats in ((4, 7), (5, 21), (6, 7)))
    )
    assert by_rhythm.count(6) > 5 * by_rhythm.count(5)

    memory = impl(
        Improviser([1, 2, 3, 4, 5, *tail, 9, 9, 9, 4, 6, *tail, 1, 2, 3, 4, 7, *tail])
    ).memory
    walk = Walk(memory, "")
    walk.turn_to(0)
    walk.step(WalkOptions(6, 1, 0, 1))
    by_context = [walk.choose_jump(range(4, 5), 1).target for _ in range(200)]
    assert by_context.count(34) > 5 * by_context.count(19) > 0
