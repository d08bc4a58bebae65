"""SuperCollider's multi-core server, started and joined."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.engine import locate
from supercollider_toolkit.errors import EngineError, ServerError, UsageError
from supercollider_toolkit.instruments import granulator

from ...conftest import require_engine
from ...support import measure
from ...support.servers import (
    booted,
    joined,
    kill_server,
    mortal_jack,
    plain_scsynth,
    recording,
    synths_playing,
    wait_until,
)
from ...support.sounds import click, tone
from ..sounds.test_buffers import CYCLE, noise, osc
from .test_buffers import check_loops_writes, check_round_trips, check_take
from .test_replies import check_large_tree, collected, counter, counts, more


@pytest.fixture
def jack():
    require_engine("supernova")
    with mortal_jack():
        yield


@pytest.fixture
def nova(jack):
    with booted("supernova", lookahead=0.8) as session:
        yield session


def complaints(caplog):
    return [each.message for each in caplog.records if "xrun" not in each.message]


@sc.defeffect
def halved(source):
    return source / 2


def test_notes_loops_effects_and_samples_sound(nova, tmp_path, caplog):
    assert sc.boot("supernova", lookahead=0.8).ask("/version")[1] == "supernova"
    sound = granulator.prepare(sc.Audio(measure.sine(700, 2), 48000))  # too large for a datagram
    with recording(nova, tmp_path) as take:
        with sc.fx(halved):
            tone(freq=500, amp=0.5, dur=0.4)
        sc.sleep(0.6)
        granulator(sound, dur=0.4)
        sc.sleep(0.6)

        @sc.loop
        def ticks():
            click()
            yield 0.125

        sc.sleep(2)
        sc.stop()
        wait_until(lambda: synths_playing() == 0)
    heard = take.audio.samples[:, 0]
    heard = heard[np.argmax(np.abs(heard) > 0.01) :]
    assert measure.frequency(heard[2400:14_400]) == pytest.approx(500, abs=1)
    assert heard[2400:14_400].max() == pytest.approx(0.25, abs=0.002)
    assert measure.frequency(heard[33_600:43_200]) == pytest.approx(700, abs=5)
    gaps = np.diff(np.flatnonzero(heard[55_000:] > 0.4))
    assert len(gaps) > 5
    assert np.median(gaps) == pytest.approx(6000, abs=30)
    assert not complaints(caplog)


def test_replies_and_buffers_work_and_come_back_after_a_restart(nova):
    table, got = sc.wavetable(CYCLE), collected(counter(rate=2000), "/count")
    osc(table)
    more(got, 2000)
    assert counts(got)[:2000] == list(range(1, 2001))
    check_round_trips([(1, 1), (100_000, 2)])
    before = table.read().samples
    kill_server(nova)
    more(got)
    assert np.array_equal(table.read().samples, before)
    assert [each.controls["table"] for each in sc.tree().synths("osc")] == [table.number]
    sc.stop()
    check_loops_writes(50_000)


def test_it_outlives_the_questions_for_a_large_tree(nova):
    pid = nova.pid
    check_large_tree(1500)
    with pytest.raises(UsageError, match="crashes supernova"):
        sc.boot("supernova", lookahead=0.8).ask("/n_query", 0)
    assert nova.pid == pid


def test_its_recording_and_its_take_agree(nova, tmp_path):
    check_take(tmp_path)


def test_an_envelope_waits_for_its_gate_even_in_a_synthdef_that_is_left_there(nova):
    @sc.defsynth
    def waiting(start=0):
        ug.EnvGen.kr(ug.Envelope([0, 1], [0.01]), start, done_action=2)
        return ug.DC.ar(0)

    session = sc.boot("supernova", lookahead=0.8)
    session.send("/s_new", *session.load(waiting), 9, 0, 0)
    waiting()
    sc.sleep(0.1)
    click()
    wait_until(lambda: not sc.tree().synths("click"))
    found = sc.tree().synths("waiting")
    assert len(found) == 2
    for each in found:
        session.send("/n_set", each.id, "start", 1)
    wait_until(lambda: synths_playing() == 0)


def test_it_is_joined_shared_and_left_as_it_was(jack):
    with plain_scsynth("-c", "1000", name="supernova") as other:
        before = other.counts()
        other.ask("/done", "/b_alloc", 1023, 7)
        with joined(other.port) as first:
            sc.session.active.live_sessions.remove(first)  # as if another process had it
            with joined(other.port) as second:
                shares = [each.access.login.share for each in (first, second)]
                assert [each.control_buses for each in shares] == [range(875, 999), range(750, 874)]
                assert set(shares[0].audio_buses).isdisjoint(shares[1].audio_buses)
            sc.session.active.live_sessions.append(first)
            values = noise(20_000, 1)
            tape = sc.buffer(values)
            assert tape.number == 1022
            first.access.connection.is_local = False
            assert np.array_equal(tape.read().samples, values)
            with sc.fx(halved):
                tone()
            more(collected(counter(), "/count"))
            assert len(sc.tree().synths("tone")) == 1
            with pytest.raises(ServerError, match="does not answer /s_get"):
                sc.session.handle.Session(first).ask("/s_get", 12, "amp")
        wait_until(lambda: other.counts() == before)
        assert other.filled_buffers(range(1024)) == [1023]
        assert other.ask("/c_set", "/c_get", 999, 874) == [999, 0, 874, 0]


def test_a_render_uses_scsynth_and_a_missing_one_is_named(monkeypatch):
    monkeypatch.setenv("SCTK_SUPERNOVA", "nowhere")
    audio = sc.render(lambda: tone(freq=500), 0.2, engine="supernova")
    assert measure.frequency(audio.samples[:, 0]) == pytest.approx(500, abs=1)
    assert "supernova" not in [each.kind for each in locate.engines("supernova")]
    with pytest.raises(EngineError, match=r"names nowhere.*supercollider-supernova"):
        sc.boot("supernova")
