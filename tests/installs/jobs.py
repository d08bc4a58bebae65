"""The main jobs, in an environment that has only the toolkit and pytest. See __main__.py."""

import json
import pkgutil
import re
import subprocess
import sys
import sysconfig
from importlib import import_module
from pathlib import Path

import pytest
from pytest import approx
from pythonosc.udp_client import SimpleUDPClient

import supercollider_toolkit as sc
from supercollider_toolkit.graph import compiled
from supercollider_toolkit.instruments import kit
from supercollider_toolkit.mapping.files.catalogue import builtins

from ..midi.test_live import kinds
from ..support import measure
from ..support.gestures import bend, off, on, organ, port
from ..support.hearing import is_at, listening
from ..support.servers import recording, wait_until

PIECE = """
import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

@sc.defsynth
def beep(freq=440, gate=1):
    return ug.SinOsc.ar(freq) * ug.Linen.kr(gate, 0.01, 0.3, 0.01, 2)

beep(note="a3", dur=2)
"""
THEIR_TEST = """
from supercollider_toolkit.instruments import pluck
from supercollider_toolkit.testing import assert_pitch

def test_in_tune(render, audio_snapshot):
    audio = render(lambda: pluck(note="e3"), 1)
    assert_pitch(audio, "e3")
    audio_snapshot(audio)

def test_out_of_tune(render):
    assert_pitch(render(lambda: pluck(note="f3"), 1), "e3")
"""


def sctk(*arguments):
    command = [Path(sysconfig.get_path("scripts"), "sctk"), *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def folder(engine, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SCTK_ENGINE", engine)
    sc.Audio(measure.sine(220, 2, 44100), 44100).save("tone.flac")
    return tmp_path


@pytest.fixture(scope="module")
def groove(tmp_path_factory):
    def piece():
        sc.bpm(120)
        for _ in range(10):
            sc.sleep(sc.play(kit, "bd hh sn hh bd hh sn hh"))

    path = tmp_path_factory.mktemp("groove") / "groove.wav"
    sc.render(piece, 20).save(path)
    return path


def test_it_is_the_installed_one_with_all_of_its_files():
    package = Path(sc.__file__).parent
    assert package.is_relative_to(sys.prefix)
    assert (package / "py.typed").exists()
    assert compiled.current_folder() == package / "synthdefs"
    for module in pkgutil.walk_packages(sc.__path__, f"{sc.__name__}."):
        if not re.search(r"__main__|\.notebook\.|plotting|showing", module.name):  # an extra's
            import_module(module.name)


def test_list_and_help():
    listed = sctk("list")
    assert [name for name in builtins() if name not in listed] == []
    assert "--rate" in sctk("stretch", "--help")


def test_doctor(jack, pulseaudio):
    found = sctk("doctor")
    for kind in ("system", "bundled"):
        assert f"ok  {kind} scsynth, offline" in found
        assert f"ok  {kind} scsynth, live" in found


def test_render(folder):
    Path("piece.py").write_text(PIECE)
    sctk("render", "piece.py", "out.wav")
    assert is_at(measure.part(sc.Audio.load("out.wav"), 0.5, 1.5), 220)


def test_stretch_a_batch(folder):
    sc.Audio.load("tone.flac").save("too.mp3")
    sctk("stretch", "tone.flac", "too.mp3", "--out-dir", "slow", "--rate", 0.5, "--pitch", 12)
    for name in ("tone.flac", "too.mp3"):
        slow = sc.Audio.load(f"slow/{name}")
        assert slow.seconds == approx(4, abs=0.1)
        assert is_at(measure.part(slow, 1, 3), 440, 44100)


def test_process(folder):
    sctk("process", "tone.flac", "out.ogg", "resynth", "pitch=12")
    assert is_at(measure.part(sc.Audio.load("out.ogg"), 0.5, 1.5), 440, 44100)


def test_tempo(groove):
    assert json.loads(sctk("tempo", groove, "--json"))["bpm"] == approx(120, abs=0.5)


def test_mix(folder, groove):
    sctk("mix", groove, groove, "-o", "out.wav", "--crossfade", 4)
    assert 25 < sc.Audio.load("out.wav").seconds < 39
    assert sc.detect_tempo("out.wav").bpm == approx(120, abs=0.5)


def test_improvise(folder, groove):
    sctk("improvise", groove, "out.wav", "--seconds", 5, "--seed", 1)
    made = sc.Audio.load("out.wav")
    assert made.seconds == approx(5, abs=0.1)
    assert len(measure.hit_times(made.samples[:, 0])) > 4


def test_the_pytest_plugin(folder):
    Path("test_theirs.py").write_text(THEIR_TEST)
    for flags in (["--update-audio"], []):
        done = subprocess.run([sys.executable, "-m", "pytest", *flags], capture_output=True)
        assert b"1 failed, 1 passed" in done.stdout, done.stdout.decode()
    assert {path.suffix for path in folder.glob("audio-failures/*/*")} >= {".png", ".wav"}


def test_the_system_engine_plays_live(live, tmp_path):
    with recording(live, tmp_path) as take:
        organ(note="a5")
        wait_until(lambda: (tmp_path / "take.wav").stat().st_size > 8 * 96000)
    assert is_at(take.audio.samples[-24000:, 0], 880)


def test_the_bundled_engine_plays_midi_and_osc_through_pulseaudio(jack, pulseaudio, tmp_path):
    with port("MPD218") as device, sc.boot("bundled"), listening(tmp_path) as hear:
        assert "device:MPD218" in sctk("midi")
        sc.midi.open("mpd218").keys(organ, amp=0.3)
        device.send(on(69))
        hear(440)
        device.send(bend(1))
        hear(493.88)
        device.send(off(69))
        hear(None)
        tablet = sc.osc.listen()
        tablet.keys("/note", organ, amp=0.3)
        SimpleUDPClient("127.0.0.1", tablet.port).send_message("/note", [81, 127])
        hear(880)


def test_midi_in_and_out_on_the_system_engine(live, witness):
    with port("MPD218") as device, port("Freak", is_input=True) as synth:
        controller, out, before = sc.midi.open("mpd"), sc.midi.output("freak"), witness.counts()
        controller.pad("pad 1", organ)
        controller.on("note_on", lambda message: out(message.note + 12, dur=0.1))
        device.send(on(36, channel=10))
        wait_until(lambda: witness.counts()["synths"] > before["synths"])
        wait_until(lambda: kinds(synth) == [("note_on", 48), ("note_off", 48)])
