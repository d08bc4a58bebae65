"""Sharing a server that somebody else started."""

import gc
import sys
from pathlib import Path

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.errors import ServerError, SynthDefError, ToolkitWarning
from supercollider_toolkit.instruments import granulator, player, psola, stretcher, vocoder, wsola
from supercollider_toolkit.runtime.handles import impl

from ...support import measure
from ...support.needs import free_port
from ...support.servers import joined, plain_scsynth, running, synths_playing, wait_until
from ...support.sounds import click, level, tone

pytestmark = pytest.mark.usefixtures("jack")


def start_theirs(other):
    """The other client's own "tone", on node 1000 and with buffer 0."""
    other.ask("/done", "/d_recv", impl(level).definition.graph().to_bytes("tone"))
    other.ask("/done", "/b_alloc", 0, 100)
    other.send("/s_new", "tone", 1000, 0, 0)


def test_we_keep_to_the_share_that_sclang_leaves_us():
    with plain_scsynth("-l", "4", "-b", "512", "-a", "416", "-c", "4000", "-i", "4") as other:
        assert other.ask("/done", "/notify", 1) == ["/notify", 0, 4]
        start_theirs(other)
        before = other.counts()
        with joined(other.port) as session:
            sound = sc.sample(np.zeros(100))
            assert tone().id >> 26 == 1
            assert sc.bus().index == 12 + (416 - 12) // 4
            assert sc.control_bus().index == 1000
            assert other.filled_buffers(range(512)) == [0, 128]
            assert (session.pid, sc.status().late) == (None, None)
            wait_until(lambda: synths_playing() == 2)

            other.send("/s_new", "tone", 1001, 0, 0)
            assert other.ask("/n_set", "/s_get", 1001, "value")[2] == 0.25, "theirs was replaced"
            other.send("/n_free", 1001)
            sc.stop()
            wait_until(lambda: synths_playing() == 1)
            granulator(sound, loop=1)
        wait_until(lambda: other.counts() == before)
        assert other.filled_buffers(range(512)) == [0]


@pytest.mark.parametrize("sclang_came_first", [True, False])
def test_with_one_login_we_are_a_guest_at_the_top_of_the_ranges(sclang_came_first):
    with plain_scsynth("-l", "1") as other:
        if sclang_came_first:
            other.ask("/done", "/notify", 1)
        other.ask("/done", "/b_alloc", 1023, 100)
        with pytest.warns(ToolkitWarning, match="no login to spare"):
            session = sc.connect("127.0.0.1", other.port)
        with session:
            if not sclang_came_first:
                assert other.ask("/done", "/notify", 1) == ["/notify", 0, 1]
            assert (sc.bus().index, sc.control_bus().index) == (1019, 16374)
            assert click().id >> 26 == 31
            sc.sample(measure.sine(440, 0.5))()
            assert other.filled_buffers(range(1024)) == [1022, 1023]
            # No notice comes that the synth has ended, and its buffer is still given back.
            wait_until(lambda: gc.collect() >= 0 and other.filled_buffers([1022]) == [])
        assert other.filled_buffers(range(1024)) == [1023]


@pytest.mark.parametrize("channels", [1, 2, 6, 8])
def test_the_built_ins_fit_a_server_with_default_settings(channels):
    with plain_scsynth() as other, sc.connect("127.0.0.1", other.port):
        for instrument in (granulator, player, psola, stretcher, vocoder, wsola):
            instrument(np.zeros((1000, channels)), loop=1)
        wait_until(lambda: synths_playing() == 6)


def test_a_server_that_cannot_read_our_files_is_sent_the_samples(tmp_path):
    @sc.defsynth
    def facts(buffer=0, bus=0):
        ug.Out.kr(bus, [ug.BufDur.kr(buffer), ug.Index.kr(buffer, 2 * 71_999 + 1)])

    ramps = np.linspace([0, 0], [1, -1], 88_200, endpoint=False)
    with plain_scsynth("-P", str(tmp_path)) as other, sc.connect("127.0.0.1", other.port):
        found = sc.control_bus([0, 0])
        facts(buffer=sc.sample(ramps, 44_100), bus=found.index)
        wait_until(lambda: found.get()[0])
        assert found.get() == pytest.approx([2, -0.75], abs=1e-3)


def test_a_graph_that_the_server_has_no_wires_for_is_refused():
    @sc.defsynth
    def wide():
        return [ug.SinOsc.ar(100 + index) for index in range(100)]

    refusal = pytest.raises(SynthDefError, match=r"wide.*wire")
    with plain_scsynth() as other, sc.connect("127.0.0.1", other.port), refusal:
        wide()


def test_connecting_to_nothing_says_so():
    port = free_port()
    with pytest.raises(ServerError, match=f"No scsynth answers at 127.0.0.1:{port}"):
        sc.connect("127.0.0.1", port)


def test_a_joined_server_that_stops_ends_the_session(caplog):
    with plain_scsynth() as other:
        session = sc.connect("127.0.0.1", other.port)
        drone = tone()
    wait_until(lambda: session.has_ended)
    assert "has stopped" in caplog.text
    with pytest.raises(ServerError, match="has stopped"):
        drone.release()


@pytest.mark.filterwarnings("ignore:The server at")
def test_a_guest_plays_on_after_sclang_has_freed_every_node():
    with plain_scsynth("-l", "1") as other, sc.connect("127.0.0.1", other.port):
        tone()
        wait_until(lambda: synths_playing() == 1)
        other.send("/g_freeAll", 0)
        other.ask("/synced", "/sync", 1)
        tone(), tone(), tone()
        wait_until(lambda: synths_playing() == 3)


def test_a_client_that_is_killed_leaves_no_sound_behind():
    code = (
        "import sys, supercollider_toolkit as sc; from tests.support.sounds import tone;"
        "sc.connect('127.0.0.1', int(sys.argv[1])); tone(); sc.sleep(600)"
    )
    root = Path(__file__).parents[3]
    with (
        plain_scsynth() as other,
        running([sys.executable, "-c", code, str(other.port)], cwd=root) as client,
    ):
        wait_until(lambda: "tone" in str(other.ask("/g_queryTree.reply", "/g_queryTree", 0, 0)))
        client.kill()
        wait_until(lambda: other.counts()["synths"] == 0)


def test_a_ramp_that_is_aimed_again_and_again_keeps_its_bus(caplog):
    with plain_scsynth() as other, joined(other.port) as session:
        steady = level()
        for index in range(1000):
            steady.ctl(value=index / 1000, over=60)
        sc.status()
        assert len(session.resources.control_buses.taken()) == 1
    assert "No control buses" not in caplog.text


def test_a_set_outgrows_its_share_of_a_bare_server_and_spares_what_others_have_filled(caplog):
    with plain_scsynth() as other, joined(other.port) as session:
        other.ask("/done", "/b_alloc", 60 * 16, 7)
        sounds = [sc.sample(np.ones(100)) for _ in range(40)]
        for index in range(20):
            sc.loop(lambda: (yield 1), name=f"loop {index}")
        assert len(sc.loops()) == 20
        assert len(other.filled_buffers(range(1024))) == len(sounds) + 1
        assert not set(session.resources.audio_buses.taken()) & set(range(16 + 15, 16 + 15 * 16))
        assert caplog.text.count("borrows") == 2
        sc.quit()
        assert other.filled_buffers(range(1024)) == [60 * 16]
