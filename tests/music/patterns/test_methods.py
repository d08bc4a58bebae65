"""What a comparison with Strudel cannot show: Python's operators, controls, effects and errors."""

import copy
import pickle
from fractions import Fraction

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import effects, patterns
from supercollider_toolkit.errors import UsageError
from supercollider_toolkit.music.patterns import is_continuous
from supercollider_toolkit.patterns import rev, saw, sine

from .test_notation import assert_plays, timeline
from .test_patterns import ABC, values

LINE = sc.pattern("0 2")


def controls(pattern, cycle=0):
    return [event.controls for event in pattern.events(cycle)]


@pytest.mark.parametrize(
    ("pattern", "picture"),
    [
        (ABC.fast(sc.pattern([1, 2]).slow(2)), "ab-c|ab-cab-c"),
        (ABC.shift("<0 0.25>"), "ab-c|cab-"),
        (ABC.every("<1 3>", rev), "cb-a|ab-c|cb-a|cb-a"),
        (ABC.palindrome().late(1), "cb-a|ab-c"),
        (ABC.linger(-0.25), "cccc"),
        (ABC.when([True, False], lambda p: p.map(str.upper)), "AB-c"),
        (ABC.when(False, rev), "ab-c"),
        (ABC.mask("t f"), "ab-."),
        (ABC.struct(sc.euclid(3, 8)), "a..b..c."),
        (ABC.struct(np.array([1, 0])), "a."),
        (ABC.mask((saw >= 0.25).segment(4)), ".b-c"),
        (sc.pattern("x(<1 2>/2,4)"), "x...|x...|x.x."),
        (ABC.apply(rev), "cb-a"),
        (ABC.hush(), "."),
        (sc.pattern("x").euclid(3, 8, 2), ".x..x.x."),
        (sc.pattern("x").euclid("<1 5>", 4), "x...|xxxx"),
        (sc.pattern("<verse 2>").pick({"verse": "a b", "2": ABC}), "ab|ab-c"),
        (sc.pattern("0 5").pick(["a*4", "b*4"]), "aabb"),
        (sc.pattern("0 5").pickmod(["a*4", "b*4", "c*4"]), "aacc"),
        (sc.pattern("0 1").pick_out(["a*4", "b*4"]), "ab"),
        (sc.pattern("0 1").inhabit(["a b", "c"]), "abc-"),
        (sc.pattern("<0 1@2>").pick_restart(["a", "<b c d>"]), "a|b|c|a|b|c"),
        (sc.pattern("[a,b,c]").ctl(amp="1 2").arp("0 1 2 1"), "abcb"),
        (sc.pattern("[a,b,c]/2").arp("0 1 2").fast(2), "abcabc"),
        (patterns.arrange((2, "<a b c>"), (1, "d e")), "a|b|de|c|a|de"),
        (patterns.stepcat((3, "a"), (1, "b")), "a--b"),
        (patterns.cat("a", patterns.seq("b", patterns.silence)), "a|b."),
    ],
    ids=str,
)
def test_what_is_played(pattern, picture):
    assert_plays(pattern, picture)


@pytest.mark.parametrize(
    ("pattern", "wanted"),
    [
        (LINE + 7, [7, 9]),
        (60 + LINE, [60, 62]),
        (np.float64(60) - LINE, [60, 58]),
        (LINE * "2 3 4", [0, 6]),
        ("1 2 3" * LINE, [0, 0, 6]),
        (np.array([1, 2, 3]) * LINE, [0, 0, 6]),
        (LINE / 4, [0, 0.5]),
        (-LINE % 3, [0, 1]),
        (2**LINE + LINE**2, [1, 8]),
        (LINE + "[0,7]", [0, 7, 2, 9]),
        (sc.pattern("c4 ef4") - 12, [48, 51]),
        (LINE + "a3", [57, 59]),
        ((1 - saw).segment(4), [1, 0.75, 0.5, 0.25]),
        (saw.rangex(100, 1600).segment(4), [100, 200, 400, 800]),
        (patterns.run(3), [0, 1, 2]),
        (sc.pattern("1 0 f x").invert(), [0, 1, 1, 0]),
        (sc.pattern("0 2 7 -1 -8").scale("a3", "minor"), [57, 60, 69, 55, 43]),
        (LINE.scale("c"), [60, 64]),
        (LINE.scale("c", ["major", "minor"]), [60, 63]),
        ((LINE + 1).in_key("c3 d3", "<minor major>"), [48, 53]),
        (LINE.add(note=12) // 5, [2, 2]),
        (sc.pattern("Fs7 Ef Csus").root_notes(2) + 0, [42, 39, 36]),
        (LINE.scale("c3 d3", "major minor"), [48, 53]),
        (LINE.scale(48, [0, 3, 7]), [48, 55]),
        (LINE.scale("d3", "minor pentatonic"), [50, 55]),
        (LINE.scale("D3 minor pentatonic"), [50, 55]),
        (sc.pattern("0").scale("bf3:minor:pentatonic").scale_transpose("[1,5]"), [61, 70]),
        ((LINE.scale("c4") + 0.5).scale_transpose(1), [62.5, 65.5]),
        (sc.pattern("C^7").voicing(), [64, 67, 71, 72]),
        (sc.pattern("C^7").voicing(offset=1), [67, 71, 72, 76]),
        (sc.pattern("Am").voicing(anchor="c3", mode="root"), [45, 48, 52]),
        (sc.pattern("G7").voicing("guidetones"), [65, 71]),
        (sc.pattern("Am").voicing(n="0 1 3 -1"), [64, 69, 76, 60]),
        (sc.pattern("C^7 F#m7b5 Bb7").root_notes(2).scale("c:minor"), [36, 42, 46]),
    ],
    ids=str,
)
def test_values(pattern, wanted):
    assert values(pattern) == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("name", "semitones"),
    {
        "^": "0 4 7",
        "-^7": "0 3 7 11",
        "h7": "0 3 6 10",
        "^7#11": "0 4 7 11 18",
        "7b9b13": "0 4 7 10 13 20",
        "7#9#5": "0 4 8 10 15",
        "7b9sus": "0 5 7 10 13",
        "-b6": "0 3 7 8",
    }.items(),
)
def test_chord_symbols(name, semitones):
    assert sc.chord(0, name) == tuple(map(int, semitones.split()))
    voiced = values(sc.pattern(f"C{name}").voicing())
    assert {note % 12 for note in voiced} >= {int(x) % 12 for x in semitones.split()} - {7}


@pytest.mark.parametrize(
    ("text", "wanted"),
    {
        "hh:<1 2>": ["hh:1"],
        "[a b]:2 c*2:1 d@2:0.5:x": ["a:2", "b:2", "c:1", "c:1", "d:0.5:x"],
        "C^7 1%4 [^a]": ["C^7", 0.25, "a"],
        "c'maj'4": [60, 64, 67, 72],
        "c'maj'i": [64, 67, 72],
        "c'maj'ii'4": [67, 72, 76, 79],
        "c'maj7'o": [48, 55, 64, 71],
        "c'maj7'd2": [55, 60, 64, 71],
        "<ef3 c>'[maj min]": [51, 55, 58],
        "c'<min maj>'<i ii>": [63, 67, 72],
        "0'min it's a: 1": [0, 3, 7, "it's", "a:", 1],
    }.items(),
)
def test_words(text, wanted):
    assert values(sc.pattern(text)) == wanted


def test_lengths_as_ratios():
    assert timeline("a@1%3 b", 1) == [(0, 0.25, "a"), (0.25, 0.75, "b")]
    assert_plays("a _2 b", "a-b")
    assert_plays("a@ b*4%2", "a---bb")


def test_controls_travel_with_their_events():
    line = sc.pattern("a b").ctl(amp="0.1 0.2", pan=-1)
    wanted = [{"amp": 0.2, "pan": -1}, {"amp": 0.1, "pan": -1}]
    assert controls(line.rev()) == wanted
    assert controls(line.early(0.5).map(str.upper).struct("x x").mask("x")) == wanted
    assert controls(sc.alternate("c", line.rev()), 1) == wanted
    assert controls(line.ctl(pan=1))[0] == {"amp": 0.1, "pan": 1}
    assert controls(LINE.ctl(amp=1).scale("c4").transpose(2) + 1) == [{"amp": 1}] * 2
    assert line.value_at(0.5) == "b"


def test_the_kinds_of_a_controls_value():
    levels = iter([1, 2])
    line = sc.pattern("a b").ctl(
        a=saw, b=[1, None], c=range(4), d=(1, 2), e=levels, sample="a/b.wav"
    )
    fixed = {"d": (1, 2), "e": levels, "sample": "a/b.wav"}
    assert controls(line) == [{"a": 0, "b": 1, "c": 0, **fixed}, {"a": 0.5, "c": 2, **fixed}]
    assert controls(sc.pattern("a").ctl(pan="-1, 1")) == [{"pan": -1}, {"pan": 1}]
    assert controls(sc.pattern("a").ctl(amp="1 ~ 2").ply(3)) == [{"amp": 1}, {}, {"amp": 2}]


def test_arithmetic_on_controls():
    line = LINE.ctl(gain=0.5).mul(gain="1 0.5", rate=2).sub(pan=1)
    assert controls(line) == [{"gain": gain, "rate": 2, "pan": -1} for gain in (0.5, 0.25)]
    assert values(line) == [0, 2]


def test_arithmetic_on_a_control_that_is_not_there():
    assert controls(sc.pattern("a").mul(amp=0.5).add(rate=0.5)) == [{"gain": 0.5, "rate": 1.5}]
    assert controls(LINE.mul(gain="0.5 ~")) == [{"gain": 0.5}, {}]
    assert controls(sc.pattern("c3").as_("note").add(note=12)) == [{"note": 60}]
    (event,) = sc.pattern("a").fx(effects.lowpass, cutoff=500).mul(cutoff=2).events(0)
    assert (event.controls, event.effects[0][1]) == ({}, {"cutoff": 1000})


def test_a_generator_or_a_function_is_changed_when_it_is_asked():
    left, right = controls(
        sc.pattern("a").ctl(pan=lambda: 0.5, rate=iter([1, 3])).jux(rev).hurry(1)
    )
    assert [left["pan"](), right["pan"]()] == [-0.5, 1]
    assert [next(left["rate"]), next(right["rate"])] == [1, 3]


def test_true_and_false_are_numbers_for_a_control():
    assert controls(LINE.ctl(reverse=[True, False])) == [{"reverse": 1}, {"reverse": 0}]


@pytest.mark.parametrize(
    ("make", "count"),
    [
        (lambda: patterns.arrange((64, sc.pattern("a*44").jux(rev)), (8, "b")), 88),
        (lambda: sc.pattern("a*16").jux(rev).chop(8).outside(32, rev), 256),
        (lambda: sc.pattern("a(3,16)").chop(128).jux(rev).fast(2), 1536),
        (lambda: sc.pattern("a").slow(64).ctl(b="1*16").segment(16).echo(4, 1 / 8, 0.5), 64),
    ],
)
def test_a_pattern_is_not_refused_for_seeming_busy(make, count):
    assert len(make().events(0)) == count


@pytest.mark.parametrize(
    ("name", "advice"), [("degradeBy", "'degrade_by'"), ("gain", r"\.ctl\(gain="), ("s", "sound=")]
)
def test_a_name_from_strudel_leads_to_ours(name, advice):
    with pytest.raises(AttributeError, match=advice):
        getattr(LINE, name)


def test_values_as_controls():
    (event,) = sc.pattern("c3:0.5").as_("note:amp").events(0)
    assert (event.value, event.controls) == ("x", {"note": "c3", "amp": 0.5})


def test_functions_build_on_the_controls_that_are_there():
    half = sc.pattern("a").ctl(position=0.5, gain=0.5, pan=0.5)
    regions = [(x["position"], x["end"]) for x in controls(half.slice(2, "1 2").striate(1))]
    assert regions == [(0.75, 1), (0.5, 0.75)]
    assert [x["gain"] for x in controls(half.echo(2, 0.5, 0.5))] == [0.5, 0.25]
    assert [x["pan"] for x in controls(half.jux(rev))] == [-0.5, 1]
    (cut,) = controls(sc.pattern("a").splice([0, 0.25, 1], "0"))
    assert cut == {"position": 0, "end": 0.25, "cycles": 4}


def test_effects_come_in_order_with_their_own_controls():
    line = LINE.fx(effects.lowpass, cutoff="300 900").rev().fx(effects.reverb, mix=0.5)
    assert [event.effects for event in line.events(0)] == [
        ((effects.lowpass, {"cutoff": cutoff}), (effects.reverb, {"mix": 0.5}))
        for cutoff in (900, 300)
    ]


def test_an_event_is_still_a_tuple_of_three():
    (event,) = sc.pattern("a").ctl(amp=1).events(0)
    start, length, _ = event
    assert type(start) is type(length) is Fraction
    assert event == (0, 1, "a")
    assert event != sc.pattern("a").events(0)[0]
    assert repr(event) == "Event(0, 1, 'a', controls={'amp': 1})"
    assert event._replace(value="b").controls == {"amp": 1}
    assert pickle.loads(pickle.dumps(event)) == copy.copy(event) == event
    assert {event: 1}[0, 1, "a"] == 1


def test_changing_an_events_controls_leaves_the_pattern_alone():
    line = sc.pattern("a").ctl(amp=1).fx(effects.reverb, mix=1)
    (event,) = line.events(0)
    event.controls.clear()
    event.effects[0][1].clear()
    assert (line.events(0)[0].controls, line.events(0)[0].effects[0][1]) == ({"amp": 1}, {"mix": 1})


def test_a_continuous_pattern_has_values_and_no_events():
    wave = sine.range(100, 300).slow(4)
    assert [wave.value_at(time) for time in (0, 1, 3, 10**12 + 1)] == [200, 300, 100, 300]
    assert wave.events(0) == []
    assert [is_continuous(x) for x in (wave, wave.segment(1), ABC.hush())] == [True, False, False]


def test_a_long_chain_shows_itself_and_plays():
    line = LINE
    for _ in range(30):
        line = line.ctl(pan="0 1").rev() + 1
    assert values(line) == [30, 32]
    assert repr((1 - sine).range(2, "3 4")) == "(1 - sine).range(2, '3 4')"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: (sc.pattern("bd") + 1).events(0), "'bd' is neither a number nor a note"),
        (lambda: LINE + "1 <2 zz>", r"1 <2 zz>\n       \^"),
        (lambda: LINE + None, "add needs a number"),
        (lambda: LINE + float("nan"), "must be a finite number"),
        (lambda: (1 / LINE).events(0), "divides 1 by zero"),
        (lambda: ((-LINE) ** 0.5).events(0), "has no result"),
        (lambda: LINE.add(1, how="outer"), "Did you mean 'out'"),
        (lambda: LINE.ply("2 <3 b>"), r"2 <3 b>\n       \^"),
        (lambda: LINE.ply(4000), "the most is 4096"),
        (lambda: LINE.iter(0), "n must be from 1"),
        (lambda: LINE.chop(2.5), "n must be a whole number"),
        (lambda: LINE.euclid(8, 3), "The hits come first"),
        (lambda: LINE.off(0.25, LINE), "off needs a function"),
        (lambda: LINE.jux(lambda p: None), "jux needs a function"),
        (lambda: LINE.sometimes_by(50, rev), "from 0 to 1"),
        (lambda: LINE.pick("a b"), "a list or a dict"),
        (lambda: sc.pattern("vers").pick({"verse": "a"}).events(0), "Did you mean 'verse'"),
        (lambda: LINE.scale("minor"), "needs its root first"),
        (lambda: LINE.scale("c4", "mnor"), "Did you mean 'minor'"),
        (lambda: LINE.scale("<c4:minor d4:dorin>"), "Did you mean 'dorian'"),
        (lambda: sc.pattern("bd").scale("c4").events(0), "'bd' is not a degree"),
        (lambda: LINE.scale_transpose(1).events(0), r"call \.scale"),
        (lambda: LINE.voicing().events(0), "0 is not a chord symbol"),
        (lambda: sc.pattern("Cminr").voicing().events(0), "no chord 'minr'"),
        (lambda: LINE.voicing("lefthnd"), "Did you mean 'lefthand'"),
        (lambda: sine.rangex(0, 100), "cannot reach or cross 0"),
        (lambda: LINE.slice([0.5, 0.25], "0"), "must be two or more, and rise"),
        (lambda: LINE.fx(effects.reverb(mix=1)), "takes an effect uncalled"),
        (lambda: LINE.ctl(rate=(1, 2)).hurry(2).events(0), "To be changed, rate must be"),
        (lambda: patterns.choose(), "something to choose"),
        (lambda: patterns.arrange(4, "a"), "takes pairs"),
        (lambda: sc.pattern("c'maj'z"), "'z' does not modify a chord"),
        (lambda: sc.pattern("c'<maj minr>"), "no chord 'minr'"),
        (lambda: sc.pattern("[hh]:"), "A step is missing"),
        (lambda: LINE.mul(cutoff=2).events(0), r"no cutoff to change. Give it one with \.ctl"),
        (lambda: LINE.when(lambda cycle: False, rev), "A condition is a pattern"),
        (lambda: LINE.echo_with(2, 0.1, lambda p: p), "lambda p, index"),
        (lambda: sc.pattern("Cfoo").root_notes(2).events(0), "no chord 'oo'"),
        (lambda: sc.pattern("a .. 3"), "end of a run must be"),
        (lambda: sc.pattern("a@1%0"), "divides by zero"),
    ],
)
def test_mistakes_are_named(call, message):
    with pytest.raises(UsageError, match=message):
        call()
