"""The limiter and the guards, on a real scsynth."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.graph.definition import LoadedDefinition
from supercollider_toolkit.graph.system.mixing import limiter
from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session.sounds.synthdefs import new_handle

from ...support import measure
from ...support.servers import plain_scsynth, recording, synths_playing, wait_until
from ...support.sounds import level, tone


def limited(piece, seconds, engine="auto", sample_rate=48000):
    """The live limiter's graph, after a piece in a render."""

    def both():
        piece()
        new_handle(sc.Instrument, LoadedDefinition(limiter(2).graph, "the toolkit"))()

    return sc.render(both, seconds, engine=engine, sample_rate=sample_rate).samples


@pytest.mark.parametrize("sample_rate", [44100, 96000])
def test_below_its_ceiling_the_limiter_only_delays_by_one_block(engine, sample_rate):
    noise = sc.defsynth(lambda: [ug.WhiteNoise.ar(0.98), ug.WhiteNoise.ar(0.98)])
    plain = sc.render(noise, 0.2, engine=engine, sample_rate=sample_rate).samples
    assert np.array_equal(limited(noise, 0.2, engine, sample_rate)[64:], plain[:-64])


def test_a_loud_bass_is_turned_down_cleanly_and_the_level_comes_back(engine):
    def piece():
        tone(freq=40, amp=0.1)
        sc.sleep(0.5)
        tone(freq=40, amp=20, dur=1.5)

    heard = limited(piece, 3.2, engine)[:, 0]
    assert np.abs(heard).max() == pytest.approx(0.99, abs=1e-3)
    power = np.abs(np.fft.rfft(heard[48000:96000])) ** 2
    assert np.delete(power, 40).sum() / power[40] < 1e-7
    assert np.abs(heard[round(2.5 * 48000) :]).max() == pytest.approx(0.1, abs=1e-3)


def test_no_spike_gets_past_the_limiter(engine):
    spikes = sc.defsynth(lambda: [ug.Dust2.ar(30) * 100, ug.Dust2.ar(3) / ug.LFPulse.ar(5)])
    assert np.abs(limited(spikes, 3, engine)).max() == pytest.approx(0.99, abs=1e-3)


@sc.defsynth
def runaway():
    return ug.FOS.ar(ug.Impulse.ar(0) * 1e-9, 1, 0, 1.5)


@sc.defsynth
def undefined():
    ug.Out.ar(0, [ug.DC.ar(0) / ug.Line.ar(1, 0, 0.05).round(1)] * 2)


@sc.defeffect
def ringing(signal, broken=0):
    """Its feedback would hold a NaN for good."""
    return signal + 1e-9 * ug.CombN.ar(signal / ug.K2A.ar(1 - broken), 0.01, 0.01, 1)


def test_a_voice_that_blows_up_costs_the_others_and_their_effect_nothing(roomy, tmp_path, caplog):
    with recording(roomy, tmp_path) as take, sc.fx(ringing):
        level(value=0.25)
        sc.sleep(0.2)
        undefined()
        wait_until(lambda: "undefined blew up, and was stopped" in caplog.text)
        wait_until(lambda: synths_playing() == 2)
    heard = np.trim_zeros(take.audio.samples[:, 0])
    assert (heard.min(), heard.max()) == pytest.approx((0.25, 0.25))
    assert "ringing" not in caplog.text


def test_a_runaway_is_stopped_and_the_rest_is_soon_back(roomy, tmp_path, caplog):
    with recording(roomy, tmp_path) as take:
        tone(amp=0.25)
        sc.sleep(0.2)
        runaway()
        wait_until(lambda: synths_playing() == 1)
        take.wait(1.2)
    heard = np.trim_zeros(take.audio.samples[:, 0])
    assert np.abs(heard).max() <= 0.991
    quiet = [measure.rms(heard[at : at + 480]) < 0.1 for at in range(0, len(heard) - 480, 480)]
    assert sum(quiet) < 70
    assert measure.rms(heard[-4800:]) == pytest.approx(0.25 / 2**0.5, rel=0.01)
    assert "runaway blew up" in caplog.text


def test_an_effect_that_blows_up_is_started_afresh(roomy, tmp_path, caplog):
    with recording(roomy, tmp_path) as take:
        with sc.fx(ringing) as unit:
            level(value=0.25)
        sc.sleep(0.2)
        unit.ctl(broken=1)
        wait_until(lambda: "ringing blew up, and was started afresh" in caplog.text)
        unit.ctl(broken=0, pan=-1)
        wait_until(lambda: synths_playing() == 2 and not impl(unit).inserts[0].synth.has_ended)
        sc.sleep(0.2)
    assert take.audio.samples[-1] == pytest.approx([0.25, 0], abs=1e-6)


def test_a_private_bus_may_carry_large_numbers(live):
    private, seen = sc.bus(), sc.control_bus()
    sc.defsynth(lambda: ug.DC.ar(1e9))(out=private)
    sc.defsynth(lambda: ug.Out.kr(seen.index, ug.A2K.kr(ug.In.ar(private.index))))()
    sc.sleep(0.1)
    wait_until(lambda: seen.get() == 1e9)
    assert synths_playing() == 2


def test_another_clients_sound_does_not_pass_our_limiter(jack):
    with plain_scsynth("-l", "4") as other, sc.connect("127.0.0.1", other.port):
        meter = sc.defsynth(lambda: ug.Out.kr(0, ug.A2K.kr(ug.In.ar(0))), name="<meter>")
        for instrument, name in ((level, "theirs"), (meter, "meter")):
            other.ask("/done", "/d_recv", impl(instrument).definition.graph().to_bytes(name))
        other.send("/s_new", "theirs", 900, 0, 0, "value", 5.0)
        other.send("/s_new", "meter", 901, 1, 0)
        for _ in range(8):
            level(value=1)
        wait_until(lambda: other.ask("/c_set", "/c_get", 0)[1] == pytest.approx(5.99))
