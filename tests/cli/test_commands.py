"""The command as a user runs it: in a process of its own."""

import os
import select
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import psutil
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.mapping.files.catalogue import builtins

from ..support import measure
from ..support.needs import free_port
from ..support.servers import plain_scsynth, wait_until

SCTK = [sys.executable, "-m", "supercollider_toolkit"]
PIECE = """\
import supercollider_toolkit as sc
from supercollider_toolkit import ugens as ug

@sc.defsynth
def hiss(amp=0.1):
    return ug.WhiteNoise.ar(amp)

hiss(dur=0.5)
"""


@pytest.fixture(autouse=True)
def _in_a_folder_with_inputs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    soundfile.write("in.wav", measure.sine(440, 1, 22050), 22050, "PCM_24")
    (tmp_path / "piece.py").write_text(PIECE)


def sctk(*arguments, **environment):
    command = [*SCTK, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


def refusal(*arguments):
    done = sctk(*arguments)
    assert done.returncode == 1
    assert done.stderr.startswith("sctk: ")
    assert done.stderr.count("\n") == 1, done.stderr
    return done.stderr


def test_a_song_stretched_to_twice_its_length(engine, data, tmp_path):
    song = data / "audio/song.flac"
    if engine == "bundled":
        done = sctk("stretch", song, "slow.flac", "--rate", 0.5, PATH=str(tmp_path))
    else:
        done = sctk("stretch", song, "slow.flac", "--rate", 0.5, "--engine", "system")
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
    (original, rate), (slow, slow_rate) = soundfile.read(song), soundfile.read("slow.flac")
    assert (slow.shape, slow_rate) == ((2 * len(original), 2), rate)
    assert soundfile.info("slow.flac").subtype == soundfile.info(song).subtype
    assert abs(measure.pitch_shift(original[:, 0], slow[:, 0], rate)) <= 4
    assert abs(measure.db(measure.rms(slow) / measure.rms(original))) < 1


def test_stretch_takes_many_files_and_goes_on_after_a_bad_one(tmp_path):
    (tmp_path / "bad.wav").write_text("no")
    done = sctk("stretch", "bad.wav", "in.wav", "--out-dir", "out", "--rate", -2, "--pitch", -12)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["in.wav"]
    info = soundfile.info("out/in.wav")
    assert (info.frames, info.samplerate, info.channels, info.subtype) == (
        11025,
        22050,
        1,
        "PCM_24",
    )
    assert measure.frequency(soundfile.read("out/in.wav")[0], 22050) == pytest.approx(220, abs=6)


def test_render_writes_what_the_function_returns(tmp_path):
    (tmp_path / "out.wav").write_text("a script replaces this without asking")
    assert sctk("render", "piece.py", "out.wav", "--seconds", 0.25, "--seed", 3).returncode == 0
    expected = sc.render("piece.py", 0.25, seed=3).samples
    assert np.array_equal(sc.Audio.load("out.wav").samples, expected)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("stretch in.wav ./in.wav", "is an input"),
        ("stretch in.wav --out-dir .", "is an input"),
        ("stretch in.wav a.wav b.wav", "--out-dir"),
        ("stretch in.wav absent/out.wav", "folder absent does not exist"),
        ("stretch absent.wav out.wav", "no such file"),
        ("stretch in.wav out.wav --rate 0", "rate=0"),
        ("stretch in.wav out.wav --engine nova", "not an engine"),
        ("render in.wav out.wav", "not a Python script"),
        ("load granulater", "Did you mean 'granulator'"),
    ],
)
def test_a_mistake_gets_one_message_and_changes_nothing(arguments, message, tmp_path):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert message in refusal(*arguments.split())
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("hiss(amq=1)", "piece.py, line 9: hiss has no control 'amq'"),
        ("1 / 0", "piece.py, line 9: ZeroDivisionError"),
        ("def", "piece.py, line 9: invalid syntax"),
        ("sc.sample('in.wav')()", "in.wav is an input"),
    ],
)
def test_a_fault_in_a_piece_points_at_its_line(line, message, tmp_path):
    (tmp_path / "piece.py").write_text(PIECE + line)
    assert message in refusal("render", "piece.py", "in.wav")


@pytest.mark.skipif(sys.platform == "win32", reason="it needs a pseudo-terminal")
@pytest.mark.parametrize("answer", ["y", "n"])
def test_on_a_terminal_it_asks_before_replacing_and_shows_progress(answer, tmp_path):
    (tmp_path / "out.wav").write_text("old")
    ours, theirs = os.openpty()
    ends = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
    command = [*SCTK, "stretch", "in.wav", "out.wav"]
    shown = b""
    with subprocess.Popen(command, env=os.environ | {"TERM": "xterm"}, **ends) as process:
        os.write(ours, f"{answer}\n".encode())
        while (ready := select.select([ours], [], [], 0.1)[0]) or process.poll() is None:
            shown += os.read(ours, 65536) if ready else b""
    os.close(ours)
    os.close(theirs)
    assert b"Replace out.wav?" in shown
    replaced = (tmp_path / "out.wav").read_bytes() != b"old"
    assert replaced == (b"in.wav: writing" in shown) == (process.returncode == 0) == (answer == "y")


@pytest.mark.skipif(sys.platform == "win32", reason="it needs signals")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, 9])
def test_an_interrupted_job_leaves_nothing_behind(number, tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    command = [*SCTK, "stretch", "in.wav", "out.wav", "--rate", "0.001"]
    environment = os.environ | {"TMPDIR": str(scratch)}
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE) as process:
        wait_until(lambda: list(scratch.glob("*/output.raw")))
        children = psutil.Process(process.pid).children()
        process.send_signal(number)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode != 0
    wait_until(lambda: not list(scratch.iterdir()))
    wait_until(lambda: not any(map(is_running, children)))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.wav", "piece.py", "scratch"]


def is_running(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_load_leaves_synthdefs_for_other_clients(jack, data):
    with plain_scsynth("-l", "1") as other:
        other.ask("/done", "/notify", 1)
        assert sctk("load", "--port", other.port).stderr == ""
        beep = data / "scsyndef/sonic-pi-beep.scsyndef"
        assert sctk("load", beep, "piece.py", "--port", other.port).stderr == ""
        names = list(builtins())
        names += [f"{name}_mono" for name in names if "sample" in builtins()[name].controls]
        names += ["sonic-pi-beep", "hiss"]
        assert other.counts() == {"synths": 0, "groups": 1, "synthdefs": len(names)}
        for node, name in enumerate(names, 1000):
            assert other.ask("/n_go", "/s_new", name, node, 0, 0)[0] == node
            other.send("/g_freeAll", 0)  # its 8 MB do not hold one of each at once
        Path("odd.scsyndef").write_bytes(beep.read_bytes().replace(b"SinOsc", b"OddOsc"))
        assert "not installed, for OddOsc" in refusal("load", "odd.scsyndef", "--port", other.port)


def test_load_with_no_server_says_so():
    assert "No scsynth answers" in refusal("load", "--port", free_port())


def test_list_shows_the_controls():
    listed = " ".join(sctk("list").stdout.split())
    assert "pitch 0 -24 to 24 semitones" in listed
    assert "predelay 0.02 0 to 0.25 s" in listed


def test_doctor_tries_the_engine(jack, tmp_path):
    done = sctk("doctor", "--engine", "system")
    assert done.returncode == 0
    assert "ok  system scsynth, offline" in done.stdout
    assert "ok  system scsynth, live: runs at 48000 Hz" in done.stdout
    done = sctk("doctor", "--engine", "system", SCTK_SCSYNTH=str(tmp_path / "absent"))
    assert done.returncode == 1
    assert "Install SuperCollider" in done.stdout
