"""Files under every kind of name, and the wrong files. In this process, which is quicker."""

import io
import shutil
import signal
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.cli import jobs, main

from ..support import measure, needs
from ..support.sounds import tone

KEPT = Path(__file__).parent.parent / "formats"
PIECE = """\
import supercollider_toolkit as sc
sc.sample("café.wav")()
"""
TONE = measure.sine(440, 0.5, 8000) / 2
LONG = "x" * 300


@pytest.fixture
def sctk(tmp_path, monkeypatch, capsys):
    """Gives the exit status, and all that was printed."""
    monkeypatch.chdir(tmp_path)
    soundfile.write("in.wav", TONE, 8000, "FLOAT")
    shutil.copy("in.wav", "café.wav")

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["sctk", *arguments])
        with warnings.catch_warnings(), pytest.raises(SystemExit) as leaving:
            main()
        return leaving.value.code, "".join(capsys.readouterr())

    before = signal.getsignal(signal.SIGTERM)
    yield run
    signal.signal(signal.SIGTERM, before)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pitch_of(path):
    audio = sc.Audio.load(path)
    return measure.frequency(audio.samples[:, 0], audio.sample_rate)


@pytest.mark.parametrize(
    "name", ["a b", "é 音 🎵", "[bold]x[1]", "-6 dB", "~take", "a=b", "$(x);'"]
)
def test_any_name_will_do(sctk, name):
    Path("in.wav").rename(f"{name}.WAV")
    assert sctk("process", f"{name}.WAV", f"./{name}.FLAC", "lowpass") == (0, "")
    assert pitch_of(f"{name}.FLAC") == pytest.approx(440, abs=1)


@pytest.mark.parametrize("name", ["-i", "concat:in.wav|in.wav", "pipe:1", "%d", "$(touch x);'\""])
@pytest.mark.skipif(sys.platform == "win32", reason="it forbids such names")
def test_ffmpeg_takes_a_name_for_a_name(sctk, name, tmp_path):
    needs.program("ffmpeg")
    sc.Audio.load("in.wav").save(f"{name}.m4a")
    assert pitch_of(f"{name}.m4a") == pytest.approx(440, abs=1)
    assert {path.name for path in tmp_path.iterdir()} == {"in.wav", "café.wav", f"{name}.m4a"}


def test_ffmpeg_follows_no_playlist(sctk):
    needs.program("ffmpeg")
    tag = b"ID3\3\0\0\0\0\0\0"  # which makes it look like a file for ffmpeg
    Path("list.mp3").write_bytes(tag + b"ffconcat version 1.0\nfile in.wav\n")
    with pytest.raises(sc.errors.AudioFileError, match=r"list\.mp3"):
        sc.Audio.load("list.mp3")


def test_a_tilde_that_no_shell_expanded_is_home(sctk, tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    assert sctk("process", "in.wav", "--effect", "lowpass", "--out-dir=~/dark") == (0, "")
    assert (tmp_path / "home/dark/in.wav").exists()
    assert not Path("~").exists()


def test_a_name_is_neither_markup_nor_a_command_to_the_terminal(sctk, monkeypatch):
    name = "[red]x[/blue]\x1b]0;title\x07.wav"
    status, said = sctk("tempo", name)
    assert status == 1
    assert r"[red]x[/blue]\x1b]0;title\x07.wav" in said

    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "200")
    monkeypatch.setattr(sys, "stderr", shown := Terminal())
    with jobs.showing_progress(name) as progress:
        progress("reading", 0.5)
    assert r"[red]x[/blue]\x1b]0;title\x07.wav: reading" in shown.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16-le", "utf-32", "cp1252"])
def test_a_piece_however_it_was_saved(sctk, encoding):
    Path("PIECE.PY").write_bytes((PIECE.replace("\n", "\r\n") + "\x1a").encode(encoding))
    assert sctk("render", "PIECE.PY", "out.wav") == (0, "")
    assert pitch_of("out.wav") == pytest.approx(440, abs=1)


def test_a_piece_in_the_encoding_that_it_declares(sctk):
    Path("piece.py").write_bytes(f"# coding: mac-roman\n{PIECE}".encode("mac-roman"))
    assert sctk("render", "piece.py", "out.wav") == (0, "")


def test_a_curve_may_be_longer_than_a_files_name_or_in_a_bank_of_any_name(sctk):
    points = [(100 * count, -6) for count in range(1, 60)]
    sc.spectral.Bank({"half": sc.spectral.Curve(points)}).save("my.bank")
    for curve in ("".join(f"{hz}:{db}," for hz, db in points), "my.bank:half"):
        assert sctk("process", "in.wav", "out.wav", "resynth", f"curve={curve}") == (0, "")
        ratio = measure.rms(sc.Audio.load("out.wav").samples) / measure.rms(TONE)
        assert measure.db(ratio) == pytest.approx(-6, abs=0.2)


def test_a_take_from_windows(sctk):
    shutil.copytree(KEPT / "version_1.take", "gig.take")
    facts = Path("gig.take/take.json")
    facts.write_bytes(facts.read_text().replace("\n", "\r\n").encode("utf-16") + b"\x1a\0")
    assert sctk("render", "gig.take", "out.wav") == (0, "")
    assert np.abs(sc.Audio.load("out.wav").samples).max() > 0.1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("render gig.take gig.take/2.wav", "is an input"),
        ("render gig.take/take.json out.wav", "take.json is not a Python script"),
        ("render absent.take out.wav", "no such folder"),
        ("render empty.py out.wav", "empty.py plays nothing"),
        (f"render {LONG}.py out.wav", "too long for the name of a file"),
        (f"stretch in.wav {LONG}.wav", "too long for the name of a file"),
        ("stretch in.wav out.wav --preset cloud", "--preset needs --method ola"),
        ("stretch in.wav --out-dir empty.py", "it is a file, not a folder"),
        ("stretch in.wav loop.wav", "a link that leads nowhere"),
        ("tempo in.wav --plot absent/beats.png", "folder absent does not exist"),
        ("improvise in.wav absent/out.mid", "folder absent does not exist"),
        ("mix in.wav café.wav -o café.wav", "is an input"),
        ("stretch in.wav out.wav 0.5", "0.5 needs its option"),
        ("doctor --engine nova", "not an engine"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_gets_one_message_and_changes_nothing(sctk, arguments, message, tmp_path):
    shutil.copytree(KEPT / "version_1.take", "gig.take")
    Path("empty.py").touch()
    Path("loop.wav").symlink_to("loop.wav")
    before = contents(tmp_path)
    status, said = sctk(*arguments.split())
    assert (status, said.count("\n")) == (1, 1)
    assert said.startswith("sctk: ")
    assert message in said
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", [None, 3, "", b"a.wav", "a\0.wav"])
def test_what_is_no_name_is_refused(name):
    audio, bank = sc.Audio(TONE, 8000), sc.spectral.Bank()
    for call in (sc.Audio.load, audio.save, sc.spectral.Bank.load, bank.save, tone.draw().save):
        with pytest.raises(sc.errors.UsageError, match="is not the name of a file"):
            call(name)
