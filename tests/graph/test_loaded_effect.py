"""Effects that were compiled elsewhere, in each of the usual conventions."""

import inspect
import struct

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ControlError, RenderError, UsageError
from supercollider_toolkit.graph.builder import build
from supercollider_toolkit.graph.scsyndef import (
    AUDIO_RATE,
    Unit,
    assemble,
    one_synthdef,
)
from supercollider_toolkit.runtime.handles import impl

from ..session.nodes.test_speakers import QUAD, frames_at, gain, quad
from ..session.sounds.test_effect import synths_over_time
from ..support.servers import booted, synths_playing, wait_until
from ..support.sounds import click, level


@pytest.fixture
def load(tmp_path):
    """A function as a file of someone else's. A control's name loses a last underscore."""

    def loaded(function, **variants):
        parameters = inspect.signature(function).parameters.items()
        controls = {name.rstrip("_"): sc.Control(each.default) for name, each in parameters}
        graph = build("theirs", controls, lambda signals: function(*signals.values()))
        data = graph.to_bytes()[:-2] + struct.pack(">h", len(variants))
        for name, values in variants.items():
            data += bytes([len(name) + 7]) + f"theirs.{name}".encode()
            data += struct.pack(f">{len(values)}f", *values)
        (tmp_path / "theirs.scsyndef").write_bytes(data)
        return sc.load(tmp_path / "theirs.scsyndef")

    return loaded


HALVING = {
    "in_bus, out_bus": lambda in_bus=0, out_bus=0: ug.Out.ar(out_bus, ug.In.ar(in_bus, 2) / 2),
    "in, out": lambda in_=16, out=7: ug.Out.ar(out, ug.In.ar(in_, 2) / 2),
    "any names": lambda dry=0, wet=0: ug.OffsetOut.ar(wet, ug.InFeedback.ar(dry, 2) / 2),
    "replacing": lambda out=0: ug.ReplaceOut.ar(out, ug.In.ar(out, 2) / 2),
    "adding": lambda bus=0: ug.Out.ar(bus, ug.In.ar(bus, 2) / -2),
    "crossfading": lambda bus=0, wet=0.25: ug.XOut.ar(bus, wet, -ug.In.ar(bus, 2)),
    "crossfading apart": lambda inbus=0, out=0: ug.XOut.ar(out, 0.25, -ug.In.ar(inbus, 2)),
    "mono": lambda inBus=0, outBus=0: ug.Out.ar(outBus, ug.In.ar(inBus) / 2),
    "mono in place": lambda i_bus=0: ug.ReplaceOut.ar(i_bus, ug.In.ar(i_bus) / 2),
    "side by side": lambda in_=0, out=0: [
        ug.Out.ar(out + i, ug.In.ar(in_ + i) / 2) for i in (0, 1)
    ],
    "left and right": lambda inL=10, inR=11, out=0: ug.Out.ar(
        out, [ug.In.ar(inL) / 2, ug.In.ar(inR) / 2]
    ),
    "four controls": lambda right_in=0, left_in=0, out_l=0, out_r=1: [
        ug.Out.ar(out_l, ug.In.ar(left_in) / 2),
        ug.Out.ar(out_r, ug.In.ar(right_in) / 2),
    ],
    "one for each side": lambda a=0, b=0, out=0: ug.Out.ar(out, [ug.In.ar(x) / 2 for x in (b, a)]),
    "an array": lambda in_=(0, 1), out=0: ug.Out.ar(out, ug.In.ar(in_) / 2),
    "with a side input": lambda out=0, in_=99: ug.ReplaceOut.ar(
        out, ug.In.ar(out, 2) * (0.5 - ug.In.ar(in_))
    ),
    "crossfading with a side input": lambda bus=0, in_=99: ug.XOut.ar(
        bus, 0.5, ug.In.ar(bus, 2) * ug.In.ar(in_)
    ),
    "only watching its output": lambda out=0, in_=0: [
        ug.DetectSilence.ar(ug.In.ar(out), done_action=2),
        ug.ReplaceOut.ar(out, ug.In.ar(in_, 2) / 2),
    ],
    "on the outputs": lambda amp=0.5: ug.ReplaceOut.ar(0, ug.In.ar(0, 2) * amp),
    "to the outputs": lambda in_=0: ug.Out.ar(0, ug.In.ar(in_, 2) / 2),
    "quad": lambda in_=0, out=0: ug.Out.ar(out, ug.In.ar(in_, 4) / 2),
}


@pytest.mark.parametrize("convention", HALVING)
def test_it_is_chained_and_takes_only_what_is_in_its_block(load, convention):
    effect = load(HALVING[convention])

    def piece():
        level(value=0.01)
        with gain(), sc.fx(effect), sc.fx(effect, mix=0.5):
            quad()

    assert frames_at(piece, 0.1) == pytest.approx(QUAD * 0.1875 + [0.01, 0.01, 0, 0])


def test_a_side_input_named_in_stays_a_control(load):
    effect = load(HALVING["with a side input"])

    def piece():
        level(value=0.25, out=(key := sc.bus()))
        with sc.fx(effect, **{"in": key}):
            level(value=0.5)

    assert frames_at(piece, 0.1, channels=2) == pytest.approx([0.125, 0.125])


def test_the_control_buses_that_defaults_name_hold_nothing_of_ours(load):
    effect = load(
        lambda out=0, lfo=0: ug.ReplaceOut.ar(out, ug.In.ar(out, 2) + sum(ug.In.kr(lfo, 16)))
    )

    def piece():
        with sc.fx(effect):
            level().ctl(value=0.5, over=0.05)

    assert frames_at(piece, 0.2, channels=2) == pytest.approx([0.5, 0.5])


def test_a_mono_input_with_a_stereo_result_hears_the_middle(load):
    spread = load(lambda in_=0, out=0: ug.Out.ar(out, ug.In.ar(in_) * [1, -1]))
    sound = sc.Audio([[0.1, 0.3]] * 480, 48000)
    assert sc.process(sound, spread).samples[-1] == pytest.approx([0.2, -0.2])


def test_each_side_of_a_mono_one_has_its_own_feedback_and_buffer(load, engine):
    def echoes(out=0):
        sound = ug.In.ar(out) + ug.LocalIn.ar(1) / 2
        late = ug.BufDelayN.ar(
            ug.ClearBuf.ir(line := ug.LocalBuf.ir(1, 512)) * 0 + line, sound, 0.0051
        )
        ug.LocalOut.ar(late)
        ug.ReplaceOut.ar(out, sound)

    sound = np.zeros((1000, 2))
    sound[100, 0] = sound[150, 1] = 1
    heard = sc.process(sc.Audio(sound, 48000), load(echoes), engine=engine).samples
    assert np.flatnonzero(heard[:, 0]).tolist() == [100, 408, 716]
    assert np.array_equal(heard[:-50, 0], heard[50:, 1])


def test_its_own_mix_is_kept_and_its_controls_ramp_and_have_variants(load):
    def scale(in_bus=0, out_bus=0, mix=2, by=1):
        ug.Out.ar(out_bus, ug.In.ar(in_bus, 2) * mix * by)

    effect = load(scale, soft=[9, 9, 2, 0.25])

    def piece():
        with sc.fx(effect, variant="soft") as unit:
            level()
        assert list(unit.controls) == ["mix", "by", "out", "pan"]
        sc.sleep(1)
        unit.ctl(mix=4, over=1)

    heard = frames_at(piece, 0.5, 1.5, 2.5)[:, 0]
    assert heard == pytest.approx([0.125, 0.1875, 0.25], abs=0.001)


def test_it_waits_for_notes_and_echoes_whatever_it_would_do_itself_and_then_ends(load, engine):
    def echo(out=0, time=0.75):
        dry = ug.In.ar(out, 2)
        ug.DetectSilence.ar(dry[0] + ug.Impulse.ar(0), done_action=2)
        ug.FreeSelf.kr(ug.Impulse.kr(1))
        ug.Out.ar(out, ug.DelayN.ar(dry, 1, time + ug.SampleDur.ir() / 2) + 0.001)

    def piece():
        with sc.fx(load(echo)):
            sc.sleep(1)
            click()

    heard = sc.render(piece, engine=engine).samples[:, 0]
    assert np.flatnonzero(heard > 0.1).tolist() == [48000, 84000]
    assert len(heard) < 4 * 48000


def test_a_loop_keeps_one_unit(load):
    effect = load(HALVING["replacing"])

    def piece():
        @sc.loop
        def clicks():
            with sc.fx(effect):
                click()
            yield 0.05

    assert synths_over_time(piece, 1).max() == 3


def test_a_second_input_stays_a_control(load):
    ring = load(lambda key=0, in_=0, out=0: ug.Out.ar(out, ug.In.ar(in_, 2) * ug.In.ar(key)))

    def piece():
        level(value=0.5, out=(key := sc.bus()))
        with sc.fx(ring, key=key):
            level()

    assert frames_at(piece, 0.1, channels=2).tolist() == [0.125, 0.125]


def test_what_is_no_effect_is_refused(load):
    with pytest.raises(UsageError, match="theirs is not an effect: it reads no audio bus"):
        sc.fx(silent := load(lambda out=0: ug.Out.ar(out, ug.DC.ar(0))))
    with pytest.raises(UsageError, match="Pick it by name: a, b"):
        sc.fx({"a": silent, "b": silent})


def test_variants_of_an_instrument(load):
    def pair(out=0, left=0.1, right=0.2):
        ug.Out.ar(out, ug.K2A.ar([left, right]))

    instrument = load(pair, low=[0, 0.3, 0.2], wide=[0, 0.1, 0.4])

    def piece():
        synth = instrument(variant="low", right=0.5)
        sc.sleep(0.1)
        synth.ctl(variant="wide")

    assert frames_at(piece, 0.05, 0.15, channels=2) == pytest.approx(
        np.array([[0.3, 0.5], [0.1, 0.4]])
    )
    assert "Variants: low, wide" in instrument.__doc__
    with pytest.raises(ControlError, match=r"no variant 'lo'\. Did you mean 'low'"):
        instrument(variant="lo")


def test_live_it_plays_and_ends(load, live):
    effect, bus = load(HALVING["mono"]), sc.control_bus(0)
    sc.defsynth(lambda out=0: ug.Out.kr(out, ug.A2K.kr(ug.InFeedback.ar(1))))(out=bus)
    with sc.fx(effect):
        synth = level()
    wait_until(lambda: bus.get() == pytest.approx(0.125))
    synth.kill()
    wait_until(lambda: synths_playing() == 1)


@pytest.fixture
def scope(tmp_path):
    """It writes to shared memory, which a render and the bundled engine do not have."""
    units = [
        Unit("DC", AUDIO_RATE, 0, (0.0,), (AUDIO_RATE,)),
        Unit("ScopeOut2", AUDIO_RATE, 0, (0.0, 4096.0, 4096.0, (0, 0)), ()),
    ]
    (tmp_path / "scope.scsyndef").write_bytes(one_synthdef("scope", assemble([], {}, units)))
    return sc.load(tmp_path / "scope.scsyndef")


def test_a_graph_that_crashes_a_render_is_named(scope, engine):
    def piece():
        level()
        sc.sleep(1)
        scope(), click()

    with pytest.raises(RenderError, match=r"^scope crashes the engine"):
        sc.render(piece, 2, engine=engine)


def test_a_graph_that_crashes_a_live_server_is_named_and_left_out(scope, pulseaudio, caplog):
    with booted("bundled") as session:
        held = level()
        scope()
        wait_until(lambda: "once more just after scope had started" in caplog.text)
        wait_until(lambda: session.access.is_up)
        pid = session.pid
        scope()
        wait_until(lambda: synths_playing() == 1)
        assert (session.pid, impl(held).has_ended) == (pid, False)
