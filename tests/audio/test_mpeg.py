"""MP3s as they are found: tagged, padded, cut and joined. None needs ffmpeg to be read."""

import struct
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pytest
import soundfile
from pytest import approx

import supercollider_toolkit as sc
from supercollider_toolkit.errors import AudioFileError

from ..support import measure
from .test_reading import ffmpeg

NOISE = np.random.default_rng(0).bytes(300_000)
ENCODINGS = {
    "constant": "-write_xing 0",
    "varying": "-write_xing 0 -q:a 2 -ac 2",
    "constant, Xing": "-ac 2",
    "varying, Xing": "-q:a 5",
    "MPEG-2": "-write_xing 0 -ar 22050",
    "MPEG-2.5, Xing": "-ar 8000 -ac 2",
    "layer II": "-c:a mp2 -f mp2",
}


@cache
def encoded(options="-write_xing 0", seconds=2.5, hz=440):
    with TemporaryDirectory() as folder:
        source = ["-f", "lavfi", "-i", f"sine={hz}:d={seconds}"]
        ffmpeg(*source, *options.split(), path := Path(folder, "t.mp3"))
        data = path.read_bytes()
    return data[10 + data[9] :] if data.startswith(b"ID3") else data


def id3v2(body):
    return b"ID3\3\0\0" + bytes(len(body) >> shift & 127 for shift in (21, 14, 7, 0)) + body


def ape(body, has_header=True):
    def edge(flags):
        return b"APETAGEX" + struct.pack("<IIII8x", 2000, len(body) + 32, 1, flags)

    return edge(0xA0000000) * has_header + body + edge(0x80000000 * has_header)


ID3V1 = b"TAG" + b"A title".ljust(125, b"\0")
LYRICS = b"LYRICSBEGINLYR03000" + b"la " * 1000 + b"003019LYRICS200"
DRESSINGS = {
    "zeros after": lambda mp3: mp3 + bytes(2000),
    "many zeros after": lambda mp3: mp3 + bytes(500_000),
    "ones after": lambda mp3: mp3 + b"\xff" * 5000,
    "junk after": lambda mp3: mp3 + NOISE,
    "part of a frame after": lambda mp3: mp3 + mp3[:60],
    "ID3v1": lambda mp3: mp3 + ID3V1,
    "ID3v2 after": lambda mp3: mp3 + id3v2(NOISE),
    "APE": lambda mp3: mp3 + ape(NOISE) + ID3V1,
    "APE with no header": lambda mp3: mp3 + ape(NOISE[:5000], has_header=False),
    "lyrics": lambda mp3: mp3 + LYRICS + ID3V1,
    "cover art": lambda mp3: id3v2(NOISE * 8) + mp3,
    "sound inside a tag": lambda mp3: id3v2(b"GEOB" + mp3) + mp3,
    "two tags and padding": lambda mp3: id3v2(b"a" * 99) + id3v2(NOISE) + bytes(777) + mp3,
    "zeros before": lambda mp3: bytes(100_000) + mp3,
    "junk before": lambda mp3: NOISE[:5000] + mp3,
    "junk after a tag": lambda mp3: id3v2(bytes(50)) + NOISE[:333] + mp3,
}


@pytest.fixture
def load(tmp_path, monkeypatch, capfd):
    def load(data):
        (path := tmp_path / "t.mp3").write_bytes(data)
        with monkeypatch.context() as patch:
            patch.setenv("PATH", str(tmp_path))
            return sc.Audio.load(path)

    yield load
    assert capfd.readouterr().err == ""


def test_an_mp3_with_no_length_tag_and_zeros_after_it_is_read_whole(load):
    audio = load(encoded() + bytes(2000))
    assert audio.seconds == approx(2.53, abs=0.005)
    assert measure.frequency(audio.samples[-22050:-4410, 0], 44100) == approx(440, abs=0.1)


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("seconds", [0.1, 2.5])
def test_what_surrounds_the_frames_changes_no_sample(load, encoding, seconds, tmp_path):
    plain = load(mp3 := encoded(ENCODINGS[encoding], seconds))
    theirs = ffmpeg("-f", "mp3", "-i", tmp_path / "t.mp3", "-f", "f32le", "-", capture_output=True)
    assert plain.samples.ravel() == approx(np.frombuffer(theirs.stdout, "<f4"), abs=1e-4)
    for name, dress in DRESSINGS.items():
        assert np.array_equal(load(dress(mp3)).samples, plain.samples), name


@pytest.mark.parametrize("after", [b"", ID3V1, ape(NOISE[:900])], ids=["", "ID3v1", "APE"])
@pytest.mark.parametrize("lost", [1, 100, 206])
def test_a_partial_last_frame_is_left_out(load, after, lost):
    whole = load(encoded()).samples
    assert np.array_equal(load(encoded()[:-lost] + after).samples, whole[:-1152])


@pytest.mark.parametrize("encoding", ["constant", "varying", "MPEG-2"])
def test_a_frame_that_runs_into_padding_is_not_decoded(load, encoding):
    mp3 = encoded(ENCODINGS[encoding])
    for at in range(3000, 3400, 23):
        whole_frames, padded = load(mp3[:at]).samples, load(mp3[:at] + bytes(2000)).samples
        assert np.array_equal(padded[: len(whole_frames)], whole_frames)
        assert np.abs(padded).max() < 0.2


@pytest.mark.parametrize("frames", [1, 2, 3])
def test_a_few_frames(load, frames):
    mp3 = encoded("-write_xing 0 -ar 48000 -b:a 64k")
    assert len(load(mp3[: 192 * frames] + bytes(2000)).samples) == 1152 * frames


@pytest.mark.parametrize("encoding", ["constant", "varying", "MPEG-2", "layer II"])
def test_a_recorded_stream_may_begin_anywhere_and_have_junk_inside(load, encoding):
    whole = load(mp3 := encoded(ENCODINGS[encoding]))
    for at in range(1500, 4000, 193):
        late = load(mp3[at:]).samples
        assert late[-9000:] == approx(whole.samples[-9000:], abs=1e-4)
        broken = load(mp3[:at] + NOISE[:700] + mp3[at:])
        assert broken.seconds == approx(whole.seconds, abs=0.03)
        assert np.abs(broken.samples).max() < 0.2


@pytest.mark.parametrize("first", ["constant", "varying, Xing"])
@pytest.mark.parametrize("second", ENCODINGS)
def test_files_that_were_joined(load, first, second):
    parts = encoded(ENCODINGS[first]), encoded(ENCODINGS[second], hz=660)
    audio = load(b"".join(id3v2(bytes(99)) + part + ID3V1 for part in parts))
    assert audio.seconds == approx(sum(load(part).seconds for part in parts), abs=1e-3)
    for start, hz in ((1, 440), (4, 660)):
        heard = audio.samples[44100 * start :][:22050, -1]
        assert measure.frequency(heard, 44100) == approx(hz, abs=0.1)


def test_the_free_format(load):
    mp3 = bytearray(encoded("-write_xing 0 -ar 48000 -b:a 64k"))
    whole = load(mp3).samples
    mp3[2::192] = bytes(byte & 0x0F for byte in mp3[2::192])
    assert np.array_equal(load(mp3 + bytes(2000)).samples, whole)


def test_an_mp3_inside_a_wav(load):
    assert load(encoded("-c:a mp3 -f wav")).seconds == approx(2.53, abs=0.005)


def test_padding_does_not_hide_a_cut(load):
    mp3 = encoded("-ac 2")
    with pytest.raises(AudioFileError, match=r"cut off: it holds 1\.2\d s of 2\.53 s"):
        load(mp3[: len(mp3) // 2].ljust(len(mp3), b"\0"))


def test_other_data_is_not_taken_for_frames(load):
    quiet = (measure.sine(100, 3) * 9).astype("<i2").tobytes()
    for data in (NOISE, b"\xff\xfb\x90\0" + NOISE, quiet, "Some text.\n".encode("utf-16") * 999):
        with pytest.raises(AudioFileError, match="not a sound file"):
            load(data)


def test_a_flac_after_a_tag_is_still_flac(load, tmp_path):
    soundfile.write(path := tmp_path / "a.flac", measure.sine(440, 1), 48000)
    assert load(id3v2(bytes(99)) + path.read_bytes()).seconds == 1
