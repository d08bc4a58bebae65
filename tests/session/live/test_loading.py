"""A server that lacks something for a SynthDef, a synth or a sample."""

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.effects import delay, reverb
from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import RenderError, SynthDefError
from supercollider_toolkit.instruments import pluck, stretcher, vocoder
from supercollider_toolkit.mapping.files.catalogue import builtins
from supercollider_toolkit.session.live.loading import buffers

from ...effects.rig import needed_by
from ...support.servers import booted, joined, plain_scsynth, synths_playing, wait_until
from ...support.sounds import level, tone

pytestmark = pytest.mark.usefixtures("jack")


@sc.defsynth
def long_line(seconds=60):
    return ug.CombC.ar(ug.SinOsc.ar(440) * 0.1, seconds, 0.1, 1)


@sc.defsynth
def long_buffer(frames=4_000_000):
    return ug.BufDelayN.ar(ug.LocalBuf(frames), ug.SinOsc.ar(440) * 0.1, 0.1)


def through(effect, count):
    for _ in range(count):
        with sc.fx(effect, **needed_by(effect)):
            tone()


def complaints(caplog):
    return [text for text in caplog.messages if "real-time memory" in text]


@pytest.mark.filterwarnings("ignore:The server at")
@pytest.mark.parametrize(
    ("name", "play", "flags"),
    [
        ("delay", lambda: through(delay, 3), ("-l", "4")),
        ("delay", lambda: through(delay, 3), ("-l", "1")),
        ("reverb", lambda: through(reverb, 6), ("-l", "4", "-m", "2048")),
        ("long_line", long_line, ("-l", "4")),
        ("long_buffer", long_buffer, ("-l", "4")),
    ],
)
def test_a_joined_server_that_runs_out_of_memory_is_reported(caplog, name, play, flags):
    with plain_scsynth(*flags) as other, joined(other.port):
        play()
        (text, *_) = wait_until(lambda: complaints(caplog))
    for word in (name, "-m", "memSize"):
        assert word in text


def test_a_server_with_no_memory_left_to_answer_can_still_be_stopped(caplog):
    with plain_scsynth("-l", "4", "-m", "2048") as other, joined(other.port) as session:
        through(reverb, 6)
        wait_until(lambda: complaints(caplog))
        session.access.connection.send([wire.element("/c_set", 0, 0.0)] * 10_000)
        sc.stop()
        wait_until(lambda: synths_playing() == 0)


def test_it_is_reported_even_if_the_script_ends_at_once(caplog):
    with plain_scsynth() as other, joined(other.port):
        long_line()
        sc.status()
    assert complaints(caplog)


def test_nothing_is_reported_where_the_memory_is_there(caplog):
    with plain_scsynth("-l", "2", "-m", "262144") as other, joined(other.port) as session:
        through(delay, 3)
        for each in builtins().values():
            if isinstance(each, type(delay)):
                through(each, 1)
        long_line(), long_buffer(), pluck()
        stretcher(np.zeros(1000), loop=1), vocoder(np.zeros(1000), loop=1)
        sc.status()
        assert not session.closed
    assert caplog.messages == []


def test_our_own_server_names_the_synth_and_the_option_once(caplog):
    with booted("system", memory_kb=8192):
        for _ in range(20):
            long_line()
        wait_until(lambda: complaints(caplog))
    assert "long_line" in complaints(caplog)[0]
    assert len(caplog.messages) == 2
    assert all("memory_kb" in text for text in caplog.messages)


@pytest.mark.parametrize(
    "piece", [lambda: long_line(seconds=6000), lambda: long_buffer(frames=400_000_000)]
)
def test_a_render_that_runs_out_of_memory_fails(engine, piece):
    with pytest.raises(RenderError, match=r"memory.*long_"):
        sc.render(piece, 0.1, engine=engine)


def large():
    """Over 65 kB, with few wires."""

    @sc.defsynth
    def chain():
        sound = ug.SinOsc.ar(440)
        for index in range(1800):
            sound = ug.OnePole.ar(sound, index / 1e6)
        return sound

    return chain


def test_a_large_synthdef_that_the_server_cannot_read_is_refused_by_its_size(tmp_path):
    with plain_scsynth("-P", str(tmp_path)) as other, joined(other.port):
        with pytest.raises(SynthDefError, match=r"chain.* \d\d,\d{3} bytes.*cannot read") as error:
            large()()
        assert "-w" not in str(error.value)


def test_a_large_synthdef_is_not_blamed_for_its_size_if_the_server_can_read_it():
    @sc.defsynth
    def wide():
        return [ug.SinOsc.ar(100 + index) for index in range(1500)]

    with plain_scsynth() as other, joined(other.port):
        large()()
        wait_until(lambda: synths_playing() == 1)
        with pytest.raises(SynthDefError, match=r"wide.*-w.*numWireBufs") as error:
            wide()
        assert "bytes" not in str(error.value)


def test_a_server_with_no_room_for_a_synthdef_says_so():
    def load_many():
        for index in range(40):
            sc.defsynth(lambda value=index: value * 0)()

    refusal = pytest.raises(SynthDefError, match=r"no room for more SynthDefs.*-d")
    with plain_scsynth("-d", "16") as other, joined(other.port), refusal:
        load_many()


def test_a_server_with_no_room_for_a_node_says_so(caplog):
    with plain_scsynth("-n", "32") as other, joined(other.port):
        for _ in range(40):
            tone()
        wait_until(lambda: "maxNodes" in caplog.text)
        with pytest.raises(SynthDefError, match=r"too many nodes.*-n"):
            level()


def test_a_buffer_that_was_left_behind_does_not_pass_for_a_sample(tmp_path):
    with plain_scsynth("-P", str(tmp_path)) as other, joined(other.port):
        other.ask("/done", "/b_alloc", 0, 100)
        sound = sc.sample(np.full(100, 0.5), 48000)
        assert sound.frames == 100
        assert other.ask("/b_set", "/b_get", 0, 50) == [0, 50, 0.5]


@pytest.mark.filterwarnings("ignore:The server at")
def test_the_buffer_that_is_leased_is_the_one_that_was_found_empty(monkeypatch):
    with plain_scsynth("-l", "1") as other, joined(other.port) as session:
        other.ask("/done", "/b_alloc", 1022, 7)
        shape, leases = buffers.shape_of, []

        def overtaken(connection, number):
            """As by another thread, while this one waits for the answer."""
            if not leases:
                leases.append(session.resources.lease_buffer())
            return shape(connection, number)

        monkeypatch.setattr(buffers, "shape_of", overtaken)
        leases.append(session.resources.empty_buffer())
        assert [each.number for each in leases] == [1023, 1021]
