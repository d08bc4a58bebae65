import errno
import io
from pathlib import Path

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.errors import AudioFileError, ToolkitWarning, UsageError

from ..support import measure
from ..support.needs import program

NOISE = np.random.default_rng(0).uniform(-1, 1, (5000, 2))


@pytest.mark.parametrize("subtype", ["PCM_U8", "PCM_16", "PCM_24", "FLOAT"])
@pytest.mark.parametrize("extension", ["wav", "AIFF", "caf", "flac"])
def test_a_file_keeps_its_samples_and_their_format(subtype, extension, tmp_path):
    soundfile.write(tmp_path / "in.wav", np.r_[NOISE, [[-1, 1]]], 44100, subtype)
    original = sc.Audio.load(tmp_path / "in.wav")
    original.save(tmp_path / f"out.{extension}")
    stored = soundfile.info(tmp_path / f"out.{extension}").subtype
    error = np.abs(soundfile.read(tmp_path / f"out.{extension}")[0] - original.samples).max()
    if (subtype, extension) == ("FLOAT", "flac"):
        assert (stored, error <= 2**-23) == ("PCM_24", True)
    else:
        assert (stored.replace("S8", "U8"), error) == (subtype, 0)


@pytest.mark.parametrize("extension", ["ogg", "opus", "mp3", "m4a"])
@pytest.mark.parametrize("rate", [44100, 96000])
def test_lossy_files_keep_pitch_and_length_at_any_rate(extension, rate, tmp_path):
    if extension == "m4a":
        program("ffmpeg")
    sc.Audio(measure.sine(440, 2, rate), rate).save(tmp_path / f"a.{extension}")
    audio = sc.Audio.load(tmp_path / f"a.{extension}")
    assert audio.seconds == pytest.approx(2, abs=0.03)
    assert measure.frequency(audio.samples[:, 0], audio.sample_rate) == pytest.approx(440, abs=0.1)


def test_what_would_clip_is_turned_down_with_a_warning(tmp_path):
    loud = sc.Audio(measure.sine(100, 0.1, level=2), 48000)
    with pytest.warns(ToolkitWarning, match=r"turned down by 6\.0\d dB.* \+6\.02 dBFS"):
        loud.save(tmp_path / "a.wav", 16)
    assert np.abs(sc.Audio.load(tmp_path / "a.wav").samples - loud.samples / 2).max() < 0.002
    with pytest.warns(ToolkitWarning, match=r"a\.wav peaks at \+6\.02 dBFS") as given:
        loud.save(tmp_path / "a.wav")
    assert given[0].filename == __file__
    assert np.array_equal(sc.Audio.load(tmp_path / "a.wav").samples, loud.samples)
    assert b"PEAK" not in (tmp_path / "a.wav").read_bytes()[:100], "it would hold the time of day"


@pytest.mark.parametrize("extension", ["wav", "flac", "ogg", "mp3"])
def test_a_full_disk_is_named_and_the_old_file_is_kept(extension, tmp_path, monkeypatch):
    class Small(io.FileIO):
        def write(self, data):
            if self.tell() + len(data) > 2000:
                raise OSError(errno.ENOSPC, "No space left on device")
            return super().write(data)

    path = tmp_path / f"a.{extension}"
    path.write_text("the old file")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", lambda self, mode, **_: Small(self, "w+"))
        with pytest.raises(AudioFileError, match="the disk is full"):
            sc.Audio(np.tile(NOISE, (9, 1)), 48000).save(path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["the old file"]


def test_an_impossible_output_is_refused(tmp_path):
    audio = sc.Audio(np.zeros((10, 4)), 48000)
    for arguments, message in (
        (["absent/a.wav"], "folder .* does not exist"),
        (["a.txt"], "extension must be one of"),
        (["a.mp3"], "holds 2 at most"),
        (["a.flac", "float"], "cannot hold"),
        (["a.wav", 12], "not a sample format"),
    ):
        with pytest.raises((AudioFileError, UsageError), match=message):
            audio.save(tmp_path / arguments[0], *arguments[1:])
    assert not list(tmp_path.iterdir())
