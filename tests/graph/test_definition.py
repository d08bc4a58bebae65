import pydoc

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, GraphError
from supercollider_toolkit.graph.scsyndef import parse

from ..support import measure


@sc.defsynth
def bass(freq=55, cutoff=sc.Control(800, 40, 12000, "exp", unit="Hz"), amp=0.3, gate=1):
    """A filtered saw."""
    env = ug.EnvGen.kr(ug.Envelope.asr(), gate, done_action=2)
    return ug.RLPF.ar(ug.Saw.ar(freq), cutoff, 0.3) * env * amp


def last_frame(function, channels=2, **controls):
    instrument = sc.defsynth(function)
    return sc.render(lambda: instrument(**controls), 0.01, channels=channels).samples[-1].tolist()


def test_help_shows_controls_ranges_and_units():
    text = " ".join(pydoc.render_doc(bass).split())
    assert "A filtered saw." in text
    assert "cutoff 800 40 to 12000 Hz, exp" in text


def test_the_compiled_file_has_the_name_and_the_controls():
    (graph,) = parse(bass.compile(), "bass")
    shown = {name: values for name, values in graph.controls.items() if "sctk" not in name}
    assert graph.name == "bass"
    assert list(shown) == ["freq", "cutoff", "amp", "gate", "out", "pan"]
    assert shown["cutoff"] == (800,)


@pytest.mark.parametrize(
    ("controls", "message"),
    [
        ({"frq": 1}, "bass has no control 'frq'. Did you mean 'freq'?"),
        ({"frequency": 1}, "Did you mean 'freq'?"),
        ({"zzz": 1}, "Choose from: freq, cutoff"),
        ({"cutoff": 30000}, "cutoff=30000 is outside 40 to 12000 Hz"),
        ({"amp": float("nan")}, "amp=nan is not a finite number"),
        ({"amp": np.float32("inf")}, "amp=inf is not a finite number"),
        ({"amp": 1e300}, "amp=1e+300 is not a finite number"),
        ({"amp": "loud"}, "amp must be a number, not 'loud'"),
        ({"amp": [1, 2]}, "amp must be a number"),
        ({"pan": 2}, "pan=2 is outside -1 to 1"),
        ({"note": 60, "freq": 1}, "give only one"),
    ],
)
def test_a_wrong_control_is_refused_by_name(controls, message):
    for piece in (lambda: bass(**controls), lambda: bass().ctl(**controls)):
        with pytest.raises(ControlError) as refusal:
            sc.render(piece, 0.01)
        assert message in str(refusal.value)


@pytest.mark.parametrize(
    "arguments", [(5, 0, 1), (0, 1, 0), (1, 0, 2, "exp"), (1, 0, 2, "log"), (float("nan"),)]
)
def test_an_impossible_control_is_refused(arguments):
    with pytest.raises(ControlError):
        sc.Control(*arguments)


def test_channels_pass_at_unity_and_pan_turns_down_the_far_side():
    assert last_frame(lambda: ug.DC.ar(0.5)) == [0.5, 0.5]
    assert last_frame(lambda: ug.DC.ar(0.5), pan=-1) == [0.5, 0]
    assert last_frame(lambda: ug.DC.ar([0.5, 0.25])) == [0.5, 0.25]
    assert last_frame(lambda: ug.DC.ar([0.5, 0.25]), pan=0.5) == pytest.approx([0.5**1.5, 0.25])
    assert last_frame(lambda: [1, 2, 3], channels=4, pan=1, out=1) == [0, 1, 2, 3]
    assert last_frame(lambda: ug.Line.kr(1, 1), channels=1) == [1]


def test_declared_controls_win_over_the_added_ones():
    def own(note=0, dur=0, pan=0, out_bus=0):
        return [note, dur, pan]

    assert last_frame(own, channels=4, note="c4", dur=0.0, pan=7, out=1) == [0, 60, 0, 7]
    assert list(sc.defsynth(own).controls) == ["note", "dur", "pan", "out_bus"]


def test_a_function_may_write_its_own_output():
    def own(out=1):
        ug.Out.ar(out, ug.DC.ar(0.5))

    assert last_frame(own) == [0, 0.5]
    assert list(sc.defsynth(own).controls) == ["out"]


def test_controls_may_hold_several_values_and_any_letters():
    def mélodie(fréquences=(0.25, 0.5), self=sc.Control(1, rate="scalar")):
        return fréquences * self

    assert last_frame(mélodie, fréquences=np.array([1, 2]), self=2) == [2, 4]
    with pytest.raises(ControlError, match="fréquences takes 2 values, not 3"):
        last_frame(mélodie, fréquences=[1, 2, 3])


def test_note_stands_for_freq():
    audio = sc.render(lambda: bass(note="a2", cutoff=120), 1)
    assert measure.frequency(audio.samples[:, 0]) == pytest.approx(110, abs=0.1)


def test_a_function_that_cannot_be_a_synth_says_why():
    outside = ug.SinOsc.ar()

    def forgetful(freq=440):
        ug.SinOsc.ar(freq)

    for function, message in (
        (forgetful, "forgetful makes no sound: return its signal"),
        (lambda: "sine", "must return a signal"),
        (lambda: ug.Pan2.ar(ug.Saw.ar([1, 2])), "ug.Mix"),
        (lambda: outside * 2, "inside the synth's function"),
        (lambda shape="saw": 0, "default of 'shape'"),
        (lambda **controls: 0, "each control needs a name"),
    ):
        with pytest.raises(GraphError, match=message):
            sc.defsynth(function)


def test_python_cannot_quietly_decide_on_a_signal():
    for function in (lambda a=0: 1 if a > 0 else 0, lambda a=0: max(a, 0.5), lambda a=0: a or 1):
        with pytest.raises(GraphError, match=r"Use ug\.Select"):
            sc.defsynth(function)
    assert last_frame(lambda a=0: [a == 1, a != 1], a=1) == [1, 0]
