"""Each method of a signal is called in sclang and here, and the two graphs are compared.

The methods and their arguments' names come from sclang's own classes. The signals are unipolar and
bipolar, at each rate, and several at once.
"""

import json
import math
import re
from keyword import iskeyword

import numpy as np
import pytest
from pytest import approx
from supriya.ugens import UGen

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.ugens.catalogue import CLASSES
from supercollider_toolkit.ugens.methods.ranges import is_unipolar
from supercollider_toolkit.ugens.operator_table import BINARY, UNARY

from ..support.sclang import run_sclang
from .lines import Line, assert_same, compiled_by_sclang
from .test_against_sclang import Input, number, several, signal

DESCRIBE = """
var rows = [AbstractFunction, UGen].collect(_.methods).flatten.collect { |method|
    var args = (method.argNames ? []).asArray.drop(1).collect { |name, index|
        "[%, %]".format(name.asString.quote, method.prototypeFrame[index + 1].notNil)
    };
    "%: [%]".format(method.name.asString.quote, args.join(","))
};
File(~folder +/+ "methods.json", "w").write("{" ++ rows.join(",") ++ "}").close;
"""

# What sclang compiles a graph with, what its functions and patterns use, and what is for a GUI.
NOT_FOR_GRAPHS = """
    addToSynth antecedents applyTo argNameForInputAt argNamesInputsOffset asAudioRateInput asComplex
    asControlInput asUGenInput checkInputs checkNInputs checkSameRateAsFirstInput checkValidInputs
    collectConstants composeBinaryOp composeNAryOp composeUnaryOp copy descendants dumpArgs dumpName
    imag init initTopoSort inputs isUGen isValidUGenInput makeAvailable methodSelectorForRate name
    numInputs numOutputs optimizeGraph outputIndex performBinaryOpOnComplex performBinaryOpOnSeqColl
    performBinaryOpOnSignal performBinaryOpOnSimpleNumber performDeadCodeElimination plotGraph
    prReverseLazyEquals rateNumber real removeAntecedent reverseComposeBinaryOp sampled schedule
    scope specialIndex synthDef synthIndex widthFirstAntecedents writeDef writeInputSpec
    writeOutputSpec writeOutputSpecs writesToBus |==| @ <> asInt belaScope prepareForProxySynthDef
    reduceFuncProxy
""".split()
# These give no signal, and have tests of their own.
PLAIN = {"rate", "numChannels", "signalRange"}
OPERATORS = {"+": "__add__", "-": "__sub__", "*": "__mul__", "/": "__truediv__"}
OPERATORS |= {"<": "__lt__", "<=": "__le__", ">": "__gt__", ">=": "__ge__"}
SERVER_OPERATORS = {name for op in UNARY + BINARY for name in op.names}

SOURCES = {
    "audio": signal(3, "ar"),
    "control": signal(3, "kr"),
    "unipolar audio": Input("LFPulse.ar(3)", lambda: ug.LFPulse.ar(3)),
    "unipolar control": Input("LFPulse.kr(3)", lambda: ug.LFPulse.kr(3)),
    "scalar": Input("Rand(1, 2)", lambda: ug.Rand(1, 2)),
    "demand": Input("Dseq([1, 2])", lambda: ug.Dseq([1, 2])),
    "two": Input(
        "[LFSaw.ar(3), LFPulse.ar(4)]", lambda: ug.Array([ug.LFSaw.ar(3), ug.LFPulse.ar(4)])
    ),
}


def text(value):
    return Input(f"'{value}'", lambda: value)


SPECIAL = {"clip": text("min"), "type": text("max"), "label": text("hey"), "warp": number(1)}
SPECIAL |= {"blendFrac": number(0.25), "post": number(1)}


def argument_lists(name, args):
    """With numbers, with defaults, with control signals, and with two channels in the first."""
    numbers = [SPECIAL.get(arg, number(2.5 + 1.5 * at)) for at, (arg, _) in enumerate(args)]
    if name == "blend":
        numbers[0] = signal(7, "ar")
    yield numbers
    if any(has_default for _, has_default in args):
        yield numbers[: next(at for at, (_, has_default) in enumerate(args) if has_default)]
    if args and name not in ("varlag", "dpoll"):
        yield [SPECIAL.get(arg, signal(20 + at, "kr")) for at, (arg, _) in enumerate(args)]
    if args and name not in ("degreeToKey", "dpoll", "poll"):
        yield [
            several([numbers[0], signal(9, "ar") if name == "blend" else number(1.25)]),
            *numbers[1:],
        ]


def lines_for(name, args):
    args = [arg for arg in args if arg[0] != "adverb"]
    ours = OPERATORS.get(name, name + "_" * iskeyword(name))
    for kind, source in SOURCES.items():
        for values in argument_lists(name, args):
            written = "".join(f", {value.sclang}" for value in values)

            def make(source=source, values=values):
                first, made = source.make(), [value.make() for value in values]
                if ours in SERVER_OPERATORS:
                    return getattr(first, ours)(*made)
                keywords = (arg for arg, _ in args)
                return getattr(first, ours)(**dict(zip(keywords, made, strict=False)))

            yield kind, Line(f"{source.sclang}.perform('{name}'{written})", make)


@pytest.fixture(scope="module")
def sclang_methods(tmp_path_factory):
    folder = tmp_path_factory.mktemp("methods")
    run_sclang(DESCRIBE, folder)
    methods = json.loads((folder / "methods.json").read_text())
    return {
        name: args
        for name, args in methods.items()
        if name not in {*NOT_FOR_GRAPHS, *PLAIN} and not name.endswith("_")
    }


@pytest.fixture(scope="module")
def compiled(sclang_methods, tmp_path_factory):
    """For each method, the calls that sclang compiles: (kind of signal, line, sclang's graph)."""
    calls = [
        (name, kind, line)
        for name, args in sclang_methods.items()
        for kind, line in lines_for(name, args)
    ]
    graphs = compiled_by_sclang([line for *_, line in calls], tmp_path_factory.mktemp("graphs"))
    by_method = {}
    for (name, kind, line), graph in zip(calls, graphs, strict=True):
        if graph:
            by_method.setdefault(name, []).append((kind, line, graph))
    return by_method


def test_no_method_that_sclang_compiles_is_missing(compiled):
    assert len(compiled) > 120
    source = ug.SinOsc.ar()
    names = (OPERATORS.get(name, name + "_" * iskeyword(name)) for name in compiled)
    assert not [name for name in names if not hasattr(source, name)]


# sclang gives most of these a UGen at a rate that the server does not have. They are compared by
# their samples below.
MAPPINGS = {
    "bilin": (0.2, -1, 1, 3, 1, 9),
    "biexp": (0.4, 0.1, 1, 3, 1, 9),
    "blend": (0.9, 0.25),
    "clip": (0.1, 0.5),
    "curvelin": (-1, 1, 2, 5, 3),
    "curverange": (2, 5, 3),
    "exprange": (2, 5),
    "expexp": (0.1, 0.5, 2, 5),
    "fold": (0.1, 0.35),
    "lincurve": (-0.5, 0.5, 2, 5, 3),
    "linexp": (-0.5, 0.5, 2, 5),
    "linlin": (-0.5, 0.5, 2, 5),
    "moddif": (0.2, 0.75),
    "prune": (0.1, 0.5, "minmax"),
    "snap": (0.25, 0.06, 0.5),
    "softRound": (0.25, 0.06, 0.5),
    "wrap": (0.1, 0.35),
}
OVER_TIME = "checkBadValues lag lag2 lag3 lagud lag2ud lag3ud poll sanitize slew varlag".split()


def test_each_method_makes_the_graph_that_sclang_makes(compiled):
    count = 0
    for name, calls in compiled.items():
        for kind, line, theirs in calls:
            if kind not in ("scalar", "demand") or name not in (*MAPPINGS, *OVER_TIME):
                assert_same(line, theirs)
                count += 1
    assert count > 1500


def values_of(function):
    """The value of each signal that the function makes."""
    values = []
    for first in range(0, len(function()), 64):
        instrument = sc.defsynth(lambda: function()[first : first + 64])  # noqa: B023
        values += sc.render(instrument, 0.01, channels=64).samples[-1].tolist()
    return np.array(values[: len(function())])


VALUES = [-0.7, -0.23, 0.12, 0.33, 0.48, 0.8]


@pytest.mark.parametrize("name", MAPPINGS)
def test_a_mapping_gives_the_same_at_every_rate_and_on_plain_numbers(name):
    def mapped(source):
        return [getattr(ug, name)(source(value), *MAPPINGS[name]) for value in VALUES]

    def played(stream):
        return ug.Duty.kr(1, 0, stream)

    def all_rates():
        streams = mapped(lambda value: ug.Dseq([value], math.inf))
        once = mapped(lambda value: ug.Rand(value, value))
        return [*mapped(ug.DC.kr), *once, *map(played, streams)]

    running, once, demanded = values_of(all_rates).reshape(3, -1)
    assert len(set(running.round(3))) > 2
    for values in (once, demanded, mapped(float)):
        assert values == approx(running, abs=1e-4)


@pytest.mark.parametrize("name", OVER_TIME)
def test_what_never_changes_passes_as_it_is(name):
    def passed():
        return [getattr(ug.Rand(0.5, 0.5), name)(), getattr(ug, name)(0.25)]

    assert values_of(passed).tolist() == [0.5, 0.25]


@pytest.mark.parametrize("table", [UNARY, BINARY], ids=["unary", "binary"])
def test_an_operator_on_plain_numbers_gives_what_the_server_gives(table):
    # As in sclang, a signal differs from a number in asInteger, and in a power of a negative.
    names = [op.names[0] for op in table if op.compute and op.names[0] != "asInteger"]
    operands = [(0.3, 0.21), (0.8, 0.25), (12.0, 3), (-1.7, 0.5), (-6.0, 4)]
    calls = [(name, pair[: 1 + (table is BINARY)]) for name in names for pair in operands]
    calls = [call for call in calls if call != ("pow", (-6, 4))]
    plain = {call: getattr(ug.Array([call[1][0]])[0], call[0])(*call[1][1:]) for call in calls}
    plain = {call: float(value) for call, value in plain.items() if not hasattr(value, "ugen")}

    def on_the_server():
        return [getattr(ug.DC.kr(first), name)(*rest).atan() for name, (first, *rest) in plain]

    heard = dict(zip(plain, values_of(on_the_server), strict=True))
    assert len(plain) > 4 * len(names)
    assert heard == approx({call: math.atan(value) for call, value in plain.items()}, abs=1e-4)


def test_a_ugen_is_unipolar_where_sclang_says_so(tmp_path):
    code = """UGen.allSubclasses.do { |class|
        var owner = class.findRespondingMethodFor('signalRange').ownerClass;
        if(owner != UGen) { ("is:" + class).postln }
    }"""
    theirs = set(re.findall(r"^is: (\w+)", run_sclang(code, tmp_path), re.MULTILINE))
    ours = {name for name, kind in CLASSES.items() if issubclass(kind, UGen) and is_unipolar(kind)}
    assert ours == theirs & set(CLASSES) >= {"LFPulse", "Dust"}
    assert ug.LFPulse.ar().signalRange() == "unipolar"
    assert ug.Saw.ar().signalRange() == "bipolar"
