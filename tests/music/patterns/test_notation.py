import random
from collections import Counter
from fractions import Fraction

import pytest

import supercollider_toolkit as sc
from supercollider_toolkit.errors import UsageError


def timeline(pattern, cycles):
    return [
        (cycle + start, length, value)
        for cycle in range(cycles)
        for start, length, value in sc.pattern(pattern).events(cycle)
    ]


def assert_plays(pattern, picture):
    """In a picture, "|" parts the cycles, a letter starts, "-" holds and "." is silent."""
    bars = picture.split("|")
    wanted = []
    for cycle, bar in enumerate(bars):
        slot = Fraction(1, len(bar))
        for index, mark in enumerate(bar):
            if mark == "-":
                wanted[-1][1] += slot
            elif mark != ".":
                wanted.append([cycle + index * slot, slot, mark])
    assert timeline(pattern, len(bars)) == [tuple(event) for event in wanted]


PICTURES = {
    "": ".",
    "a b c": "abc|abc",
    "c [e g] ~ <a b>*2": "c-eg..ab|c-eg..ab",
    "a - b": "a.b",
    "a*2 b": "aab-",
    "a * 2\n b": "aab-",
    "a*0 b": ".b",
    "[a b]*1.5": "aba|bab",
    "a/2": "a|-|a|-",
    "[a b c]/2": "a-b|-c-",
    "a [b c]/2": "ab|ac",
    "a!3 b": "aaab",
    "a! b ! !": "aabbb",
    "a@3 b": "a--b",
    "a _ _ b": "a--b",
    "a@1.5 b": "a--b-",
    "<a b c>": "a|b|c|a",
    "<a <b c>>": "a|b|a|c",
    "<a [b c]> d": "ad|bcd-",
    "<a@2 b!2>": "a|-|b|b|a|-",
    "<a b c>*2": "ab|ca|bc",
    "<a b>/2": "a|-|b|-",
    "a*<1 2 3>": "a|aa|aaa",
    "a*[2 4]": "a-aa",
    "x(3,8)": "x..x..x.",
    "x(-3,8)": ".xx.xx.x",
    "x... .... X.x.": "x.......X.x.",
    "x( 3, 8, 2 )": ".x..x.x.",
    "x(<3 5>,8)": "x..x..x.|x.xx.xx.",
    "x(2,<4 5>,<0 1>)": "x.x.|.x..x",
    "<a b>(2,4) c": "a.a.c---|b.b.c---",
    "x..x.x": "x..x.x",
    "..x. a": "..x.a---",
    "a b . c d e": "a--b--c-d-e-",
    "{a b c}%4": "abca|bcab",
    "a?0 b?1": "a.",
}


@pytest.mark.parametrize(("text", "picture"), PICTURES.items())
def test_what_is_played(text, picture):
    assert_plays(text, picture)


@pytest.mark.parametrize(
    ("text", "layers"),
    [
        ("a b, c d e", ["a b", "c d e"]),
        ("[a,b] c", ["a c", "b ~"]),
        ("<a b, c d e>", ["<a b>", "<c d e>"]),
        ("{a b, c d e}", ["a b", "<c d e>*2"]),
        ("[a,b](3,8)", ["a(3,8)", "b(3,8)"]),
    ],
)
def test_stacks(text, layers):
    apart = [event for layer in layers for event in timeline(layer, 6)]
    assert timeline(text, 6) == sorted(apart, key=lambda event: event[0])


def test_numbers_are_numbers_and_words_are_words():
    values = [value for *_, value in timeline("60 -3 .5 1e3 f#2 c-1 bd:2 808bd nan 2 .. 0", 1)]
    assert repr(values) == "[60, -3, 0.5, 1000.0, 'f#2', 'c-1', 'bd:2', '808bd', 'nan', 2, 1, 0]"


@pytest.mark.parametrize(("text", "kept"), [("x*8?", 0.5), ("x?0.25!8", 0.75), ("x?*8", 0.5)])
def test_each_step_is_dropped_by_its_own_chance(text, kept):
    pattern = sc.pattern(text)
    counts = [len(pattern.events(cycle)) for cycle in range(300)]
    assert sum(counts) / 300 == pytest.approx(8 * kept, abs=0.3)
    variance = sum((count - 8 * kept) ** 2 for count in counts) / 300
    assert variance == pytest.approx(8 * kept * (1 - kept), rel=0.3)


def test_choices_are_even_and_independent():
    pattern = sc.pattern("[a|b] [a|b]")
    bars = Counter("".join(event.value for event in pattern.events(n)) for n in range(800))
    assert bars == pytest.approx(dict.fromkeys(["aa", "ab", "ba", "bb"], 200), abs=45)


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("a ^[b c", "never closed"),
        ("a [b c^> d", "Expected ']'"),
        ("a b^] c", "closes nothing"),
        ("a ^$ b", "no meaning"),
        ("^*2", "needs a step before"),
        ("[^_ a]", "needs a step before"),
        ("a*^", "number is missing"),
        ("a*<2 ^b>", "factor must be a finite number"),
        ("a/^0", "factor must be"),
        ("a?^2", "chance must be from 0 to 1"),
        ("a,^,b", "step is missing"),
        ("<^>", "step is missing"),
        ("x(3^)", "as in x"),
        ("x^(-9,8)", "do not fit"),
        ("c4 ^e4'minr", "no chord 'minr'"),
        ("x^(9,8)", "do not fit"),
        ("x(3,^8.5)", "whole number"),
        ("x*^99999999", "to 4096"),
        ("x!^99999999", "to 4096"),
        ("x(3,^99999999)", "to 4096"),
        ("a ^0 .. 99999999", "the most is 4096"),
        ("<a [x*999]^*999>", "the most is 4096"),
        ("[" * 20 + "^" + "[" * 20, "nested"),
    ],
)
def test_an_error_points_at_its_cause(marked, message):
    text = marked.replace("^", "")
    with pytest.raises(UsageError, match=message) as error:
        sc.pattern(text)
    assert str(error.value).splitlines()[1:] == [f"  {text}", "  " + " " * marked.index("^") + "^"]


def test_an_error_in_a_long_text_shows_its_line():
    with pytest.raises(UsageError, match=r"\(line 2\):\n   c \$\n     \^$"):
        sc.pattern("a b\n\tc $\nd")


def test_any_text_is_either_refused_or_consistent():
    chooser = random.Random(1)
    pieces = [*"[]<>{}(),|*/!@?_~.%- ", *["a ", "b", "2", "3 ", "0", "(3,8)", "<1 2>", "x.x"] * 4]
    played = 0
    for _ in range(4000):
        try:
            pattern = sc.pattern("".join(chooser.choices(pieces, k=chooser.randint(1, 7))))
        except UsageError:
            continue
        for start, length, _ in pattern.events(-3)[:4]:
            played += 1
            assert 0 <= start < 1
            assert length > 0
            assert pattern.value_at(start - 3) is not None, pattern
    assert played > 1000


def test_a_chord_is_written_after_its_root():
    assert timeline("<c'maj eb3'm7>", 2) == [
        *((0, 1, note) for note in (60, 64, 67)),
        *((1, 1, note) for note in (51, 54, 58, 61)),
    ]
