import json
import os
import subprocess
import sys
import zipfile
from itertools import pairwise

import mido
import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.improvise import Improviser
from supercollider_toolkit.runtime.handles import impl

from ..support import measure
from ..support.gestures import off, on
from .melodies import JOY
from .test_sound import plucked


def sctk(*arguments):
    command = [sys.executable, "-m", "supercollider_toolkit", "improvise", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture
def joy(tmp_path):
    track = mido.MidiTrack([mido.Message("program_change", program=24)])
    for note in JOY:
        track += [on(note, note + 20).copy(time=40), off(note).copy(time=200)]
    mido.MidiFile(tracks=[track]).save(tmp_path / "joy.mid")
    return tmp_path / "joy.mid"


@pytest.mark.parametrize("kind", ["notes", "sound"])
def test_a_memory_that_is_loaded_plays_the_same(kind, joy, tmp_path):
    improviser = Improviser(joy if kind == "notes" else plucked(JOY[:12]), seconds=20)
    improviser.save(tmp_path / "a.memory")
    again = Improviser(tmp_path / "a.memory")
    first, second = (sc.render(each.play, 3).samples for each in (improviser, again))
    assert measure.rms(first) > 0.01
    assert np.array_equal(first, second)
    assert impl(again).memory.seconds == 20


def test_a_save_that_fails_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "a.memory"
    Improviser([60, 62]).save(path)

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(sc.errors.MemoryFileError, match="disk is full"):
        Improviser([70]).save(path)
    assert list(tmp_path.iterdir()) == [path]
    assert Improviser(path).oracle.symbols == [60, 62]


@pytest.mark.parametrize(
    ("change", "message"),
    [({"version": 2}, "version 2"), ({"events": [{}]}, "lacks 'notes'"), (None, "is damaged")],
)
def test_a_file_that_cannot_be_read_is_named(change, message, tmp_path):
    path = tmp_path / "a.memory"
    Improviser([60, 62]).save(path)
    if change:
        with zipfile.ZipFile(path) as archive:
            index = json.loads(archive.read("memory.json"))
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("memory.json", json.dumps(index | change))
    else:
        path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(sc.errors.MemoryFileError, match=message):
        Improviser(path)


@pytest.mark.parametrize("name", ["trumpet", "percussion"])
def test_the_same_seed_gives_the_same_file(name, data, tmp_path):
    source, files = data / f"audio/{name}.flac", [tmp_path / f"{n}.wav" for n in range(3)]
    for file, seed in zip(files, (1, 1, 2), strict=True):
        assert sctk(source, file, "--seconds", 6, "--seed", seed).returncode == 0
    assert files[0].read_bytes() == files[1].read_bytes() != files[2].read_bytes()
    before, after = soundfile.info(source), soundfile.info(files[0])
    assert (after.samplerate, after.channels, after.subtype, after.duration) == (
        *(before.samplerate, before.channels, before.subtype, 6),
    )
    assert np.abs(soundfile.read(files[0])[0][[0, -1]]).max() < 1e-4


def test_a_midi_file_gives_a_midi_file_or_the_sound_of_one(joy, tmp_path):
    for name in ("new.mid", "new.wav"):
        assert sctk(joy, tmp_path / name, "--seconds", 12, "--seed", 3).returncode == 0
    song = mido.MidiFile(tmp_path / "new.mid")
    notes = [message for message in song if message.type == "note_on"]
    assert song.length == pytest.approx(12)
    assert set(pairwise(each.note for each in notes)) <= set(pairwise(JOY))
    assert all(each.velocity == each.note + 20 for each in notes)
    assert sum(message.type == "note_off" for message in song) == len(notes) == 48
    assert [message.program for message in song if message.type == "program_change"] == [24]
    assert Improviser(tmp_path / "new.wav").oracle.symbols == [each.note for each in notes]


def test_the_command_refuses_in_one_line_and_writes_nothing(joy, tmp_path):
    plucked([60]).save(tmp_path / "note.wav")
    before = joy.read_bytes()
    for arguments, message in (
        ((joy, joy), "is an input"),
        ((tmp_path / "note.wav", tmp_path / "out.mid"), "must be a sound file"),
        ((joy, tmp_path / "out.wav", "--seconds", -1), "--seconds"),
    ):
        result = sctk(*arguments)
        assert result.returncode == 1
        assert message in result.stderr
        assert result.stderr.count("\n") == 1
    assert joy.read_bytes() == before
    assert not list(tmp_path.glob("out.*"))
