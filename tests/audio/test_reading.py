import csv
import struct
import subprocess
import tracemalloc

import numpy as np
import pytest
import soundfile

import supercollider_toolkit as sc
from supercollider_toolkit.audio.reading import read_bytes
from supercollider_toolkit.errors import AudioFileError, UsageError

from ..support import measure
from ..support.needs import program

SOUND = np.column_stack([measure.sine(440, 3), measure.sine(660, 3, level=0.25)])
KINDS = {
    "u8.wav": ("WAV", "PCM_U8"),
    "16.wav": ("WAV", "PCM_16"),
    "24.wav": ("WAVEX", "PCM_24"),
    "32.wav": ("WAV", "PCM_32"),
    "float.wav": ("WAVEX", "FLOAT"),
    "double.wav": ("WAV", "DOUBLE"),
    "ulaw.wav": ("WAV", "ULAW"),
    "adpcm.wav": ("WAV", "IMA_ADPCM"),
    "rf64.wav": ("RF64", "PCM_24"),
    "a.aiff": ("AIFF", "PCM_24"),
    "a.caf": ("CAF", "PCM_16"),
    "alac.caf": ("CAF", "ALAC_16"),
    "a.w64": ("W64", "PCM_16"),
    "a.au": ("AU", "PCM_16"),
    "a.flac": ("FLAC", "PCM_16"),
    "a.ogg": ("OGG", "VORBIS"),
    "a.opus": ("OGG", "OPUS"),
    "a.mp3": ("MP3", "MPEG_LAYER_III"),
}


def written(folder, name):
    container, subtype = KINDS[name]
    soundfile.write(folder / name, SOUND, 48000, subtype, format=container)
    return folder / name


def is_the_sound(audio, slack=0):
    error = measure.rms(audio.samples[: len(SOUND)] - SOUND)
    return audio.sample_rate == 48000 and len(audio.samples) <= len(SOUND) + slack and error < 0.02


def ffmpeg(*arguments, **options):
    return subprocess.run([program("ffmpeg"), "-v", "error", *arguments], check=True, **options)


def test_the_hound_files_give_their_known_values(data):
    rows = list(csv.DictReader((data / "wav/expected.csv").read_text().splitlines()))
    assert len(rows) > 10
    for row in rows:
        audio = sc.Audio.load(data / "wav" / row["file"])
        expected = np.array(row["interleaved_samples"].split(), float) / float(row["full_scale"])
        assert (audio.sample_rate, audio.channels) == (
            int(row["sample_rate"]),
            int(row["channels"]),
        )
        assert audio.samples.ravel().tolist() == expected.astype(np.float32).tolist(), row["file"]


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.parametrize("alias", ["Été à 100% (live).WAV", "wrong.mp3", "dump.raw", "bare"])
def test_a_file_is_read_by_its_content_whatever_its_name(name, alias, tmp_path):
    audio = sc.Audio.load(written(tmp_path, name).rename(tmp_path / alias))
    assert is_the_sound(audio, slack=2048 * (name == "adpcm.wav"))


@pytest.mark.parametrize("name", KINDS)
@pytest.mark.parametrize("kept", [0.6, 0.9])
def test_a_cut_off_file_is_refused(name, kept, tmp_path):
    path = written(tmp_path, name)
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * kept)])
    with pytest.raises(AudioFileError, match=f"{name} is cut off"):
        sc.Audio.load(path)


@pytest.mark.parametrize("length", [0, 0x7FFFF000, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF])
def test_a_wav_header_with_no_length(length, tmp_path):
    data = bytearray(written(tmp_path, "16.wav").read_bytes())
    data[4:8] = struct.pack("<I", min(length + 36, 0xFFFFFFFF))
    data[40:44] = struct.pack("<I", length)
    (tmp_path / "open.wav").write_bytes(data)
    assert is_the_sound(sc.Audio.load(tmp_path / "open.wav"))


@pytest.mark.parametrize("name", ["a.ogg", "a.opus", "a.mp3"])
def test_files_that_were_joined_end_to_end_are_read_whole(name, tmp_path):
    program("ffmpeg")
    (tmp_path / "both").write_bytes(
        b"".join(written(tmp_path, name).read_bytes() for _ in range(2))
    )
    assert sc.Audio.load(tmp_path / "both").seconds == pytest.approx(6, abs=0.15)


def test_extra_chunks_are_not_taken_for_sound(tmp_path):
    data = written(tmp_path, "16.wav").read_bytes()
    odd = b"bext" + struct.pack("<I", 3) + b"abc\0"
    body = b"WAVE" + odd + data[12:36] + odd + data[36:] + b"LIST" + struct.pack("<I", 4) + b"INFO"
    (tmp_path / "tagged.wav").write_bytes(b"RIFF" + struct.pack("<I", len(body)) + body)
    assert is_the_sound(sc.Audio.load(tmp_path / "tagged.wav"))


@pytest.mark.parametrize("muxer", ["wav", "aiff", "caf", "flac", "ogg", "mp3", "au"])
def test_what_ffmpeg_writes_to_a_pipe(muxer, tmp_path):
    piped = ffmpeg("-i", written(tmp_path, "16.wav"), "-f", muxer, "-", capture_output=True)
    (tmp_path / "piped").write_bytes(piped.stdout)
    audio = sc.Audio.load(tmp_path / "piped")
    assert audio.seconds == pytest.approx(3, abs=0.06 if muxer == "mp3" else 0)
    assert measure.frequency(audio.samples[:, 1]) == pytest.approx(660, abs=0.1)


def test_an_mp3_of_varying_bit_rate_with_no_length_tag_is_read_to_its_end(tmp_path):
    loud_then_quiet = np.r_[np.random.default_rng(0).uniform(-0.5, 0.5, 48000), SOUND[:, 0] / 100]
    soundfile.write(tmp_path / "in.wav", loud_then_quiet, 48000)
    ffmpeg("-i", tmp_path / "in.wav", "-q:a", "2", "-write_xing", "0", tmp_path / "vbr.mp3")
    assert sc.Audio.load(tmp_path / "vbr.mp3").seconds == pytest.approx(4, abs=0.06)


@pytest.mark.parametrize("extension", ["m4a", "webm", "wma"])
def test_other_formats_go_through_ffmpeg(extension, tmp_path, monkeypatch):
    path = tmp_path / f"-a: b.{extension}"
    ffmpeg("-i", written(tmp_path, "16.wav"), f"file:{path}")
    monkeypatch.chdir(tmp_path)
    audio = sc.Audio.load(path.name)
    assert audio.seconds == pytest.approx(3, abs=0.1)
    assert measure.frequency(audio.samples[:, 1]) == pytest.approx(660, abs=0.1)
    path.with_stem("cut").write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    if extension != "wma":  # it can be read up to any packet, and gives no sign
        with pytest.raises(AudioFileError, match="cut off"):
            sc.Audio.load(path.with_stem("cut"))
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(AudioFileError, match="Install ffmpeg"):
        sc.Audio.load(path)


def test_each_other_fault_is_named(tmp_path):
    (tmp_path / "empty.wav").touch()
    (tmp_path / "text.wav").write_text("These are not the samples.\n" * 50)
    (tmp_path / "header.wav").write_bytes(written(tmp_path, "16.wav").read_bytes()[:30])
    soundfile.write(tmp_path / "none.wav", np.zeros(0), 48000)
    soundfile.write(tmp_path / "nan.wav", np.r_[np.zeros(4800), np.nan, 0], 48000, "FLOAT")
    soundfile.write(tmp_path / "slow.wav", np.zeros(10), 100)
    for name, message in {
        "empty.wav": "is empty",
        "text.wav": "not a sound file",
        "header.wav": "cut off",
        "none.wav": "no sound",
        "nan.wav": r"NaN or infinity at 0\.100 s",
        "slow.wav": "100 Hz; the limits are",
        "absent.wav": "no such file",
        "absent/a.wav": "folder .*absent does not exist",
        ".": "it is a folder",
    }.items():
        with pytest.raises(AudioFileError, match=message):
            sc.Audio.load(tmp_path / name)


def test_a_file_that_is_too_long_is_refused_from_its_header(tmp_path):
    path = tmp_path / "day.wav"
    size = 8000 * 3600 * 13
    layout = struct.pack("<IHHIIHH", 16, 1, 1, 8000, 8000, 1, 8)
    with path.open("wb") as file:
        file.write(b"RIFF" + struct.pack("<I", size + 36) + b"WAVEfmt " + layout)
        file.write(b"data" + struct.pack("<I", size))
        file.truncate(size + 44)
    with pytest.raises(AudioFileError, match="13 hours long; the limit is 12"):
        sc.Audio.load(path)


def test_an_mp3_after_zeros_is_read(tmp_path):
    program("ffmpeg")
    sc.Audio(measure.sine(440, 1) / 2, 48000).save(path := tmp_path / "a.mp3")
    path.write_bytes(bytes(300) + path.read_bytes())
    assert measure.frequency(sc.Audio.load(path).samples[:, 0], 48000) == pytest.approx(440, abs=1)


def test_a_big_endian_wav_that_is_cut_off_is_refused(tmp_path):
    soundfile.write(path := tmp_path / "a.wav", measure.sine(440, 1), 48000, "PCM_16", "BIG")
    assert sc.Audio.load(path).seconds == 1
    path.write_bytes(path.read_bytes()[:9000])
    with pytest.raises(AudioFileError, match="cut off"):
        sc.Audio.load(path)


def through_ffmpeg(folder, channels, *options):
    """A sine of an odd length, and the files that ffmpeg makes of it: by name, and in a pipe."""
    sound = np.column_stack(
        [measure.sine(300 + 50 * at, 0.2, level=0.125) for at in range(channels)]
    )
    soundfile.write(folder / "in.wav", sound[:-3], 48000, "FLOAT")
    outputs = (*options, folder / "named", *options, "-")
    piped = ffmpeg("-i", folder / "in.wav", *outputs, capture_output=True)
    (folder / "piped").write_bytes(piped.stdout)
    return sound[:-3], [folder / "named", folder / "piped"]


@pytest.mark.parametrize("channels", [1, 6])
@pytest.mark.parametrize("codec", ["u8", "s16le", "s24le", "f32le", "f64le", "alaw", "mulaw"])
def test_wave64_from_ffmpeg(codec, channels, tmp_path, monkeypatch):
    sound, paths = through_ffmpeg(tmp_path, channels, "-c:a", f"pcm_{codec}", "-f", "w64")
    monkeypatch.setenv("PATH", str(tmp_path))
    for path in paths:
        samples = sc.Audio.load(path).samples
        step = 1 / 128 if codec in ("u8", "alaw", "mulaw") else 1e-4
        assert samples[: len(sound)] == pytest.approx(sound, abs=step)
        # Whole frames of padding cannot be told from silence.
        assert samples[len(sound) :].size < 4
        assert not samples[len(sound) :].any()


@pytest.mark.parametrize(
    "options",
    [
        "-c:a adpcm_ms -f w64",
        "-c:a flac -f w64",
        "-c:a pcm_s64le -f wav",
        "-c:a pcm_s64le -f wav -rf64 always",
        "-c:a pcm_u8 -f voc",
        "-c:a pcm_s16le -f voc",
    ],
)
def test_rarer_codecs_and_containers(options, tmp_path):
    sound, paths = through_ffmpeg(tmp_path, 2, *options.split())
    for path in paths:
        assert sc.Audio.load(path).samples[: len(sound)] == pytest.approx(sound, abs=0.01)


@pytest.mark.parametrize("container", ["PAF", "SDS"])
def test_formats_that_are_packed_in_blocks(container, tmp_path):
    soundfile.write(tmp_path / "a", SOUND[:, 0], 48000, "PCM_24", format=container)
    assert sc.Audio.load(tmp_path / "a").samples[:9000, 0] == pytest.approx(
        SOUND[:9000, 0], abs=1e-4
    )


def test_reading_a_small_file_takes_little_memory_whatever_the_limit(tmp_path):
    (path := tmp_path / "score").write_bytes(content := bytes(range(256)) * 4096)
    tracemalloc.start()
    try:
        assert read_bytes(path, "a score", 2047) == content
        assert tracemalloc.get_traced_memory()[1] < 50 << 20
    finally:
        tracemalloc.stop()
    assert read_bytes(path, "a score", 1) == content
    path.write_bytes(content + b"!")
    with pytest.raises(UsageError, match="over 1 MB, too large for a score"):
        read_bytes(path, "a score", 1)
