"""Our patterns against Strudel's own, run by Node."""

import os
import random
from itertools import product

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import patterns
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.music import note_to_midi

from ...support import strudel
from .chains import PERIODIC, Code, Writer, both, call, joined, quoted

CASES = int(os.environ.get("SCTK_STRUDEL_CASES", "200"))
NAMES = {"pattern": sc.pattern, **vars(patterns)}


def comparable(start, length, value):
    # A tiny shift keeps two sums that differ in the last digit from rounding apart.
    rounded = [round(x + 1e-9, 6) if isinstance(x, int | float) else x for x in value]
    return round(float(start) + 1e-9, 6), round(float(length) + 1e-9, 6), repr(rounded)


def ours(event):
    controls = event.controls
    rate = controls.get("rate", 1) / controls.get("cycles", 1)
    rest = [controls.get(*each) for each in (("position", 0), ("end", 1), ("pan", 0), ("gain", 1))]
    return comparable(event.start, event.length, [event.value, rate, *rest])


def theirs(start, length, value, as_notes=False):
    controls = value if isinstance(value, dict) else {"s": value}
    name = controls.get("s", controls.get("note"))
    rest = [controls.get(*each) for each in (("speed", 1), ("begin", 0), ("end", 1))]
    pan, gain = 2 * controls.get("pan", 0.5) - 1, controls.get("gain", 1)
    return comparable(start, length, [note_to_midi(name) if as_notes else name, *rest, pan, gain])


def disagreements(codes, as_notes=False):
    jobs = []
    for code in codes:
        first = 100_000 if any(name in code.python for name in PERIODIC) else 0
        jobs.append({"expression": code.javascript, "cycles": list(range(first, first + 4))})
    found, events = [], 0
    for code, job, answer in zip(codes, jobs, strudel.ask(jobs), strict=True):
        assert answer is not None, f"Strudel refuses {code.javascript}"
        made = eval(code.python, NAMES)
        for cycle, wanted in zip(job["cycles"], answer, strict=True):
            events += len(wanted)
            if sorted(map(ours, made.events(cycle))) != sorted(
                theirs(*x, as_notes) for x in wanted
            ):
                found.append(f"{code.python} in cycle {cycle}")
                break
    assert events > len(codes)
    return sorted(found, key=len)


def is_small(code):
    """The rest are too busy for us to play, or for Strudel to work out in good time."""
    try:
        made = eval(code.python, NAMES)
        return all(len(made.events(cycle)) < 300 for cycle in range(4))
    except UsageError as error:
        if "steps" not in str(error):
            raise
        return False


@pytest.mark.parametrize("kind", ["numbers", "words", "samples"])
def test_random_notation_through_random_functions(kind):
    writer = Writer(random.Random(f"{kind} {CASES}"), kind)
    drawn = [writer.pattern() for _ in range(CASES)]
    codes = list(filter(is_small, drawn))
    assert len(codes) > 0.9 * len(drawn)
    assert disagreements(codes) == []


def test_a_wrong_answer_is_noticed():
    wrong = Code('pattern("a b").late(0.25)', 'm("a b").early(0.25)')
    assert disagreements([wrong]) == ['pattern("a b").late(0.25) in cycle 0']


def test_arithmetic_after_lingering_on_a_long_event():
    start = both('pattern("<{-2 5/3}@0.5 - 0 _2 2 _>*3")')
    repeated = Code("lambda p: p.repeat_cycles(4)", "p => p.repeatCycles(4)")
    chain = [call("linger", quoted("1, 0.5")), call("within", both("0.125"), both("0.5"), repeated)]
    lasts = [
        call("div", both("-3")),
        call("add", quoted("<1 2>")),
        call("range", both("0"), both("2")),
    ]
    assert disagreements(in_strudel([joined(start, *chain, last) for last in lasts])) == []


def test_arpeggios():
    """Of chords in one piece. For the others, Strudel's answer depends on the span asked for."""
    chords = ["<[0,4,7] [2,5,9,12]>", "[0,3] [1,5,8]", "[0,4,7]/2", "[0,4](3,8), 9"]
    orders = ["0 1 2", "0 [0,2] 1 [0,2]", "<3 1>*5", "2 ~ 7", "1/2"]
    codes = [
        joined(both(f'pattern("{chord}")'), call("arp", quoted(order)))
        for chord, order in product(chords, orders)
    ]
    assert disagreements(in_strudel(codes)) == []


def test_scales():
    degrees = ["0 2 [4 7] <-1 -9>", "0.5 14 2# 3b", "0 [1,3]/2 e3"]
    scales = ["C3:major", "<D2:dorian Bb4:minor:pentatonic>", "F#3:lydian A1:harmonic:minor"]
    codes = [
        joined(both(f'pattern("{text}")'), call("scale", quoted(scale)))
        for text, scale in product(degrees, scales)
    ]
    # Strudel loses count of the octaves in a scale that has no C.
    with_a_c = [
        each for each in codes if "pentatonic" not in each.python and "2#" not in each.python
    ]
    codes += [joined(each, call("scale_transpose", quoted("1 [-3,9]"))) for each in with_a_c[:2]]
    assert disagreements(in_strudel(codes), as_notes=True) == []


@pytest.mark.parametrize(
    ("dictionary", "symbols"),
    [("lefthand", "C^7 Am7 D7 F#m7b5 E7b9 Ebm6 BbmM7 Ab7b13"), ("triads", "C Am F# Bo Ebm")],
)
def test_voicings(dictionary, symbols):
    codes = [
        Code(
            f'pattern("{symbols}").voicing("{dictionary}", anchor="{anchor}", mode="{mode}")',
            f'chord("{symbols}").dict("{dictionary}").mode("{mode}").anchor("{anchor}").voicing()',
        )
        for anchor, mode in product(["c5", "g4", "e3"], ["below", "above", "duck"])
    ]
    assert disagreements(codes, as_notes=True) == []


def in_strudel(codes):
    return [Code(python, text.replace("pattern(", "m(")) for python, text in codes]
