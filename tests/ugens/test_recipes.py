"""What cannot be compared with sclang unit for unit, and what a mistake says."""

import inspect

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import GraphError

from ..support import measure
from ..support.sclang import run_sclang


def heard(function, seconds=0.2, **options):
    return sc.render(sc.defsynth(function), seconds, **options).samples


@pytest.mark.parametrize("name", ["BLowPass4", "BHiPass4"])
def test_the_steep_filters_sound_as_sclangs_do(name, tmp_path):
    """sclang works out their coefficients in the graph; we cascade the server's own biquad."""
    graph = f"Out.ar(0, {name}.ar(LFSaw.ar(220), 900, 0.5))"
    run_sclang(f"SynthDef(\\theirs, {{ {graph} }}).writeDefFile(~folder)", tmp_path)
    theirs = sc.render(sc.load(tmp_path / "theirs.scsyndef"), 0.2).samples[:, 0]
    ours = heard(lambda: getattr(ug, name).ar(ug.LFSaw.ar(220), 900, 0.5))[:, 0]
    assert measure.rms(theirs) > 0.1
    assert np.abs(ours - theirs)[2000:].max() < 1e-3


def test_grain_tap_transposes_what_is_written_to_its_buffer():
    """sclang has no class for this one."""

    def octave_up():
        buffer = ug.LocalBuf(32768)
        ug.ClearBuf(buffer)
        ug.RecordBuf.ar(ug.SinOsc.ar(300), buffer)
        return ug.GrainTap.ar(buffer, 0.2, 2)

    assert measure.frequency(heard(octave_up, 2)[48000:, 0]) == pytest.approx(600, abs=12)


def test_keywords_positions_and_arrays_make_the_same_graph():
    def by_position():
        return ug.PlayBuf.ar(1, 3, [1, 2], 1, 0, 1)

    def by_keyword():
        return ug.PlayBuf.ar(loop=1, buffer_id=3, rate=np.arange(1, 3), channel_count=1)

    assert (
        len({sc.defsynth(each, name="same").compile() for each in (by_position, by_keyword)}) == 1
    )


def test_voices_in_stereo_are_mixed_and_selected_channel_by_channel():
    def voices():
        return [ug.DC.ar([0.1, 0.2]), ug.DC.ar([0.3, 0.5])]

    assert heard(lambda: ug.Mix(voices()))[-1] == pytest.approx([0.4, 0.7])
    assert heard(lambda: ug.Select.ar(1, voices()))[-1] == pytest.approx([0.3, 0.5])


def test_an_envelope_of_one_segment_has_one():
    samples = heard(lambda: ug.EnvGen.ar(ug.Envelope([1, 0], 0.1), done_action=2), None)
    assert len(samples) / 48000 == pytest.approx(0.1, abs=0.005)


def test_help_shows_the_inputs_in_sclangs_order():
    assert list(inspect.signature(ug.EnvGen.kr).parameters)[:2] == ["envelope", "gate"]
    assert repr(ug.SinOsc.ar) == "SinOsc.ar(frequency=440, phase=0, mul=1, add=0)"


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: ug.SinOsc.ar(frq=440), "no input 'frq'. Did you mean 'freq'"),
        (lambda: ug.SinOsc.ar(freq=1, frequency=2), "'frequency' under two names"),
        (lambda: ug.SinOsc.ar(ug.Saw.kr().midicps), r"parentheses: write \.midicps\(\)"),
        (lambda: ug.SinOsc(440), "needs a rate: SinOsc.ar or SinOsc.kr"),
        (lambda: ug.SinOsc.ar("a4"), "needs a number or a signal as 'frequency'"),
        (lambda: ug.SinOsc.ar(float("nan")), "NaN as 'frequency'"),
        (lambda: ug.SinOsc.ar([]), "empty list"),
        (lambda: ug.SinOsc.ar([1, None]), "frequency"),
        (lambda: ug.SinOsc.ar(1, 2, 3, 4, 5), "too many"),
        (lambda: ug.SinOsc.ar(1, frequency=2), "both by position and by name"),
        (lambda: ug.LPF.ar(), "'source' is missing"),
        (lambda: ug.LPF.ar(ug.WhiteNoise.ar), "Call it"),
    ],
)
def test_a_mistake_names_the_input(mistake, message):
    with pytest.raises(GraphError, match=message):
        sc.defsynth(mistake)


def test_a_misspelt_ugen_gets_the_nearest():
    with pytest.raises(AttributeError, match="Did you mean 'SinOsc'"):
        ug.Sinosc.ar()


@pytest.mark.parametrize(("name", "first"), [("Delay1", [0.5] * 3), ("Delay2", [0, 0.5, 0.5])])
def test_the_shortest_delays_begin_alike_on_both_engines(name, first, engine):
    delayed = sc.defsynth(lambda: getattr(ug, name).ar(ug.DC.ar(0.5)))
    assert sc.render(delayed, 0.01, engine=engine).samples[:3, 0].tolist() == first
