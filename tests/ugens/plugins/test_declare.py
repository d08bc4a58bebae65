import pickle
import subprocess
import sys

import cloudpickle
import numpy as np
import pytest

from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import GraphError
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.ugens import plugins

from .test_sound import heard


@pytest.fixture(autouse=True)
def _forget():
    yield
    plugins.DECLARED.clear()


def units(call, name="Odd"):
    return [unit for unit in build("x", {}, lambda _: call()).units if unit.name == name]


@pytest.mark.parametrize(
    "inputs",
    [
        "in freq=440 res=-0.5",
        "in_, freq = 440, res = -0.5",
        "|in, freq(440), res(-0.5), mul = 1, add = 0|",
        "arg in, freq = 440, res = (-0.5), mul=1.0, add=0.0;",
        {"in": None, "freq": 440, "res": -0.5},
        {"in_": ..., "freq": np.float64(440), "res": -0.5},
        ["in", ("freq", 440), ["res", -0.5]],
        ("in", "freq = 440", "res=-0.5"),
    ],
)
def test_the_ways_to_give_inputs(inputs):
    odd = ug.declare("Odd", inputs)
    assert repr(odd) == "Odd.ar(in_, freq=440, res=-0.5, mul=1, add=0)"
    assert [unit.inputs for unit in units(lambda: odd.kr(res=3, in_=[1, 2]))] == [
        (1, 440, 3),
        (2, 440, 3),
    ]
    assert ug.Odd is odd


@pytest.mark.parametrize(
    ("rates", "wanted"),
    [(None, "ar kr"), ("ar,kr", "ar kr"), (["audio", "ir"], "ar ir"), (("dr",), "dr new")],
)
def test_the_ways_to_give_rates(rates, wanted):
    assert dir(ug.declare("Odd", "x", rates=rates)) == wanted.split()


def test_outputs_lists_and_defaults():
    odd = ug.declare("Odd", "numChannels max=0.5pi range=max *gains=[1, 2]", outputs="numChannels")
    (unit,) = units(lambda: odd.ar(3, 7))
    assert (unit.outputs, unit.inputs) == (3, (7, 7, 1, 2))
    (unit,) = units(lambda: ug.declare("Odd", "|id ... args|", outputs=0).kr(5, 6, 7))
    assert (unit.outputs, unit.inputs) == (0, (5, 6, 7))
    assert units(lambda: ug.declare("Odd").ar())[0].inputs == ()


def test_a_declared_plugin_sounds_as_the_tables_does_and_leaves_it_alone():
    mine = ug.declare("Decimator", "in rate=44100 bits=24", rates="ar")
    assert ug.Decimator is not mine
    copy = pickle.loads(cloudpickle.dumps(mine))  # as for a batch's workers
    first, second = heard(
        lambda: [each.ar(ug.SinOsc.ar(), 900, 3) for each in (copy, ug.Decimator)]
    )
    assert np.array_equal(first, second)
    assert 3 < len(set(first)) < 20


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("My Verb", "in"), "name first"),
        ((["in"], "in"), "name first"),
        (("V" * 32, "in"), "31 letters"),
        (("Odd", 3), "names in order"),
        (("Odd", {"a", "b"}), "names in order"),
        (("Odd", [3]), "a name or a .name, default. pair"),
        (("Odd", "in in_"), "two inputs called 'in'"),
        (("Odd", "2x"), "'2x' is not a name"),
        (("Odd", "freq=4x0"), "'freq=4x0' is not a number"),
        (("Odd", "freq=high"), "a number or an earlier input"),
        (("Odd", {"freq": "440"}), "must be a number, not '440'"),
        (("Odd", "mul freq"), "call it 'mul_'"),
        (("Odd", "in", "new"), "rates must be some of"),
        (("Odd", "in", []), "rates must be some of"),
        (("Odd", "in", "ar", 1.5), "whole number"),
        (("Odd", "chans", "ar", "chan"), "Did you mean 'chans'"),
    ],
)
def test_a_wrong_declaration_is_explained(arguments, message):
    with pytest.raises(GraphError, match=message):
        ug.declare(*arguments)


def test_plugins_are_listed_and_suggested_but_not_loaded_until_used():
    code = """
import sys
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.ugens.plugins import table
assert "JPverb" in dir(ug) and ug.SinOsc and not table._rows.cache_info().currsize
assert "supercollider_toolkit.ugens.plugins.catalogue" not in sys.modules
ug.JPVerb"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert "There is no UGen 'JPVerb'. Did you mean 'JPverb'?" in done.stderr


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("sin_osc", "Did you mean 'SinOsc'"),
        ("midicsp", "Did you mean 'midicps'"),
        ("LagControl", "ug.NamedControl"),
        ("Qqqqq", "ug.declare"),
    ],
)
def test_an_unknown_name_gets_a_hint_of_its_own_kind(name, hint):
    with pytest.raises(AttributeError, match=hint):
        getattr(ug, name)
