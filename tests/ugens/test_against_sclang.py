"""Each UGen, at each rate, is called in sclang and here with the same inputs by position.

The calls come from sclang's own list of classes and argument names, so nothing of ours decides
what is right. The two compiled graphs are compared as expressions.
"""

import json
import math
from dataclasses import dataclass
from functools import cache
from inspect import Parameter, signature
from keyword import iskeyword
from operator import attrgetter

import pytest

from supercollider_toolkit import ugens as ug
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.graph.scsyndef import AUDIO_RATE, assemble, one_synthdef, parse
from supercollider_toolkit.ugens.makers import SharedStream, channels_of

from ..support.sclang import run_sclang

KEEP_ALIVE_BUS = 999

# Abstract classes, what the builder makes itself, and UGens of other servers (Bela, internal).
NOT_OURS = """
    AbstractIn AbstractOut AnalogIn AnalogOut AudioControl BEQSuite BasicOpUGen BelaScopeOut
    BinaryOpUGen BufInfoUGenBase ChaosGen Control DUGen DigitalIO DigitalIn DigitalOut Filter InBus
    InfoUGenBase LagControl ListDUGen MultiOutUGen MultiplexAnalogIn OutputProxy PV_ChainUGen
    PureMultiOutUGen PureUGen SharedIn SharedOut TrigControl UnaryOpUGen WidthFirstUGen
""".split()
NOT_UGEN_CLASSES = " ".join(
    """
    AudioIn BHiPass4 BLowPass4 LinLin LinSelectX Mix MultiTap NumChannels PMOsc PingPong SelectX
    SelectXFocus Silent SoundIn SplayZ TChoose TWChoose XIn XInFeedback
    """.split()
)
# Methods that sclang inherits or stubs, and that make no UGen there.
NO_SUCH_RATE = {"OffsetOut.kr", "MaxLocalBufs.new"}

DESCRIBE = """
var file = File(~folder +/+ "methods.json", "w"), rows = List.new;
(UGen.allSubclasses ++ "%s".split($ ).collect { |name| name.asSymbol.asClass }).do { |class|
    [\\ar, \\kr, \\ir, \\new].do { |rate|
        var method = class.class.findRespondingMethodFor(rate);
        if(method.notNil and: { [Object.class, UGen.class].includes(method.ownerClass).not }) {
            var args = (method.argNames ? []).asArray.drop(1).collect { |name, index|
                "[%%, %%]".format(name.asString.quote, method.prototypeFrame[index + 1].notNil)
            };
            rows.add("%%: [%%]".format((class.name ++ "." ++ rate).quote, args.join(",")));
        }
    }
};
file.write("{" ++ rows.join(",") ++ "}").close;
"""

COMPILE = """
File.readAllString(~folder +/+ "calls.txt").split($\\n).do { |line|
    var parts = line.split($;);
    try {
        SynthDef(parts[0], {
            var result = parts[1].interpret;
            result = result.asArray.flat.select(_.isKindOf(UGen));
            if(result.notEmpty) { Out.kr(%d, result) };
        }).writeDefFile(~folder)
    } { |error| ("refused:" + line + error.errorString).postln }
};
"""


@dataclass(frozen=True)
class Input:
    sclang: str
    make: object


def number(value):
    return Input(f"({value})", lambda: value)


def signal(value, rate):
    return Input(f"LFSaw.{rate}({value})", lambda: getattr(ug.LFSaw, rate)(value))


def several(inputs):
    text = f"[{', '.join(item.sclang for item in inputs)}]"
    return Input(text, lambda: [item.make() for item in inputs])


def chain(value):
    return Input(f"FFT({value}, LFSaw.ar({value}))", lambda: ug.FFT(value, ug.LFSaw.ar(value)))


LISTS = {"list", "array", "weights", "values", "magsphases", "inArray", "demandUGens"}
LISTS |= {"timesArray", "levelsArray", "inputs"}
CHANNELS = {"channelsArray", "inputArray", "sig"}
COUNTS = {"numChannels", "numChans", "numcoeff"}
SPECIAL = {
    "envelope": Input(
        "Env([0, 0.5, 2], [3, 4], [-2, \\sin], 1)",
        lambda: ug.Envelope([0, 0.5, 2], [3, 4], [-2, "sin"], 1),
    ),
    "specificationsArrayRef": Input(
        "`[[200, 300], [0.5, 0.25], [2, 3]]", lambda: [[200, 300], [0.5, 0.25], [2, 3]]
    ),
    "rect": Input("Rect(1, 2, 4, 8)", lambda: (1, 2, 4, 8)),
    "label": Input('"hey"', lambda: "hey"),
    "cmdName": Input('"/hey"', lambda: "/hey"),
    "levelComp": Input("false", lambda: False),
    "protected": Input("true", lambda: True),
    "bufsize": number(64),
    "doneAction": number(2),
    "post": number(1),
}
QUIRKS = {
    # sclang 3.13 drops this input.
    ("DecodeB2", "orientation"): number(0.5),
    # sclang interpolates signals here with an equal-power crossfade, which misplaces them.
    ("SplayAz", "spread"): number(0.5),
    ("SplayAz", "center"): number(0.25),
    # sclang needs a number here, and cannot make a shaped lag at audio rate.
    ("VarLag", "time"): number(0.5),
    ("VarLag", "warp"): number(1),
    ("SelectXFocus", "wrap"): Input("true", lambda: True),
    ("NumChannels", "input"): several([signal(value, "ar") for value in range(1, 6)]),
    ("NumChannels", "mixdown"): Input("true", lambda: True),
    ("PingPong", "rotate"): number(2),
    ("XIn", "n"): number(2),
    ("XInFeedback", "n"): number(2),
    ("MulAdd", "in"): signal(5, "ar"),
}
# These are read as the graph is built, or must be plain numbers in sclang.
NUMBERS = {"frombin", "tobin", "wrap", "maxBufferSize", "default", "warp"}


def argument(name, rate, arg, place, signal_rate):
    """A value that no other argument of the call has."""
    value = 11 + place
    if arg in SPECIAL:
        return SPECIAL[arg]
    if arg in COUNTS:
        return number(3)
    if (name, arg) in QUIRKS:
        return QUIRKS[name, arg]
    if arg == "chain" or (arg.startswith("buffer") and name.startswith(("PV_", "Spec", "IFFT"))):
        return chain(value)
    if arg in LISTS or arg in CHANNELS:
        items = [value, value + 100, value + 200]
        return several(
            [signal(item, signal_rate) if signal_rate else number(item) for item in items]
        )
    if arg in NUMBERS or not signal_rate:
        return number(value)
    return signal(value, signal_rate)


def calls_for(method, args):
    """Calls by kind: with every input, with defaults, with two channels, with one slow input."""
    name, rate = method.split(".")
    args = [
        arg for arg in args if (name, arg[0]) not in {("SelectX", "wrap"), ("LinSelectX", "wrap")}
    ]
    own_rate = rate if rate in ("ar", "kr") else None

    def inputs(signal_rate):
        return [argument(name, rate, arg, at, signal_rate) for at, (arg, _) in enumerate(args)]

    full = inputs(own_rate)
    if name in ("A2K", "T2K"):
        full = inputs("ar")
    if name in ("DC", "T2A"):
        full = inputs(None)
    yield "all", full
    ours = signature(getattr(getattr(ug, name), rate)).parameters
    needed = [
        at
        for at, ((_, has_default), own) in enumerate(zip(args, ours.values(), strict=False))
        if own.default in (Parameter.empty, ...)
        or (not has_default and args[at][0] not in OPTIONAL)
    ]
    yield "defaults", full[: max([0, *needed]) + 1]
    if not needed and name != "VarLag":
        yield "defaults", []
    signals = [at for at, item in enumerate(full) if item.sclang.startswith("LFSaw")]
    lists = [at for at, item in enumerate(full) if item.sclang.startswith("[LFSaw")]
    # sclang 3.13 loses the UGen when an expansion makes it use an FFT chain twice.
    if signals and name not in NO_EXPANSION and not full[0].sclang.startswith("FFT"):
        at = signals[0]
        yield "expanded", [*full[:at], several([full[at], signal(77, rate)]), *full[at + 1 :]]
    # sclang raises only one of HilbertFIR's two paths, and lets MultiTap read past a slow input.
    if rate == "ar" and name not in ("HilbertFIR", "MultiTap"):
        slow = inputs("kr")
        for at in signals + lists:
            yield f"slow{at}", [*full[:at], slow[at], *full[at + 1 :]]


OPTIONAL = {"knum", "resetval", "tobin", "start", "weightingscheme", "scopeFrames", "freq", "root"}
NO_EXPANSION = {
    "SendPeakRMS",
    "SoundIn",
    "Splay",
    "SplayAz",
    "SplayZ",
    "DC",
    "T2K",
    "Mix",
    "MulAdd",
}
NO_EXPANSION |= {"PingPong"}  # one graph has one LocalIn


def expressions(graph):
    """The units that nothing reads, as trees, with sums and products in one normal form."""

    # This adds the inputs that sclang 3.13 leaves out and scsynth 3.14 reads.
    body = assemble(graph.defaults, graph.indices, graph.units)
    (graph,) = parse(one_synthdef(graph.name, body), graph.name)

    @cache
    def tree(wire):
        if not isinstance(wire, tuple):
            return float(f"{wire:.6g}")
        unit = graph.units[wire[0]]
        inputs = [tree(source) for source in unit.inputs]
        operator = (unit.name, unit.special_index)
        if unit.name in ("Sum3", "Sum4") or operator == ("BinaryOpUGen", 0):
            return gathered("+", inputs)
        if unit.name == "MulAdd":
            return gathered("+", [gathered("*", inputs[:2]), inputs[2]])
        if operator == ("BinaryOpUGen", 2):
            return gathered("*", inputs)
        if operator == ("BinaryOpUGen", 1):
            return gathered("+", [inputs[0], gathered("*", [-1.0, inputs[1]])])
        if operator == ("UnaryOpUGen", 0):
            return gathered("*", [-1.0, inputs[0]])
        if operator == ("BinaryOpUGen", 9):  # a > b is b < a
            unit, inputs = unit._replace(special_index=8), inputs[::-1]
        outputs = "any" if unit.name in UNREAD_OUTPUTS else unit.outputs
        return (unit.name, unit.rate, unit.special_index, outputs, wire[1], *inputs)

    read = {wire[0] for unit in graph.units for wire in unit.inputs if isinstance(wire, tuple)}
    return sorted((tree((at, 0)) for at in range(len(graph.units)) if at not in read), key=repr)


# supriya gives these an output that sclang does not; the server writes to neither.
UNREAD_OUTPUTS = {"SendTrig"}


def gathered(sign, terms):
    flat = []
    for term in terms:
        flat += term[1:] if isinstance(term, tuple) and term[0] == sign else [term]
    numbers = [term for term in flat if isinstance(term, float)]
    total = sum(numbers) if sign == "+" else math.prod(numbers)
    rest = sorted((term for term in flat if not isinstance(term, float)), key=repr)
    if total != (0 if sign == "+" else 1) or not rest:
        rest.append(float(f"{total:.5g}"))
    return (sign, *rest) if len(rest) > 1 else rest[0]


def ours(method, inputs, keep_alive=True, keywords=None):
    name, rate = method.split(".")

    def body(_):
        call, values = getattr(getattr(ug, name), rate), [item.make() for item in inputs]
        result = call(**dict(zip(keywords, values, strict=False))) if keywords else call(*values)
        if keep_alive:
            ug.Out.kr(KEEP_ALIVE_BUS, flat(result))

    return build("ours", {}, body)


def flat(value):
    if isinstance(value, SharedStream):
        return [value]
    items = channels_of(value)
    return items if items[:1] == [value] else [leaf for item in items for leaf in flat(item)]


@pytest.fixture(scope="module")
def sclang_methods(tmp_path_factory):
    folder = tmp_path_factory.mktemp("methods")
    run_sclang(DESCRIBE % NOT_UGEN_CLASSES, folder)
    methods = json.loads((folder / "methods.json").read_text())
    return {
        method: args
        for method, args in methods.items()
        if method.split(".")[0] not in NOT_OURS and method not in NO_SUCH_RATE
    }


@pytest.fixture(scope="module")
def compiled(sclang_methods, tmp_path_factory):
    """For each UGen, its calls: (method, kind, inputs, sclang's graph or None if it refused)."""
    folder = tmp_path_factory.mktemp("graphs")
    calls = [
        (method, kind, inputs)
        for method, args in sclang_methods.items()
        for kind, inputs in calls_for(method, args)
    ]
    lines = [
        f"call{index};{method}({', '.join(item.sclang for item in inputs)})"
        for index, (method, _, inputs) in enumerate(calls)
    ]
    (folder / "calls.txt").write_text("\n".join(lines))
    run_sclang(COMPILE % KEEP_ALIVE_BUS, folder)
    by_ugen = {}
    for index, call in enumerate(calls):
        file = folder / f"call{index}.scsyndef"
        graph = parse(file.read_bytes(), file.name)[0] if file.exists() else None
        by_ugen.setdefault(call[0].split(".")[0], []).append((*call, graph))
    return by_ugen


def test_no_stock_ugen_is_missing(sclang_methods):
    assert len(sclang_methods) > 500
    missing = [
        method
        for method in sclang_methods
        if not hasattr(getattr(ug, method.split(".")[0], None), method.split(".")[1])
    ]
    assert not missing


# Not in sclang, or built there in another way. test_recipes.py listens to these.
NOT_COMPARED = {
    "Array",
    "Env",
    "Envelope",
    "declare",
    "VBAPSpeakerArray",
    "NamedControl",
    "Ref",
    "BinaryOpUGen",
    "UnaryOpUGen",
    "EnvGate",
    "InBus",
    "DoneAction",
    "Silence",
    "MaxLocalBufs",
    "BLowPass4",
    "BHiPass4",
    "GrainTap",
}


@pytest.mark.parametrize("name", sorted(set(ug.__all__) - NOT_COMPARED))
def test_graph_is_the_one_sclang_makes(name, compiled):
    for method, kind, inputs, theirs in compiled[name]:
        if theirs:
            keep_alive = any(unit.inputs[:1] == (KEEP_ALIVE_BUS,) for unit in theirs.units)
            assert expressions(ours(method, inputs, keep_alive)) == expressions(theirs), (
                f"{method}, {kind}"
            )
        elif kind.startswith("slow"):
            # sclang refuses a control signal here, so we must raise it to audio rate.
            graph = ours(method, inputs, keep_alive=name not in WRITERS)
            assert ("K2A", AUDIO_RATE) in {unit[:2] for unit in graph.units}, f"{method}, {kind}"
        else:
            assert kind == "defaults", f"sclang refused {method}, {kind}"


@pytest.mark.parametrize("name", sorted(set(ug.__all__) - NOT_COMPARED | {"BLowPass4", "BHiPass4"}))
def test_each_keyword_is_the_input_that_it_is_in_sclang(name, sclang_methods):
    methods = {key: args for key, args in sclang_methods.items() if key.split(".")[0] == name}
    assert methods
    for method, args in methods.items():
        _, inputs = next(calls_for(method, args))
        keywords = [arg + "_" * iskeyword(arg) for arg, _ in args]
        by_place = ours(method, inputs, name not in WRITERS)
        assert by_place.units
        assert ours(method, inputs, name not in WRITERS, keywords).units == by_place.units, method
        parameters = signature(attrgetter(method)(ug)).parameters
        # A filter with no input is a mistake, where sclang filters silence.
        optional = [key for key, (_, default) in zip(keywords, args, strict=True) if default]
        assert [key for key in optional if parameters[key].default is ...] in ([], ["in_"])


WRITERS = {"Out", "OffsetOut", "ReplaceOut", "XOut", "LocalOut", "SendReply", "SendPeakRMS"}
