"""Recordings and takes."""

import errno
import itertools
import json
import os
import shutil
import subprocess
import sys
import time
import wave
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.audio import growing_wav
from supercollider_toolkit.engine import wire
from supercollider_toolkit.errors import AudioFileError, UsageError
from supercollider_toolkit.runtime.handles import handle_for
from supercollider_toolkit.session.handle import Session
from supercollider_toolkit.session.live.recording import recorder as recording_module
from supercollider_toolkit.session.live.takes import TakeWriter

from ...support import measure, needs
from ...support.servers import recording, running, wait_until
from ...support.sounds import click, level, tone
from ..sounds.test_effect import gain
from .test_loops import numbered

KEPT = Path(__file__).parents[2] / "formats"


def onsets(audio, channel):
    return np.flatnonzero(audio.samples[:, channel] > 5e-4) / audio.sample_rate


def test_the_file_is_what_the_server_put_out(roomy, tmp_path):
    with recording(roomy, tmp_path) as witnessed, sc.record(tmp_path / "set.wav", take=False):
        sc.defsynth(lambda: [sc.ugens.WhiteNoise.ar(0.5), sc.ugens.PinkNoise.ar(0.5)])(dur=1)
        sc.status()
        witnessed.wait(1.5)
    ours, theirs = (
        audio.samples[np.argmax(np.abs(audio.samples[:, 0]) > 1e-3) :][:48000]
        for audio in (sc.Audio.load(tmp_path / "set.wav"), witnessed.audio)
    )
    assert len(ours) == 48000
    assert np.abs(ours - theirs).max() < 2**-23
    assert not (tmp_path / "set.take").exists()


def played_without_a_long_dropout(session, folder):
    """The recording, and the seconds that JACK lost, by which notes sent ahead really were off."""
    drift, attempts = session.server_clock._drift, itertools.count()

    def attempt():
        origin, before = wait_until(lambda: drift.origin), drift.at(session.clock())
        sc.bpm(60)
        with sc.record(folder / f"{next(attempts)}.wav") as gig:
            counting, steps = numbered(0.2, pan=-1)
            sc.bpm(90, over=1)
            for _ in range(6):
                time.sleep(0.21)
                session.logical_time.thread.beat = None  # as at the prompt
                click(pan=1)
                sc.status()
            wait_until(lambda: len(steps) > 12)
            counting.stop()
            sc.sleep(0.1)
        ended = session.clock()
        measured = wait_until(lambda: [each for each in list(drift._measured) if each[0] > ended])
        lost = abs(measured[0][1] - before)
        return drift.origin == origin and lost < 0.1 and (gig, lost)

    return wait_until(attempt, 300)


def test_a_take_has_the_onsets_of_its_recording_at_any_rate(roomy, tmp_path):
    gig, lost = played_without_a_long_dropout(roomy, tmp_path)
    heard = sc.Audio.load(gig.path)
    for sample_rate in (48000, 44100):
        again = sc.render(gig.take, sample_rate=sample_rate)
        assert again.seconds == pytest.approx(heard.seconds, abs=1e-4)
        scheduled, by_hand = (np.abs(onsets(again, side) - onsets(heard, side)) for side in (0, 1))
        assert len(by_hand) == 6
        assert by_hand.max() < 256 / 48000
        assert np.median(scheduled) < 0.001 + lost


def test_a_take_begins_with_what_was_playing_and_holds_what_it_needs(roomy, tmp_path, engine):
    with sc.fx(gain, by=sc.control_bus(0.5)):
        steady = level(value=0.4, pan=-1)
    sc.status()
    with sc.record(tmp_path / "set.wav") as gig:
        sc.sample(measure.sine(1000, 1, 22050), 22050)(pan=1)
        sc.sleep(0.5)
        steady.ctl(value=0.2)
        sc.sleep(0.7)
        enough = (
            gig.seconds + roomy.timeline.lookahead + 0.5
        )  # JACK may have fallen behind the clock
        wait_until(lambda: gig.seconds > enough)
    sc.quit()
    moved = shutil.move(gig.take, tmp_path / "moved")
    again = sc.render(moved, sample_rate=96000, engine=engine)
    left, right = again.samples.T
    assert (left[9600], left[-1]) == pytest.approx((0.2, 0.1))
    assert measure.frequency(right, 96000) == pytest.approx(1000, abs=1)
    assert np.count_nonzero(np.abs(right) > 1e-4) / 96000 == pytest.approx(1, abs=0.02)


def test_a_recording_and_its_take_survive_their_process(jack, tmp_path):
    code = (
        "import sys, supercollider_toolkit as sc; from tests.support.sounds import tone;"
        "sc.boot('system'); sc.record(sys.argv[1]); tone(freq=330); sc.sleep(600)"
    )
    path = tmp_path / "cut.wav"
    with running([sys.executable, "-c", code, str(path)], cwd=Path(__file__).parents[3]) as client:
        wait_until(lambda: path.exists() and path.stat().st_size > 3 * 48000 * 6)
        client.kill()
    with wave.open(str(path)) as plain:
        assert plain.getnframes() > 2 * 48000
    for audio in (sc.Audio.load(path), sc.render(tmp_path / "cut.take")):
        assert measure.frequency(audio.samples[-24000:, 0]) == pytest.approx(330, abs=1)


def test_quitting_ends_the_recording_with_the_last_note_in_it(live, tmp_path):
    gig = sc.record(tmp_path / "set.wav")
    sc.sleep(0.1)
    click()
    handle_for(Session, live).send("/status")  # which would crash the take's render
    sc.sleep(0.1)
    sc.quit()
    assert len(onsets(sc.Audio.load(gig.path), 0)) == len(onsets(sc.render(gig.take), 0)) == 1


def test_nothing_is_replaced_and_mistakes_are_named(live, tmp_path):
    (tmp_path / "old.take").mkdir()
    with pytest.raises(UsageError, match=r"old\.take exists"):
        sc.record(tmp_path / "old.wav")
    with pytest.raises(UsageError, match=r"is a \.wav file"):
        sc.record(tmp_path / "set.mp3")
    with pytest.raises(AudioFileError, match=r"Cannot write .*nowhere"):
        sc.record(tmp_path / "nowhere" / "set.wav")
    with sc.record(tmp_path / "set.wav"), pytest.raises(UsageError, match="recorded already"):
        sc.record(tmp_path / "other.wav")


def test_in_a_render_it_writes_nothing(tmp_path):
    sc.render(lambda: (sc.record(tmp_path / "set.wav").stop(), tone(dur=0.1)))
    assert not list(tmp_path.iterdir())


def test_a_file_beyond_4_gb_becomes_rf64(tmp_path):
    wav = growing_wav.GrowingWav(tmp_path / "long.wav", 48000, 2)
    wav.frames = 800_000_000  # a hole, which takes no room
    wav.append(np.full((10, 2), -0.5, np.float32))
    wav.close()
    assert soundfile.info(tmp_path / "long.wav").frames == 800_000_010
    assert soundfile.read(tmp_path / "long.wav", start=-1)[0].tolist() == [[-0.5, -0.5]]


def check_kept_take(audio):
    """It is a sample of 1 kHz on the left through a gain of 0.5, and four clicks on the right."""
    left = audio.samples[:, 0]
    assert measure.frequency(left, audio.sample_rate) == pytest.approx(1000, abs=2)
    assert left.max() == pytest.approx(0.25, abs=0.01)
    assert np.diff(onsets(audio, 1)) == pytest.approx([0.25] * 3, abs=1e-4)


def test_a_take_of_version_1_renders(engine):
    check_kept_take(sc.render(KEPT / "version_1.take", engine=engine))


def test_a_take_is_a_score_for_a_plain_scsynth(tmp_path):
    out = tmp_path / "plain.wav"
    command = [needs.program("scsynth"), "-N", "score.osc", "_", out, "44100", "WAV", "int24"]
    subprocess.run([*command, "-o", "2"], cwd=KEPT / "version_1.take", check=True)
    check_kept_take(sc.Audio.load(out))


def test_a_damaged_take_is_refused_by_name(tmp_path):
    def edited(**changes):
        facts = json.loads((KEPT / "version_1.take/take.json").read_text())
        return json.dumps(facts | changes).encode()

    (sound,) = (KEPT / "version_1.take").glob("*.wav")
    for index, (name, data, message) in enumerate(
        [
            ("take.json", None, r"Cannot read .*take\.json"),
            ("take.json", b"{", r"take\.json is damaged"),
            ("take.json", b"[]", "does not describe a take"),
            ("take.json", edited(version=2), "version 2, which needs a newer toolkit"),
            ("take.json", edited(outputs="two"), "outputs in"),
            ("score.osc", b"", "holds no commands"),
            ("score.osc", b"\0\0\0\4text", r"score\.osc is damaged"),
            (sound.name, None, f"lacks {sound.name}"),
        ]
    ):
        folder = shutil.copytree(KEPT / "version_1.take", tmp_path / f"{index}.take")
        (folder / name).unlink() if data is None else (folder / name).write_bytes(data)
        with pytest.raises(UsageError, match=message):
            sc.render(folder)


def test_a_take_loses_what_another_client_freed(live, witness, tmp_path):
    with sc.record(tmp_path / "set.wav") as gig:
        level(0.25)
        wait_until(lambda: gig.seconds > 0.3)
        witness.send("/n_free", live.tree.top.id)
        wait_until(lambda: live.tree.top.id is None)
        level(0.125)
        sc.sleep(0.5)
    again = sc.render(gig.take).samples[:, 0]
    assert again.max() >= 0.25
    assert again[-1000] == pytest.approx(0.125)


def test_a_note_that_turns_out_to_be_earlier_stays_behind_its_synthdef(tmp_path):
    take = TakeWriter(tmp_path / "a.take", {}, lambda: 5.0)
    take.add_set_up(wire.element("/d_recv"))
    take.add(5.0, [wire.element("/s_new")])(4.8)
    take.close(6, 0)
    score = (tmp_path / "a.take" / "score.osc").read_bytes()
    assert score.index(b"/d_recv") < score.index(b"/s_new")


def test_a_disk_that_is_full_as_a_recording_ends_is_reported(live, tmp_path, caplog, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(recording_module, "_DURABLE_PULLS", 10**9)
    with sc.record(tmp_path / "set.wav") as gig:
        wait_until(lambda: gig.seconds)
        monkeypatch.setattr(os, "fsync", full)
    assert caplog.messages == [
        f"The end of {path} could not be written: {os.strerror(errno.ENOSPC)}"
        for path in (gig.path, gig.take)
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="it needs Linux's device that is always full")
def test_a_take_whose_last_commands_do_not_fit_is_reported(live, tmp_path, caplog, monkeypatch):
    close = TakeWriter.close

    def on_a_full_disk(take, *times):
        with Path("/dev/full").open("wb") as full:
            os.dup2(full.fileno(), take._score.fileno())
        close(take, *times)

    monkeypatch.setattr(TakeWriter, "close", on_a_full_disk)
    sc.record(tmp_path / "set.wav").stop()
    assert "set.take could not be written: No space left" in caplog.text
