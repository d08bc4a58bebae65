"""The random functions, which cannot be compared with Strudel draw for draw."""

from collections import Counter
from itertools import pairwise

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import patterns

from .test_patterns import values

MANY = sc.pattern("0*2000")


def up(pattern):
    return pattern + 1


@pytest.mark.parametrize(
    ("name", "share"),
    {
        "never": 0,
        "almost_never": 0.1,
        "rarely": 0.25,
        "sometimes": 0.5,
        "often": 0.75,
        "almost_always": 0.9,
        "always": 1,
    }.items(),
)
def test_so_many_events_are_changed_and_none_is_lost(name, share):
    changed = getattr(MANY, name)(up)
    assert [event.start for event in changed.events(3)] == [x.start for x in MANY.events(3)]
    assert np.mean(values(changed, 3)) == pytest.approx(share, abs=0.035)


@pytest.mark.parametrize(
    "change", [lambda p: up(p).rhythm("x*16"), lambda p: sc.pattern([up(p), None]).zoom(0, 0.5)]
)
def test_no_event_is_lost_or_doubled_by_a_change_with_a_seed_of_its_own(change):
    line = sc.pattern("0*16").sometimes(change)
    assert {len(line.events(cycle)) for cycle in range(20)} == {16}


def test_a_chance_that_changes_is_read_at_each_event():
    changed = values(MANY.sometimes_by(patterns.saw, up))
    assert [np.mean(changed[:500]), np.mean(changed[-500:])] == pytest.approx(
        [1 / 8, 7 / 8], abs=0.05
    )
    kept = [event.start < 0.5 for event in MANY.degrade_by("0 0.75").events(0)]
    assert Counter(kept) == pytest.approx({True: 1000, False: 250}, abs=45)


def test_two_chances_in_a_row_are_independent():
    both = Counter(values(MANY.sometimes(up).sometimes(lambda p: p + 2)))
    assert both == pytest.approx(dict.fromkeys(range(4), 500), abs=70)


def test_some_cycles_changes_whole_cycles():
    line = sc.pattern("0*4").some_cycles_by(0.25, up)
    cycles = Counter(tuple(values(line, cycle)) for cycle in range(800))
    assert cycles == pytest.approx({(0,) * 4: 600, (1,) * 4: 200}, abs=45)


def test_undegrade_keeps_what_degrade_drops():
    line = sc.pattern("0*64")
    assert sc.stack(line.degrade_by(0.3), line.undegrade_by(0.7)).events(5) == line.events(5)


def test_shuffle_plays_each_part_of_the_present_cycle_once_in_any_order():
    line = sc.pattern("a b <c d>").shuffle(3)
    orders = ["".join(values(line, cycle)) for cycle in range(1200)]
    assert all(sorted(order) == ["a", "b", "cd"[at % 2]] for at, order in enumerate(orders))
    counts = Counter(orders[::2])
    assert list(counts.values()) == pytest.approx([100] * 6, abs=35)


def test_scramble_may_repeat_a_part():
    line = sc.pattern("a b").scramble(2)
    orders = Counter("".join(values(line, cycle)) for cycle in range(800))
    assert orders == pytest.approx(dict.fromkeys(["aa", "ab", "ba", "bb"], 200), abs=45)


@pytest.mark.parametrize(
    ("source", "shares"),
    [
        (patterns.irand(4), {0: 0.25, 1: 0.25, 2: 0.25, 3: 0.25}),
        (patterns.choose("a", "b"), {"a": 0.5, "b": 0.5}),
        (patterns.choose(np.array([3, 5])), {3: 0.5, 5: 0.5}),
        (patterns.wchoose(("a", 3), ("b", 1), ("c", 0)), {"a": 0.75, "b": 0.25}),
        (patterns.choose_cycles("a", "b").fast(2000), {"a": 0.5, "b": 0.5}),
        ((patterns.rand * 2).floor(), {0: 0.5, 1: 0.5}),
    ],
    ids=str,
)
def test_choices_come_by_their_shares(source, shares):
    drawn = Counter(values(source.segment(2000)))
    assert {key: n / 2000 for key, n in drawn.items()} == pytest.approx(shares, abs=0.04)


def test_perlin_wanders_smoothly_over_its_range():
    levels = values(patterns.perlin.fast(40).segment(4000))
    assert 0 <= min(levels) < 0.15
    assert 0.85 < max(levels) <= 1
    assert max(abs(b - a) for a, b in pairwise(levels)) < 0.02


@pytest.mark.parametrize(
    "line",
    [
        sc.pattern("0*16").sometimes(up),
        sc.pattern("0 .. 15").shuffle(16),
        patterns.perlin.segment(4),
        sc.pattern("x*4").ctl(amp=patterns.rand),
    ],
    ids=str,
)
def test_the_seed_and_the_time_decide(line):
    assert line.events(7, seed=3) == line.events(7, seed=3)
    assert line.events(7, seed=3) not in (line.events(7, seed=4), line.events(8, seed=3))


def test_copies_of_a_random_line_have_the_same_notes():
    line = sc.pattern("[0|1|2|3]*16?")
    notes = values(line)
    assert values(line.superimpose(lambda p: p + 10)) == [x + by for x in notes for by in (0, 10)]
    assert values(line.struct("x*16").ctl(amp="1 2").mask("x").ply(1)) == notes


def test_each_control_has_random_values_of_its_own():
    events = MANY.ctl(amp=patterns.rand, pan=patterns.rand).events(0)
    drawn = np.array([list(event.controls.values()) for event in events])
    assert abs(np.corrcoef(drawn.T)[0, 1]) < 0.1


HALF = sc.pattern("0").sometimes(up)


@pytest.mark.parametrize(
    "line",
    [
        patterns.choose(patterns.choose(0, 1), patterns.choose(2, 3)).segment(1),
        sc.pattern("0") + "[0|1]" + "[0|2]",
        sc.pattern("0") + patterns.irand(2) + 2 * patterns.irand(2),
        patterns.irand(2).segment(1).pick_out([patterns.irand(2), patterns.irand(2) + 2]),
        patterns.seq(HALF, HALF * 2).early(0.5).zoom(0, 0.5) + patterns.seq(HALF, 0).zoom(0, 0.5),
    ],
    ids=str,
)
def test_the_draws_of_one_chain_are_independent(line):
    drawn = Counter(values(line.fast(1000)))
    assert drawn == pytest.approx(dict.fromkeys(range(4), 250), abs=50)


def test_each_use_of_a_random_argument_draws_for_itself():
    assert len(values(MANY.mask("1*2000?").mask("1*2000?"))) == pytest.approx(500, abs=70)
    counts = {len(sc.pattern("x").ply("[1|2]").ply("[1|2]").events(n)) for n in range(40)}
    assert counts == {1, 2, 4}
