"""Signals beside supriya's and Python's own things, and what sclang cannot be asked about."""

import random
import subprocess
import sys

import numpy as np
import pytest
import supriya
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, GraphError, ToolkitWarning

from ..support import measure


def last_frame(function, channels=2, **controls):
    instrument = sc.defsynth(function)
    return sc.render(lambda: instrument(**controls), 0.05, channels=channels).samples[-1].tolist()


def test_a_unipolar_source_fills_its_range_and_linlin_clips():
    pulse = sc.defsynth(lambda: ug.LFPulse.ar(50).range(200, 800) / 1000)
    assert np.unique(sc.render(pulse, 0.1).samples[100:]) == approx([0.2, 0.8])
    assert last_frame(lambda: ug.DC.ar([3, -3]).linlin(0, 1, 0.25, 0.5)) == [0.5, 0.25]


def test_supriya_is_as_it_was_during_a_build_and_after_it():
    script = """
import supriya
from supriya.ugens import core
def state():
    kinds = [core, *(each for each in vars(supriya.ugens).values() if isinstance(each, type))]
    return [{k: id(v) for k, v in vars(kind).items() if k != "__slotnames__"} for kind in kinds]
before = state()
import supercollider_toolkit as sc
def body():
    assert state() == before
    return sc.ugens.Saw.ar([1, 2]).range(1, 2) * sc.ugens.Env.perc().kr(2)
sc.defsynth(body)
assert state() == before and not hasattr(supriya.ugens.Saw.ar(), "range")
"""
    subprocess.run([sys.executable, "-c", script], check=True)


def test_supriyas_ugens_and_ours_mix_in_either_builder():
    def mixed(level=0.5):
        theirs = supriya.ugens.DC.ar(source=0.25)
        return [(theirs * level).lag(0), ug.linlin(theirs, 0, 1, 0, 2)]

    assert last_frame(mixed) == [0.125, 0.5]

    def by_supriya(make, envelope):
        with supriya.SynthDefBuilder(gate=1) as builder:
            level = supriya.ugens.EnvGen.kr(envelope=envelope, gate=builder["gate"])
            tone = make.Pan2.ar(source=make.Saw.ar(frequency=[1, 2]).sum().tanh() * level * 2)
            assert tone[0] and tone[0] != 0  # noqa: PT018
            make.Out.ar(bus=0, source=tone)
        return builder.build(name="same")

    theirs = by_supriya(supriya.ugens, supriya.ugens.Envelope.asr())
    assert by_supriya(ug, ug.Env.asr()) == theirs


def test_supriyas_methods_and_keywords_give_signals_with_sclangs():
    def body():
        half = ug.DC.ar(source=0.5)
        level = ug.Envelope(amplitudes=[1, 1], durations=[1], curves=["lin"]).kr(done_action=0)
        scaled = half.scale(0, 1, [0, 2], [1, 3]).lagged(0).midi_to_hz().cpsmidi()
        return [*scaled, half.clip(minimum=0, maximum=0.25).neg() * level, round(half * 1.24, 1)]

    assert last_frame(body, 4) == approx([0.5, 2.5, -0.25, 0.6], abs=1e-4)


def test_sum_still_makes_one_channel_of_stereo_voices_and_says_what_sclang_does():
    def voices():
        return ug.DC.ar([[1, 2], [4, 8]])

    with pytest.warns(ToolkitWarning, match=r"write ug\.Mix"):
        assert last_frame(lambda: voices().sum()) == [15, 15]
    assert last_frame(lambda: voices().flat().sum()) == [15, 15]
    assert last_frame(lambda: ug.Mix(voices())) == [5, 10]


def test_channels_can_be_changed_compared_and_tested():
    def body(value=2):
        pair, total = ug.DC.ar([1, 2]), 0
        pair[0] = value * 3
        for _ in range(2):
            total = pair if total == 0 else total + pair
        return [*total, *(pair == 2), pair.minItem(), pair.maxItem()]

    assert last_frame(body, 6) == [12, 4, 0, 1, 2, 6]


def test_plain_numbers_stay_plain():
    assert ug.midicps(69) == 440
    assert type(ug.linlin(5, 0, 2, 10, 20)) is float
    assert ug.linlin(5, 0, 2, 10, 20, clip=None) == 35
    assert list(map(float, ug.dbamp([0, -20]) * 2)) == approx([2, 0.2])


def test_random_numbers_follow_the_seed_and_keep_to_their_ranges():
    def draws():
        random.seed(1)
        return [(ug.rand(3), ug.rrand(1, 3), ug.rand2(1.0), ug.exprand(1, 100)) for _ in range(999)]

    below, between, around, by_ratio = zip(*draws(), strict=True)
    assert draws() == draws()
    assert (set(below), set(between)) == ({0, 1, 2}, {1, 2, 3})
    assert (min(around), max(around)) == approx((-1, 1), abs=0.02)
    assert np.median(by_ratio) == approx(10, rel=0.2)
    assert {float(each) for each in ug.Array.rand(99, 1, 2)} == {1, 2}
    assert sorted(map(float, ug.scramble(range(9)))) == list(range(9))
    assert {ug.choose(["a", "b"]) for _ in range(99)} == {"a", "b"}


def test_star_import_hides_nothing_of_pythons():
    assert not set(ug.__all__) & {"range", "sum", "abs", "min", "max", "round", "set", "pow"}


def test_named_controls_are_controls_like_any_other():
    @sc.defsynth
    def tone(amp=0.5):
        named = ug.NamedControl
        level = ug.Env.asr(0.001, 1, 0.01).kr(2, named.kr("gate", 1)) * amp
        return ug.SinOsc.ar(named.kr("freq", 440) * named.kr("ratios", [1, 2])) * level

    assert list(tone.controls) == ["amp", "gate", "freq", "ratios", "out", "pan"]
    samples = sc.render(lambda: tone(note="a3", ratios=[1, 3], dur=1), 2).samples
    heard = [measure.frequency(samples[1000:20000, side]) for side in (0, 1)]
    assert heard == approx([220, 660], abs=0.5)
    assert not samples[-1000:].any()


def test_a_named_pan_or_out_replaces_the_added_one():
    assert last_frame(lambda: ug.K2A.ar(ug.NamedControl.kr("pan", 0)), pan=-1) == [-1, -1]

    def own():
        ug.Out.ar(ug.NamedControl.ir("out", 1), ug.DC.ar(1) * ug.EnvGate(fadeTime=0))

    assert last_frame(own) == [0, 1]
    assert list(sc.defsynth(own).controls) == ["out", "gate"]
    with pytest.raises(GraphError, match="declared twice"):
        sc.defsynth(lambda: ug.NamedControl.kr("a", 1) + ug.NamedControl.kr("a", 2))


def test_a_bus_is_an_input_of_a_ugen():
    def piece():
        bus = sc.control_bus([1, 2, 4])

        def reader(offset=0.5):
            wrapped = ug.InBus.ar(bus, 2, 2, "wrap")
            return [ug.In.kr(bus), *wrapped, *ug.InBus.kr(bus, 2, 2), ug.InBus.kr(bus, 1, offset)]

        sc.defsynth(reader)()

    assert sc.render(piece, 0.05, channels=6).samples[-1].tolist() == [1, 4, 1, 4, 4, 1.5]


def test_an_envelope_is_a_controls_default_and_its_value():
    @sc.defsynth
    def shaped(env=ug.Env.newClear(4)):  # noqa: B008
        return ug.EnvGen.ar(env)

    rise = ug.Env([0, 1], [0.1])
    for value in (rise, rise.asArray()):
        heard = sc.render(lambda: shaped(env=value), 0.2).samples[:, 0]  # noqa: B023
        assert heard[[2400, 9000]] == approx([0.5, 1], abs=0.02)
    with pytest.raises(ControlError, match="envelope of 4 segments, not 5"):
        sc.render(lambda: shaped(env=ug.Env.newClear(5)), 0.1)

    def looked_up():
        table = ug.NamedControl.kr("table", rise.asArrayForInterpolation())
        return [ug.IEnvGen.kr(table, 0.025), ug.EnvGen.kr(ug.NamedControl.kr("env", rise))]

    assert last_frame(looked_up) == approx([0.25, 0.5], abs=0.03)


def test_numpy_takes_signals_for_arrays_and_a_muladd_is_a_list_of_one():
    def body():
        pair, scaled = ug.DC.ar([1, 2]), ug.DC.ar(1, mul=2, add=3)
        counted = [np.size(pair), len(scaled), len(pair[0].scale(0, 1, 2, 5)) if scaled else 0]
        joined = np.concatenate([pair, np.array([3, 4]) * pair])
        return [np.mean(pair), np.sum(joined), *scaled[:1], *reversed(scaled), *counted]

    assert last_frame(body, 7) == approx([1.5, 14, 5, 5, 2, 1, 1])


def test_collect_and_dup_take_ugens_functions_and_things_that_are_no_signals():
    def body():
        levels = ug.Array.series(2).collect(lambda index: [10, 20][index]).collect(ug.DC.ar)
        flat = ug.Env([1, 1, 1], 1, ug.dup("sin")).range(2, 3)
        shapes = ug.Array.fill(2, lambda index: ug.Env([index + 1] * 2))
        rates = ug.collect([ug.DC.ar, ug.DC.kr], lambda make: make(3))
        return [
            *levels,
            flat.kr(),
            *ug.EnvGen.kr(shapes),
            *rates,
            *ug.collect([0.2, 0.6], ug.round),
        ]

    assert last_frame(body, 9) == [10, 20, 2, 1, 2, 3, 3, 0, 1]
