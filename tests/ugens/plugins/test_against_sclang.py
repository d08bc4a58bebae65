"""Each class of sc3-plugins is called in sclang and here, and the compiled graphs are compared.

The classes, their arguments and which of those have defaults come from sclang.
"""

import json
import keyword
from dataclasses import replace
from inspect import signature

import pytest

from supercollider_toolkit import ugens as ug
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.graph.scsyndef import AUDIO_RATE, parse
from supercollider_toolkit.ugens import plugins
from supercollider_toolkit.ugens.makers import constant
from supercollider_toolkit.ugens.plugins.table import spec

from ...support.needs import plugin_classes
from ...support.sclang import run_sclang
from ..test_against_sclang import (
    COMPILE,
    KEEP_ALIVE_BUS,
    Input,
    chain,
    expressions,
    flat,
    number,
    several,
    signal,
)

DESCRIBE = """
var file = File(~folder +/+ "methods.json", "w"), rows = List.new;
Object.allSubclasses.select { |class|
    class.isMetaClass.not and: { class.filenameSymbol.asString.beginsWith("CLASSES") }
}.do { |class|
    var selectors = [\\ar, \\kr, \\ir, \\arAlgo, \\freqtotone, \\power, \\rms];
    if(class.superclasses.includes(UGen)) { selectors = selectors.add(\\new) };
    selectors.do { |selector|
        var method = class.class.findRespondingMethodFor(selector);
        if(method.notNil and: { [Object.class, UGen.class].includes(method.ownerClass).not }) {
            var args = (method.argNames ? []).asArray.drop(1).collect { |name, index|
                "[%, %]".format(name.asString.quote, method.prototypeFrame[index + 1].notNil)
            };
            rows.add("%: [%]".format((class.name ++ "." ++ selector).quote, args.join(",")));
        }
    }
};
file.write("{" ++ rows.join(",") ++ "}").close;
"""

# Classes with no UGen behind them in any build, or in the bundled one.
NO_UGEN = """
    BlitB3D CQ_Diff Clipper32 FFTSubbandFlux FaustGreyholeRaw LADSPA RMAFoodChainL RosslerResL
    RegaliaMitraEQ
""".split()
# Whole patches of other UGens, some of which no longer run in sclang.
PATCHES = """
    AutoTrack BF BFDecode BFEncode BFFreeVerb BFGVerb BhobTone BtoUHJ CheapVerb Feedback FreeVerb1
    OnsetsDS Phaser Reflections UHJtoB Vocode VocodeBand WarpOverlap
""".split()
# It takes its rate from its input.
NO_SUCH_METHOD = {"TextVU.new"}


def literal(value):
    return Input(json.dumps(value), lambda: value)


def matrix(columns):
    return literal([[row * 10 + column for column in range(columns)] for row in range(6)])


SPECIAL = {
    "cutfreqs": literal([900, 300, 2000]),
    "ctlMatrix": matrix(3),
    "modMatrix": matrix(6),
    "axiom": literal([0, 1, 1]),
    "rules": literal([[0, 1], [1, 0, 0], [1]]),
    "order": number(4),
    "activs": Input("1, 2, 3, 4", lambda: [1, 2, 3, 4]),
    ("Dfsm", "rules"): literal([[0, 1], 5, [1], 6, [0, 1]]),
    **dict.fromkeys(["key", "label", "rawfilepath"], literal("hey")),
}
COUNTS = "numChannels numChans numChansX numChansY num numdims ntofind numbands algo".split()
NUMBERS = {"fftsize", "maxpeaks"}
LISTS = """
    inputArray array inputdata coords features pattern args karray delaylengtharray lossarray
    weights
""".split()
OWN_LISTS = {"GaussClass in", "PlaneTree in", "NearestN in", "Dneuromodule theta", "Dneuromodule x"}
CHAINS = {"chain", "fft", "fftchain", "cepchain", "bufferA", "bufferB", "buffer1", "buffer2"}
# Those for which sclang puts something in place of nil.
OPTIONAL = {
    *"knum prior numframes centroid norm graphicsbufnum ampbufnum resetval rgen".split(),
    *"ctlMatrix modMatrix label ana args activs".split(),
    "GravityGrid bufnum",
    "KmeansToBPSet1 bufnum",
}


def argument(name, arg, place, rate):
    """A value that no other argument of the call has."""
    value = 11 + place
    if special := SPECIAL.get((name, arg)) or SPECIAL.get(arg):
        return special
    if (name, arg) == ("StkFlute", "mul") or (name, arg) == ("StkFlute", "add"):
        return number(int(arg == "mul"))  # at control rate, sclang applies them twice
    if arg == "shelfslope" and not rate:
        return number(0.5)
    if arg in COUNTS or (name, arg) == ("Chromagram", "n"):
        return number(2 + place % 3)
    if arg in CHAINS or (arg == "buffer" and name.startswith(("PV_", "FFT", "BinData"))):
        return chain(value)

    def one(value):
        return signal(value, rate) if rate and arg not in NUMBERS else number(value)

    if arg in LISTS or f"{name} {arg}" in OWN_LISTS:
        return several([one(value), one(value + 100), one(value + 200)])
    if arg == "in" and (name == "NHHall" or name.startswith("Foa")) and name != "FoaPanB":
        return several([one(value + 100 * at) for at in range(2 if name == "NHHall" else 4)])
    return one(value)


def calls_for(method, args):
    """Calls by kind: with every input, with numbers, defaults, two channels or one slow input."""
    name, rate = method.split(".")

    def inputs(rate):
        return [argument(name, arg, at, rate) for at, (arg, _) in enumerate(args)]

    full = inputs({"kr": "kr", "new": None, "ir": None}.get(rate, "ar"))
    yield "all", full
    needed = [
        at
        for at, (arg, has_default) in enumerate(args)
        if not has_default and not {arg, f"{name} {arg}"} & OPTIONAL
    ]
    yield "defaults", full[: max([-1, *needed]) + 1]
    if not needed and full:
        yield "first", full[:1]
    signals = [at for at, item in enumerate(full) if item.sclang.startswith("LFSaw")]
    # With a list, sclang's arAlgo picks among the voices where it means to pick operators.
    if signals and rate != "arAlgo" and not any(item.sclang.startswith("FFT") for item in full):
        at, other = signals[0], signal(77, "kr" if rate == "kr" else "ar")
        yield "expanded", [*full[:at], several([full[at], other]), *full[at + 1 :]]
        yield "numbers", [*full[: at + 1], *inputs(None)[at + 1 :]]
    if rate == "ar":
        slow = inputs("kr")
        for at in signals[: 9 if name == "FMHDecode1" else 4]:
            yield f"slow{at}", [*full[:at], slow[at], *full[at + 1 :]]
    if method == "FM7.arAlgo":
        yield from ((f"algorithm {at}", [number(at), *full[1:]]) for at in range(32))
    if name in ("BLPF", "BHPF"):
        yield from ((f"order {n}", [full[0], number(n), full[2]]) for n in (2, 6, 8, 10))


def python_keyword(arg):
    return f"{arg}_" if keyword.iskeyword(arg) else arg


def ours(method, by_position=(), by_name=None):
    name, rate = method.split(".")

    def body(_):
        keywords = {key: item.make() for key, item in (by_name or {}).items()}
        values = [item.make() for item in by_position]
        if len(values) > 4 and name == "MatchingPResynth":
            values[4:] = values[4]
        result = getattr(getattr(ug, name), rate)(*values, **keywords)
        if any(constant(channel) is None for channel in flat(result)):
            ug.Out.kr(KEEP_ALIVE_BUS, flat(result))

    return build("ours", {}, body)


@pytest.fixture(scope="module")
def sclang_methods(tmp_path_factory):
    folder, classes = tmp_path_factory.mktemp("methods"), plugin_classes()
    run_sclang(DESCRIBE.replace("CLASSES", str(classes)), folder, classes=classes)
    methods = json.loads((folder / "methods.json").read_text())
    return {
        method: args
        for method, args in methods.items()
        if method.split(".")[0] not in NO_UGEN + PATCHES and method not in NO_SUCH_METHOD
    }


@pytest.fixture(scope="module")
def compiled(sclang_methods, tmp_path_factory):
    """For each class, its calls: (method, kind, inputs, sclang's graph or None if it refused)."""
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
    run_sclang(COMPILE % KEEP_ALIVE_BUS, folder, classes=plugin_classes())
    by_class = {}
    for index, call in enumerate(calls):
        file = folder / f"call{index}.scsyndef"
        graph = parse(file.read_bytes(), file.name)[0] if file.exists() else None
        by_class.setdefault(call[0].split(".")[0], []).append((*call, graph))
    return by_class


def test_no_class_is_missing_and_none_is_made_up(sclang_methods):
    assert len(sclang_methods) > 450
    for method in sclang_methods:
        name, rate = method.split(".")
        assert hasattr(getattr(ug, name), rate), method
    theirs = {method.split(".")[0] for method in sclang_methods}
    unseen = [name for name in plugins.NAMES if name not in theirs and not spec(name).newer]
    assert [name for name in unseen if not name.startswith("Foa")] == ["Stk"]


def test_every_keyword_is_sclangs_and_in_its_place(sclang_methods):
    for method, args in sclang_methods.items():
        name, rate = method.split(".")
        own = list(signature(getattr(getattr(ug, name), rate)).parameters)
        if name == "PV_MagMulAdd":  # `mul` and `add` are other names for its last two
            own = own[:1] + own[3:]
        assert own[: len(args)] == [python_keyword(arg) for arg, _ in args], method
        assert own[len(args) :] in ([], ["mul", "add"]), method


@pytest.mark.parametrize("letter", sorted({name[0] for name in plugins.NAMES}))
def test_graph_is_the_one_sclang_makes(letter, compiled, sclang_methods, subtests):
    for name in [name for name in plugins.NAMES if name[0] == letter and name in compiled]:
        with subtests.test(name):
            for method, kind, inputs, theirs in compiled[name]:
                check(method, sclang_methods[method], kind, inputs, theirs)


def trees(graph):
    """With no K2A or DC: sclang lets a plugin read a block from a single value, and we do not."""
    raised = {
        (at, 0): unit.inputs[0] for at, unit in enumerate(graph.units) if unit.name in ("K2A", "DC")
    }
    units = [
        unit._replace(inputs=tuple(raised.get(wire, wire) for wire in unit.inputs))
        for unit in graph.units
    ]
    found = expressions(replace(graph, units=tuple(units)))
    return [tree for tree in found if tree[0] not in ("K2A", "DC")]


def check(method, args, kind, inputs, theirs):
    if theirs:
        # Dfsm of 3.9 leaves a Dwhite that nothing reads.
        wanted = [tree for tree in trees(theirs) if tree[0] != "Dwhite"]
        assert trees(ours(method, inputs)) == wanted, f"{method}, {kind}"
        if kind == "all":
            by_name = {
                python_keyword(arg): item for (arg, _), item in zip(args, inputs, strict=True)
            }
            assert trees(ours(method, (), by_name)) == wanted, method
    elif kind.startswith("slow"):
        # sclang refuses a control signal here, so we must raise it to audio rate.
        units = ours(method, inputs).units
        assert ("K2A", AUDIO_RATE) in {unit[:2] for unit in units}, f"{method}, {kind}"
    elif kind == "numbers":
        ours(method, inputs)  # sclang refuses a number where it needs audio
    else:
        # Its default for a signal is a number, which it refuses.
        assert (kind, inputs) == ("defaults", []), f"sclang refused {method}, {kind}"
