"""Envelopes, arrays, buffers and FFT chains: lines that are compiled in sclang and here.

Where a line has one text, both languages run it. A pair has sclang's and then ours.
"""

import re

import pytest
from pytest import approx

from supercollider_toolkit import ugens as ug

from ..support.sclang import run_sclang
from .lines import Line, assert_same, compiled_by_sclang

ENVELOPES = [
    "Env()",
    "Env.new([0, 1, 0.5, 0], [1, 2], [-2, 'exp', 'hold'], 2, 1)",
    "Env([0, 1, 0], 2, 'sqr')",
    "Env(levels=[1, 2], times=[3], curve='wel', releaseNode=0, loopNode=0, offset=1)",
    "Env([0, [1, 2], 0], [1, [2, 3, 4]], [['sin', 3], 'cub'])",
    "Env([0, LFSaw.kr([1, 2]), 0], [LFSaw.kr(3), 1], LFSaw.kr(4))",
    "Env.newClear(3)",
    "Env.newClear(numSegments=2, numChannels=2)",
    *(f"Env.{name}()" for name in "triangle sine perc linen step cutoff dadsr adsr asr".split()),
    "Env.triangle(dur=[2, 3], level=0.5)",
    "Env.sine(dur=LFSaw.kr(1), level=[0.5, 2])",
    "Env.perc(attackTime=0.1, releaseTime=[1, 2], level=0.5, curve=['sin', -2])",
    "Env.linen(attackTime=1, sustainTime=2, releaseTime=3, level=[4, 5], curve='wel')",
    "Env.step(levels=[1, 2, 3], times=[4, 5, 6], releaseNode=2, loopNode=0, offset=1)",
    "Env.cutoff(releaseTime=2, level=0.5, curve='exp')",
    "Env.asr(attackTime=1, sustainLevel=[2, 3], releaseTime=4, curve=5)",
    "Env.adsr(attackTime=1, decayTime=2, sustainLevel=[3, 4], releaseTime=5, peakLevel=6, bias=7)",
    "Env.dadsr(delayTime=8, attackTime=1, sustainLevel=LFSaw.kr(3), peakLevel=6, curve=2, bias=7)",
    "Env.xyc([[2, 0.5, 'exp'], [0.5, 1, 3], [3, 0.1], [1, 2, 'sin']])",
    "Env.xyc([[0, 1], [LFSaw.kr(1), 2], [5, 0]])",
    "Env.pairs([[0, 1], [3, 0], [2, 0.5]])",
    "Env.pairs(pairs=[[0, 1], [3, 0.1], [2, 0.5]], curve='exp')",
    "Env.circle(levels=[0, 1, 0.5], times=[1, 2, 3], curve=['sin', 2, 'lin'])",
    "Env.perc().circle()",
    "Env.adsr().circle(timeFromLastToFirst=0.5, curve='sin')",
    "Env.adsr().delay(2)",
    "Env.perc(level=3).range(lo=2, hi=5)",
    "Env.adsr().exprange(200, 800)",
    "Env.adsr().curverange(2, 5, 3)",
    "Env.perc().blend(Env([1, 3, 2], [2, 4], 2), 0.25)",
    "Env.perc().blend(Env.sine())",
]
PLAYED = [
    "{}.ar()",
    "{}.kr(2, LFPulse.kr(1), 3, 4, 5)",
    "{}.kr(doneAction=Done.freeGroup, gate=[1, 2], timeScale=3, levelScale=4, levelBias=5)",
    "EnvGen.ar({}, doneAction=Done.freeSelf)",
    "IEnvGen.kr({}, LFSaw.kr(1))",
]
THREE = "LFSaw.ar([1, 2, 3])"
VOICES = f"Pan2.ar({THREE})"
CHAIN = "FFT(LocalBuf(16), LFSaw.ar(1))"
OTHERS = [
    *(
        f"{THREE}.{call}"
        for call in """
            sum() mean() product() normalizeSum() integrate() differentiate() reverse() rotate()
            rotate(-2) mirror() mirror1() dupEach(2) wrapExtend(5) keep(2) keep(-1) drop(1)
            drop(-2) first() last() at(1) at([2,0]) wrapAt(4) clipAt(7) clump(2) dup() dup(3)
            asArray() unbubble() poll() madd([1,2],3)
        """.split()
    ),
    *(f"{VOICES}.{call}" for call in "flop() flat() flatten() flatten(1) mean() reverse()".split()),
    f"Mix({VOICES})",
    "LFSaw.ar(1).dup(3) * [1, 2, 3]",
    f"LFSaw.ar({THREE}.size() + LFSaw.ar(1).size() + {THREE}.numChannels())",
    "LFSaw.ar(Array.series(3, 2, 5) * Array.geom(3, 1, 2) + Array.interpolation(3, 1, 2))",
    "Line.kr(0, 1, 1, doneAction=Done.freeSelfResumeNext)",
    "Line.ar(doneAction=LFPulse.kr(1))",
    "LocalBuf.newFrom([1, 2, 3])",
    "MouseX.kr(1, 2, 'exponential') + MouseY.kr(1, 2, warp='linear')",
    *(f"Onsets.kr({CHAIN}, odftype='{name}')" for name in ("power", "rcomplex", "mkl")),
    "LFGauss.ar(1, 0.5).range(2, 3) * LFGauss.kr(1, LFSaw.kr(1)).minval()",
    "Dpoll([Dseq([1]), Dseq([2])], ['one', 'two'])",
    "EnvGate(i_level=0, gate=LFPulse.kr(1), fadeTime=2, doneAction=0, curve='wel')",
    (
        "Klank.ar([`[[1, 2], nil, [3, 4]], `[[5], nil, [6]]], LFSaw.ar([1, 2, 3]))",
        "Klank.ar([[[1, 2], None, [3, 4]], [[5], None, [6]]], LFSaw.ar([1, 2, 3]))",
    ),
    (
        "DynKlank.ar({ |i| `[[i + 2, 7], [3, 4], [5, 6]] } ! 2, LFSaw.ar(1))",
        "DynKlank.ar(dup(lambda i: Ref([[i + 2, 7], [3, 4], [5, 6]])), LFSaw.ar(1))",
    ),
    ("Klang.ar([`[[1, 2]], `[[3], [4]]], 2)", "Klang.ar([Ref([[1, 2]]), Ref([[3], [4]])], 2)"),
    "LocalBuf.newFrom([[1, 2, 3], [4, 5, 6]])",
    "LocalBuf(4, 2).set([1, 2], 1)",
    "LocalBuf(4).clear()",
    "BinaryOpUGen(selector='hypot', a=UnaryOpUGen('not', LFSaw.kr(1)), b=LFSaw.ar([2, 3]))",
    "BinaryOpUGen('-', LFSaw.kr(1), 2) * UnaryOpUGen(selector='tanh', a=LFSaw.kr(3))",
    "[BufDelayN.ar(7, LFSaw.ar(1)), DelTapWr.ar(8, LFSaw.ar(2)), Tap.ar(7)][2]",
    *(f"{kind}Noise.ar([1, 0.5], 2)" for kind in ("White", "Pink", "Brown", "Clip", "Gray")),
    "LFSaw.ar(LocalBuf(4, 2).numFrames() * LocalBuf(3, 5).numChannels())",
    f"{CHAIN}.fftSize()",
    "RunningSum.rms(LFSaw.ar([1, 2]), numsamp=20)",
    ("Mix.fill(9, { |i| Pan2.ar(LFSaw.ar(i)) })", "Mix.fill(9, lambda i: Pan2.ar(LFSaw.ar(i)))"),
    ("Mix.arFill(3, { LFSaw.kr(2) })", "Mix.arFill(3, lambda: LFSaw.kr(2))"),
    ("Mix.krFill(3, { |i| LFSaw.kr(i) })", "Mix.krFill(3, lambda i: LFSaw.kr(i))"),
    ("Splay.arFill(3, { |i| LFSaw.ar(i) }, 0.5)", "Splay.arFill(3, lambda i: LFSaw.ar(i), 0.5)"),
    ("SplayAz.arFill(4, 3, { |i| LFSaw.ar(i) })", "SplayAz.arFill(4, 3, lambda i: LFSaw.ar(i))"),
    ("{ |i| LFSaw.ar(i) } ! 3", "dup(lambda i: LFSaw.ar(i), 3)"),
    ("Array.fill(3, { |i| LFSaw.ar(i) }) / 2", "Array.fill(3, lambda i: LFSaw.ar(i)) / 2"),
    (f"{THREE}.collect({{ |x, i| x * (i + 2) }})", f"{THREE}.collect(lambda x, i: x * (i + 2))"),
    ("LFSaw.ar([60, 64].midicps * -6.dbamp)", "LFSaw.ar(midicps([60, 64]) * dbamp(-6))"),
    ("LFSaw.ar(0.3.linexp(0, 1, 20, 2000))", "LFSaw.ar(linexp(0.3, 0, 1, 20, 2000))"),
    *(
        (f"LFSaw.ar({name}({values}))",) * 2
        for name, values in [
            ("wrap", "[7, -1, 7.5], 0, 4"),
            ("wrap2", "[5, 5.0], 3"),
            ("fold", "[7, -1, 7.5], 0, 4"),
            ("normalize", "[1, 2, 5], 2, 3"),
            ("degreeToKey", "[1.1, 6, -1, 2.9], [0, 2, 4, 5, 7]"),
        ]
    ),
    "LFSaw.ar((Array.series(8, 0, 1) * 2).wrap(0, 3))",
    (f"{THREE}.sum {{ |x| Pan2.ar(x) }}", f"{THREE}.sum(lambda x: Pan2.ar(x))"),
    ("BinaryOpUGen('==', LFSaw.ar([1, 2]), 0.5)", "LFSaw.ar([1, 2]) == 0.5"),
    (
        f"IFFT({CHAIN}.pvcalc(16, {{ |m, p| [m.reverse, p * 2] }}, 1, 5, 1))",
        f"IFFT({CHAIN}.pvcalc(16, lambda m, p: [m.reverse(), p * 2], 1, 5, 1))",
    ),
    (
        f"IFFT({CHAIN}.pvcalc(16, {{ |m| m.sqrt }}, tobin: 6))",
        f"IFFT({CHAIN}.pvcalc(16, lambda m: m.sqrt(), tobin=6))",
    ),
    (
        f"IFFT({CHAIN}.pvcalc2(FFT(7, LFSaw.ar(2)), 16, {{ |m, p, n, q| [m * n, q] }}))",
        f"IFFT({CHAIN}.pvcalc2(FFT(7, LFSaw.ar(2)), 16, lambda m, p, n, q: [m * n, q]))",
    ),
    (
        f"IFFT({CHAIN}.pvcollect(16, {{ |m, p, bin, i| m * bin + i }}, frombin: 2))",
        f"IFFT({CHAIN}.pvcollect(16, lambda m, p, bin, i: m * bin + i, frombin=2))",
    ),
    (
        f"{{ |chain| [IFFT(PV_BrickWall(chain, 0.5)), IFFT(chain)] }}.value({CHAIN})",
        f"(lambda chain: [IFFT(PV_BrickWall(chain, 0.5)), IFFT(chain)])({CHAIN})",
    ),
]
# IEnvGen has no time to go round in.
LINES = [
    form.format(envelope)
    for envelope in ENVELOPES
    for form in PLAYED
    if not ("circle" in envelope and form.startswith("IEnvGen"))
] + OTHERS


def line_of(text):
    theirs, ours = text if isinstance(text, tuple) else (re.sub(r"(\w)=", r"\1: ", text), text)
    names = {name: getattr(ug, name) for name in re.findall(r"\w+", ours) if name in dir(ug)}
    return Line(theirs, lambda: eval(ours, names))


@pytest.fixture(scope="module")
def graphs(tmp_path_factory):
    return compiled_by_sclang(list(map(line_of, LINES)), tmp_path_factory.mktemp("lines"))


@pytest.mark.parametrize("index", range(len(LINES)), ids=lambda at: line_of(LINES[at]).sclang)
def test_a_line_makes_the_graph_that_it_makes_in_sclang(index, graphs):
    assert graphs[index], "sclang refused it"
    assert_same(line_of(LINES[index]), graphs[index])


def test_every_constructor_and_done_action_of_sclang_is_here(tmp_path):
    code = """
        Env.class.methods.do { |method| ("made:" + method.name).postln };
        Done.class.methods.do { |method|
            if(method.name != \\kr) { ("done:" + method.name + Done.perform(method.name)).postln }
        };
    """
    printed = run_sclang(code, tmp_path)
    constructors = set(re.findall(r"^made: (\w+)", printed, re.MULTILINE))
    assert constructors - {"initClass", "shapeNames", "shapeNumber"} == {
        *re.findall(r"Env\.(\w+)", " ".join(ENVELOPES))
    }
    actions = re.findall(r"^done: (\w+) (\d+)", printed, re.MULTILINE)
    assert len(actions) == 16
    assert all(getattr(ug.Done, name) == int(number) for name, number in actions)


def test_an_envelope_says_what_sclang_says_of_it(tmp_path):
    envelope = "Env([0.1, 1, 0.5, 0.2], [1, 2, 0.5], ['exp', -3, 'sin'], 2)"
    questions = "asArray() discretize(9) asSignal(5) at(1.5) totalDuration() releaseTime()".split()
    code = "".join(f'("is:" + {envelope}.{q}.asArray.as(Array).cs).postln;' for q in questions)
    answers = re.findall(r"^is: (.*)", run_sclang(code, tmp_path), re.MULTILINE)
    for question, answer in zip(questions, answers, strict=True):
        ours = line_of(f"{envelope}.{question}").make()
        assert (ours if isinstance(ours, list) else [ours]) == approx(eval(answer), abs=1e-5)


def test_an_envelopes_level_allows_for_its_offset_and_its_channels():
    assert ug.Env.pairs([[0.1, 1], [0.2, 2]]).at([0, 0.15]) == approx([1, 1.5])
    assert ug.Env([0, [1, 4]], [[2, 1]]).at(0.5) == [0.25, 2]
