"""A server of ours that dies."""

import os
import signal
import threading

import numpy as np
import pytest

import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug
from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import EngineError, ServerError
from supercollider_toolkit.instruments import pad, pluck, stretcher
from supercollider_toolkit.runtime.handles import handle_for, impl
from supercollider_toolkit.session import lifecycle
from supercollider_toolkit.session.handle import Session
from supercollider_toolkit.session.live import clock

from ...conftest import require_engine
from ...support import measure
from ...support.servers import (
    booted,
    kill_server,
    mortal_jack,
    recording,
    synths_playing,
    wait_until,
)
from ...support.sounds import click, level, tone
from ..sounds.test_buffers import noise
from ..sounds.test_effect import gain
from .test_buffers import recorded
from .test_loops import numbered
from .test_replies import collected, counter, counts, more


@pytest.fixture
def jack():
    require_engine("system")
    with mortal_jack():
        yield


def test_the_music_comes_back_on_the_beat(roomy, tmp_path, caplog, monkeypatch):
    """JACK loses time on a busy machine, so how near the beat it sounds is for a benchmark."""
    step, moves = 0.125, []
    server_clock = roomy.server_clock
    carry_over = server_clock.carry_over

    def watched():
        before = server_clock.to_steady(100, is_heard=False)
        carry_over()
        due = server_clock.to_steady(now := roomy.clock(), is_heard=True)
        wall = due + server_clock._wall
        early = (wire.timetag_at(wall) - server_clock.timetag(now)) / 2**32
        moves.append((now, server_clock.to_steady(100, is_heard=False) - before, early))

    monkeypatch.setattr(server_clock, "carry_over", watched)
    with sc.record(tmp_path / "set.wav") as gig:
        with sc.fx(gain, by=1):
            _, steps = numbered(step, pan=-1)

        def heard():
            samples = sc.Audio.load(gig.path).samples[:, 0]
            frames = np.flatnonzero(samples > 5e-4)
            return frames, (samples[frames] * 1000).round()

        wait_until(lambda: gig.seconds > 1 and len(heard()[0]) > 4)
        port = roomy.port
        kill_server(roomy)
        wait_until(lambda: not impl(gig).ring.is_lost)
        so_far = len(heard()[0])
        wait_until(lambda: len(heard()[0]) >= so_far + 8)
    assert roomy.port == port
    assert caplog.text.count("Starting it again") == 1
    ((moved_at, jump, early),) = moves
    assert (jump, early) == pytest.approx((0, 0), abs=1e-4), "the beat went on, and is sent as due"
    assert np.array(steps) / step == pytest.approx(np.round(np.array(steps) / step))
    frames, beats = heard()
    assert np.median(np.diff(beats)) == 1
    assert beats[-1] > len(beats), "it went on counting, and did not play what it missed"
    assert frames[so_far] / 48000 > moved_at - impl(gig).started_at, "the file keeps the gap"


def test_what_was_held_is_there_again_with_its_values(roomy, tmp_path, caplog):
    knob = sc.control_bus(0.5)
    with sc.fx(gain, by=knob), sc.group() as together:
        steady = level(value=0.1, pan=-1)
    steady.ctl(value=0.4)
    sc.sample(np.full(4800, 0.01), 48000)(loop=1, pan=-1)
    level(value=sc.lfo(0.002, 0.002), pan=-1)
    level(value=0, pan=-1).ctl(value=0.1, over=10_000)
    stretcher(measure.sine(330, 5, level=0.2), rate=0.5, loop=1, pan=1)
    sc.defsynth(lambda: sc.ugens.Line.kr(0.1, 0.1, 1000, done_action=2))()
    sc.status()
    kill_server(roomy)
    with recording(roomy, tmp_path) as take:
        sc.sleep(0.5)
        together.ctl(value=0.2)
        sc.sleep(0.2)
    left, right = take.audio.samples.T
    assert left.max() == pytest.approx(0.212, abs=5e-4)
    assert left[-1] == pytest.approx(0.112, abs=5e-4)
    assert left[-1] > left[-20_000], "the ramp goes on"
    assert measure.frequency(right[-24000:]) == pytest.approx(330, abs=1)
    assert "refused" not in caplog.text


def test_calls_made_while_it_is_away_wait_for_it(live):
    os.kill(live.pid, signal.SIGKILL)
    drone = sc.defsynth(lambda: 0.1)()
    sc.sample(np.zeros(100))(loop=1)
    wait_until(lambda: synths_playing() == 2)
    drone.kill()
    wait_until(lambda: synths_playing() == 1)


def test_a_server_that_hangs_is_replaced(live, caplog, monkeypatch):
    monkeypatch.setattr(clock, "_HUNG", 6)
    tone()
    sc.status()
    hung = live.pid
    os.kill(hung, signal.SIGSTOP)
    wait_until(lambda: live.pid != hung)
    wait_until(lambda: synths_playing() == 1)
    assert "stopped answering" in caplog.text


def test_repeated_deaths_end_in_a_message(live, caplog):
    @sc.loop
    def pulse():
        click()
        yield 0.1

    drone = tone()
    for _ in range(4):
        kill_server(live)
    assert "died 4 times within a minute, so it is not started again" in caplog.text
    with pytest.raises(ServerError, match="not started again"):
        drone.release()
    wait_until(lambda: not any(each.name == "sctk loops" for each in threading.enumerate()))
    assert not pulse.is_playing
    assert sc.boot("system") is not handle_for(Session, live)


def test_the_bundled_engine_comes_back_too(pulseaudio):
    with booted("bundled") as session:
        tone()
        sc.status()
        kill_server(session)
        wait_until(lambda: synths_playing() == 1)


def test_an_old_complaint_is_not_given_as_the_cause_of_a_kill(live, caplog):
    handle_for(Session, live).send("/s_new", "no_such_thing")
    wait_until(lambda: any("no_such_thing" in line for line in live.access.server.log))
    kill_server(live)
    assert "Starting it again" in caplog.text
    assert "last words" not in caplog.text


UNDERRUN = (
    "Expression 'PaAlsaStream_WaitForFrames( stream, &framesAvail, &xrun )' failed in "
    "'pa_linux_alsa.c', line: 4393"
)


def test_a_server_that_loses_its_sound_device_is_replaced(live, caplog):
    tone()
    sc.status()
    deaf = live.pid
    live.access.server._note(UNDERRUN)
    wait_until(lambda: live.pid != deaf and synths_playing() == 1)
    assert "scsynth lost its sound device. Starting it again" in caplog.text


@pytest.fixture
def underruns(jack, monkeypatch):
    """How many servers are yet to lose their device, just after saying that they are ready."""
    left, start = [0], lifecycle.servers.start

    def unlucky(*arguments):
        server = start(*arguments)
        if left[0]:
            left[0] -= 1
            server._note(UNDERRUN)
            wait_until(server.has_exited)
        return server

    monkeypatch.setattr(lifecycle.servers, "start", unlucky)
    return left


def test_a_boot_outlasts_an_underrun_but_not_any_number(underruns):
    underruns[0] = 1
    with sc.boot("system"):
        tone()
        wait_until(lambda: synths_playing() == 1)
    underruns[0] = 100
    with pytest.raises(EngineError, match=r"keeps losing its sound device.*hardware_buffer"):
        sc.boot("system")


def test_a_server_that_died_before_it_was_watched_is_reported(jack):
    server, deaths = lifecycle.servers.start("system", lifecycle.ServerOptions(), False), []
    server.kill()
    wait_until(server.has_exited)
    server.on_exit(deaths.append)
    assert wait_until(lambda: deaths) == [-signal.SIGKILL]


def test_strings_that_a_loop_has_plucked_are_not_struck_again_all_at_once(live):
    notes = []

    @sc.loop(quant=0)
    def strum():
        notes.extend([pad(), *(pluck(note=40 + index, decay=30) for index in range(6))])
        yield 1000

    wait_until(lambda: synths_playing() == 8)  # with the loop's channel strip
    kill_server(live)
    assert wait_until(synths_playing) == 2
    assert [impl(note).has_ended for note in notes] == [False] + [True] * 6


def test_handlers_hear_the_new_server(live):
    own, every = collected(counter(), "/count"), collected(sc, "/count")
    more(own)
    kill_server(live)
    more(own), more(every)
    assert counts(own).count(1) == [each[3] for each in every].count(1) == 2


def test_a_buffer_that_a_graph_names_comes_back_with_what_it_recorded(live):
    tape = sc.buffer(4800)
    sc.defsynth(lambda: ug.RecordBuf.ar(ug.DC.ar(0.25), tape, loop=0, doneAction=2) * 0)()
    wait_until(lambda: live.resources.inventory.changing[tape.number].samples.any())
    kill_server(live)
    assert set(tape.read().samples[:, 0]) == {0.25}


def test_buffers_come_back_with_what_was_written_generated_and_recorded(live):
    values = noise(50_000, 2)
    written, blank, normalized, tape = (
        sc.buffer(values),
        sc.buffer(9),
        sc.buffer([1, 2]),
        recorded(),
    )
    written.write(-values[:20_000], 100)
    written.write([[7, 8]], 101)
    normalized.gen("normalize")
    values[100:20_100], values[101] = -values[:20_000], [7, 8]
    wait_until(lambda: live.resources.inventory.changing[tape.number].samples.any())
    kill_server(live)
    assert np.array_equal(written.read().samples, values)
    assert blank.read().samples.tolist() == [[0]] * 9
    assert normalized.read().samples.tolist() == [[0.5], [1]]
    assert tape.read().samples[:, 0] == pytest.approx(measure.sine(1000, 0.1), abs=2e-3)
