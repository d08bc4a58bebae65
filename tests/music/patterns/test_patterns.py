import itertools
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError

from ...test_package import imported_by
from .test_notation import assert_plays, timeline

ABC = sc.pattern("a b@2 c")


def values(pattern, cycle=0):
    return [event.value for event in pattern.events(cycle)]


@pytest.mark.parametrize(
    ("pattern", "picture"),
    [
        (sc.pattern(["a", ["b", "c"], None, "<d e>"]), "a-bc..d-|a-bc..e-"),
        (sc.pattern(sc.euclid(3, 8)), "x..x..x."),
        (sc.pattern(np.array([True, False])), "x."),
        (sc.pattern([ABC, "d"]), "ab-cd---"),
        (sc.alternate(ABC, "<d e>"), "ab-c|d|ab-c|e"),
        (ABC.fast(2), "ab-cab-c"),
        (ABC.fast("<1 2>"), "ab-c|ab-cab-c"),
        (ABC.slow(2), "ab|-c"),
        (ABC.fast(1 / 3).fast(3), "ab-c"),
        (sc.pattern("a@2 ~ <b c>").reverse(), "b.a-|c.a-"),
        (ABC.shift(1 / 4), "cab-"),
        (ABC.shift(-1 / 4), "b-ca"),
        (ABC.every(3, sc.Pattern.reverse), "cb-a|ab-c|ab-c|cb-a"),
        (ABC.every(2, lambda p: p.fast(2), offset=1), "ab-c|ab-cab-c|ab-c"),
        (ABC.map({"a": "z", "b": "y"}.get), "zy-."),
        (ABC.rhythm("x(3,8)"), "a..b..c."),
        (ABC.rhythm([1, 0, 1, 1]), "a.bc"),
        (ABC.degrade(0), "ab-c"),
        (ABC.degrade(1), "."),
        (sc.stack(), "."),
    ],
    ids=str,
)
def test_what_is_played(pattern, picture):
    assert_plays(pattern, picture)


def test_chords_and_stacks():
    assert values(sc.pattern(sc.chord("c4"))) == [60, 64, 67]
    assert timeline([sc.chord("c4", "5"), 72], 1) == [(0, 0.5, 60), (0, 0.5, 67), (0.5, 0.5, 72)]
    assert values(sc.stack("a b", "c d e")) == list("acdbe")


def test_pitches():
    assert values(sc.pattern("c4 62").transpose(-12)) == [48, 50]
    assert values(sc.pattern("c4 d4").transpose("<0 [5,7]>"), 1) == [65, 67, 67, 69]
    assert values(sc.pattern("1 iii 8 -1").in_key("a3", "minor")) == [57, 60, 69, 55]


def test_value_at():
    pattern = sc.pattern("1 2 ~, ~ ~ ~ ~ ~ <3 4>")
    times = [0, 0.33, 1 / 3, 2 / 3, 0.9, 1.9, -0.1, 100_000 + 1 / 3]
    assert [pattern.value_at(time) for time in times] == [1, 1, 2, None, 3, 4, 4, 2]
    assert [ABC.reverse().value_at(Fraction(n, 4)) for n in range(4)] == list("cbba")
    assert sc.pattern("<1 2>/4").value_at(7.5) == 2


def test_luck_depends_on_the_seed_and_the_time_alone():
    text = "[a|b|c]*16?"
    pattern = sc.pattern(text)
    events = pattern.events(7, seed=3)
    assert events not in (pattern.events(7, seed=4), pattern.events(8, seed=3))
    assert all(pattern.value_at(7 + start, seed=3) == value for start, _, value in events)
    script = f"import supercollider_toolkit as sc; print(sc.pattern({text!r}).events(7, 3))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == f"{events}\n"


def test_a_doubled_random_line_stays_in_step():
    line = sc.pattern("[60|62|65]*16?")
    doubled = values(sc.stack(line, line.transpose(12)))
    assert doubled == [note + octave for note in values(line) for octave in (0, 12)]


def test_degrading_twice_drops_more():
    assert len(values(sc.pattern("x*2000").degrade().degrade())) == pytest.approx(500, abs=70)


def test_a_pattern_shows_how_it_was_made_and_cannot_be_changed():
    made = sc.stack(ABC.fast(2).every(4, sc.Pattern.reverse), [1, 2])
    assert repr(made) == "stack(pattern('a b@2 c').fast(2).every(4, Pattern.reverse), [1, 2])"
    assert repr(ABC.events(0)[1]) == "Event(1/4, 1/2, 'b')"
    with pytest.raises(AttributeError):
        ABC.name = "abc"


def endlessly_changed():
    pattern = ABC
    while True:
        pattern = pattern.reverse()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: ABC.fast(99999999), "to 4096"),
        (lambda: ABC.fast(1000).fast(1000), "the most is 4096"),
        (lambda: ABC.slow(0), "factor must be"),
        (lambda: ABC.fast("<1 b>"), r"<1 b>\n     \^"),
        (lambda: ABC.every(4, ABC.reverse()), "needs a function"),
        (lambda: ABC.every(0, sc.Pattern.reverse), "n must be 1 or more"),
        (lambda: ABC.map(3), "needs a function"),
        (lambda: ABC.degrade(50), "from 0 to 1"),
        (lambda: ABC.events(0.5), "cycle must be a whole number"),
        (lambda: list(ABC), "no end"),
        (lambda: sc.pattern("bd").transpose(2), "'bd' is not a note"),
        (lambda: sc.pattern("0 2").in_key("c4"), "the root is 1"),
        (lambda: sc.pattern(itertools.count()), "at most 4096"),
        (lambda: sc.pattern({1, 2}), "text or a list"),
        (endlessly_changed, "more than 200 times"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(UsageError, match=message):
        call()


def test_a_burst_that_no_estimate_foresees_is_refused_in_time():
    burst = "[[x*4000]@0.001 ~]/1000"
    with pytest.raises(UsageError, match="too many steps"):
        sc.pattern([burst] * 500).events(0)


def test_music_needs_no_heavy_library():
    assert imported_by("from supercollider_toolkit import pattern, tuning") == set()


def test_chords_that_take_turns_or_are_stacked_stay_chords():
    low, high = sc.chord("c3", "5"), sc.chord("c4", "5")
    assert timeline(sc.alternate(low, high), 2) == [(0, 1, 48), (0, 1, 55), (1, 1, 60), (1, 1, 67)]
    assert timeline(sc.stack(low, high), 1) == [(0, 1, note) for note in (*low, *high)]
