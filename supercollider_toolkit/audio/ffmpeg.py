"""Decoding and encoding with ffmpeg, for the formats that libsndfile lacks."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import BinaryIO

from ..errors import AudioFileError
from ..runtime.stalls import StalledError, ending_stalls

_SIGNATURES = {
    (4, b"ftyp"): "an MP4 or M4A",
    (0, b"\x1a\x45\xdf\xa3"): "a WebM or Matroska",
    (0, b"\x30\x26\xb2\x75"): "a WMA",
    (0, b"\xff\xf1"): "an AAC",
    (0, b"\xff\xf9"): "an AAC",
    (0, b"\x0b\x77"): "an AC-3",
    (0, b"wvpk"): "a WavPack",
    (0, b"MAC "): "a Monkey's Audio",
    (0, b"TTA1"): "a True Audio",
    (0, b"MPCK"): "a Musepack",
    (0, b"#!AMR"): "an AMR",
    (0, b"DSD "): "a DSD",
    (0, b"FLV\x01"): "a Flash video",
    (8, b"AVI "): "an AVI",
    # Containers that libsndfile knows, with a codec inside that it may not.
    (0, b"riff"): "a Wave64",
    (0, b"Creative Voice"): "a VOC",
    (0, b"OggS"): "an Ogg",
    (0, b"caff"): "a CAF",
    (8, b"WAVE"): "a WAV",
    (8, b"AIFC"): "an AIFF",
    (0, b"fLaC"): "a FLAC",
    (0, b"ID3"): "an MP3 or AAC",
}
# Naming these keeps ffmpeg from following a playlist to other files or to the network.
_DEMUXERS = (
    "mov,matroska,asf,aac,ac3,eac3,wv,ape,tta,mpc8,amr,dsf,flv,avi,ogg,caf,wav,w64,aiff,flac,mp3"
    ",voc"
)


def kind_of(head: bytes) -> str | None:
    """What to call a file that begins with these bytes, if ffmpeg may be able to read it."""
    for (offset, signature), kind in _SIGNATURES.items():
        if head.startswith(signature, offset):
            return kind
    return None


def decode(path: Path, kind: str, into: BinaryIO, copy: BinaryIO | None = None) -> None:
    """Write the first sound track of the file, or of a mended `copy` of it, as a float WAV."""
    source = ["-format_whitelist", _DEMUXERS, "-i", "pipe:0" if copy else f"file:{path.absolute()}"]
    # Its times are counted afresh, because those of joined files start again.
    source += ["-af", "asetpts=N/SR/TB"]
    output = ["-map", "0:a:0", "-c:a", "pcm_f32le", "-rf64", "auto", "-f", "wav", "pipe:1"]
    complaint = _run(
        ["-xerror", *source, *output], f"{path} is {kind} file that needs ffmpeg", into, copy
    )
    if "matches no streams" in complaint:
        raise AudioFileError(f"{path} is {kind} file with no sound in it")
    if "No space left" in complaint:
        raise AudioFileError(f"Cannot decode {path}: the disk for temporary files is full")
    if complaint:
        raise AudioFileError(f"{path} is cut off or damaged. ffmpeg says: {complaint}")


def encode(wav: Path, target: Path, muxer: str, shown: Path) -> None:
    arguments = ["-y", "-i", f"file:{wav.absolute()}", "-f", muxer, f"file:{target.absolute()}"]
    complaint = _run(arguments, f"Writing {shown} needs ffmpeg", target)
    if complaint:
        raise AudioFileError(f"Cannot write {shown}. ffmpeg says: {complaint}")


def _run(
    arguments: list[str], need: str, target: BinaryIO | Path, source: BinaryIO | None = None
) -> str:
    """ffmpeg's complaint if it failed, and otherwise nothing."""
    program = shutil.which("ffmpeg")
    if program is None:
        raise AudioFileError(
            f"{need}. Install ffmpeg (apt install ffmpeg, brew install ffmpeg, "
            "winget install ffmpeg) and try again"
        )

    def written() -> int:
        if not isinstance(target, Path):
            return os.fstat(target.fileno()).st_size
        return target.stat().st_size if target.exists() else 0

    protocol = "pipe" if source else "file"
    with subprocess.Popen(
        [program, "-nostdin", "-v", "error", "-protocol_whitelist", protocol, *arguments],
        stdin=source,
        stdout=subprocess.DEVNULL if isinstance(target, Path) else target,
        stderr=subprocess.PIPE,
    ) as done:
        try:
            with ending_stalls(done, written):
                _, said = done.communicate()
        except StalledError as stall:
            raise AudioFileError(f"{need}, which {stall}, and was ended") from None
    lines = said.decode(errors="replace").strip().splitlines()
    if done.returncode or any("partial file" in line or "prematurely" in line for line in lines):
        return " ".join(lines[:2]) or f"exit status {done.returncode}"
    return ""
