"""A kit's files are loaded in other threads, and given back."""

import threading

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.engine import wire
from supercollider_toolkit.session.live.loading import buffers
from supercollider_toolkit.session.sounds import sample_data

from ...support import measure
from ...support.servers import (
    booted,
    kill_server,
    mortal_jack,
    recording,
    synths_playing,
    wait_until,
)
from ...support.sounds import click
from ..sounds.test_kits import folder_of


@pytest.fixture(scope="module")
def jack():
    with mortal_jack():
        yield


@pytest.fixture
def slow_disk(monkeypatch):
    """No file is opened until this is set."""
    ready, open_source = threading.Event(), sample_data.open_source
    monkeypatch.setattr(sample_data, "open_source", lambda path: ready.wait() and open_source(path))
    yield ready
    ready.set()


def starts(samples):
    heard = np.flatnonzero(np.abs(samples) > 1e-3)
    return heard[np.diff(heard, prepend=-1000) > 100]


def test_files_that_were_never_played_are_heard_on_their_beats(roomy, tmp_path, caplog):
    folder = folder_of(tmp_path / "kit", *(f"s/{n}.wav" for n in range(7)), seconds=0.05)
    soundfile.write(folder / "s/7.flac", np.full((48000 * 60, 2), 8 / 128), 48000)
    (folder / "s/3.wav").write_text("broken")
    kit = sc.samples(folder)
    with recording(roomy, tmp_path) as take:

        @sc.loop(times=8)
        def both():
            click(pan=1)
            yield sc.play(kit, "s", 0.125, n=7 - sc.tick(), pan=-1, legato=0.5)

        wait_until(lambda: not both.is_playing)
    left, right = take.audio.samples.T
    assert np.array_equal(starts(left), np.delete(starts(right), 4))
    assert np.round(left[starts(left) + 1000] * 128).tolist() == [8, 7, 6, 5, 3, 2, 1]
    assert caplog.text.count("3.wav is not a sound file") == len(caplog.records) == 1


def test_a_loop_goes_on_while_its_file_is_read_and_a_stop_drops_the_note(live, tmp_path, slow_disk):
    kit, passes = sc.samples(folder_of(tmp_path, "a.wav", seconds=5)), []

    @sc.loop
    def waiting():
        passes.append(kit[chr(97)](loop=1))
        yield 0.05

    wait_until(lambda: len(passes) > 10)
    sc.stop()
    sc.status()
    slow_disk.set()
    kit.prepare()
    sc.sleep(0.3)
    assert synths_playing() == 0


def test_what_is_done_to_a_note_as_it_loads_keeps_its_time(roomy, tmp_path, slow_disk):
    kit = sc.samples(folder_of(tmp_path / "kit", "a.wav", seconds=2))
    with recording(roomy, tmp_path) as take:
        sc.sleep(0)
        note = kit["a"]()
        sc.sleep(0.1)
        note.kill()
        sc.sleep(0.05)
        slow_disk.set()
        sc.sleep(0.2)
    assert np.count_nonzero(take.audio.samples[:, 0]) == pytest.approx(4800, abs=100)


def test_a_loop_has_the_files_that_it_names_loaded_as_it_is_defined(live, tmp_path):
    kit = sc.samples(folder_of(tmp_path, *(f"{name}/{n}.wav" for name in "abc" for n in range(3))))
    notes = sc.pattern("c:1").chop(2)

    @sc.loop
    def later():
        yield 1000
        sc.play(kit, "[a:2 b]*2")
        sc.play(kit, notes)

    loaded = sorted(each.path.relative_to(tmp_path).as_posix() for each in live.tree.pager.stores)
    assert loaded == ["a/2.wav", "b/0.wav", "c/1.wav"]


def test_a_set_can_go_through_more_files_than_the_server_has_buffers(jack, tmp_path, caplog):
    kit = sc.samples(folder_of(tmp_path / "kit", *(f"s/{n}.wav" for n in range(90)), seconds=0.01))
    with booted("system", buffers=64, logins=1) as session:
        for first in range(0, 90, 10):
            kit.prepare(*(f"s:{first + n}" for n in range(10)))
            wait_until(lambda: len(session.resources.buffers.taken()) < 40)
        with recording(session, tmp_path) as take:
            kit["s:0"]()
    assert take.audio.samples.max() == pytest.approx(1 / 128)
    assert not caplog.text


def test_a_long_files_looping_region_is_in_a_take_and_outlives_a_crash(roomy, tmp_path):
    (folder := tmp_path / "kit").mkdir()
    sound = np.concatenate([measure.sine(hz, 5) for hz in (300, 500, 700, 900)])
    soundfile.write(folder / "song.flac", sound, 48000)
    kit = sc.samples(folder)
    with sc.record(tmp_path / "set.wav") as gig:
        sc.sleep(0)
        kit["song"](position=0.5, end=0.51, loop=1, pitch=12)
        sc.sleep(0.5)
        wait_until(lambda: gig.seconds > 2)
    kill_server(roomy)
    with recording(roomy, tmp_path) as take:
        take.wait(0.3)
    sc.quit()
    for audio in (take.audio, sc.render(gig.take)):
        last = audio.samples[-24000:, 0]
        assert (measure.frequency(last), measure.rms(last)) == pytest.approx((1400, 0.354), 0.01)


def test_a_long_file_reaches_a_server_that_cannot_read_our_files(live, tmp_path, monkeypatch):
    kit = sc.samples(folder_of(tmp_path / "kit", "a.wav", seconds=12))
    monkeypatch.setattr(buffers, "reading", lambda n, _: wire.element("/b_allocRead", n, "/none"))
    with recording(live, tmp_path) as take:
        kit["a"](dur=0.2)
        take.wait(0.2)
    assert take.audio.samples.max() == pytest.approx(1 / 128)
