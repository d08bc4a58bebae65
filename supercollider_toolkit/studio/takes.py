"""Rendering a take: a live performance, played again from its commands."""

import os
import shutil
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from pythonosc.osc_message import OscMessage, ParseError

from ..audio import limits
from ..audio.frames import Frames
from ..audio.paths import as_path
from ..audio.reading import note_read, read_bytes
from ..audio.writing import write_resampled
from ..engine import nrt, wire
from ..engine.children import Scratch
from ..engine.options import ServerOptions
from ..errors import RenderError, UsageError, reraising, warn_each_time, whole
from ..music.json_text import read_json
from ..session.live.takes import FACTS, FORMAT, SCORE, VERSION
from .scores.settings import RenderSettings

_SIZES = ("outputs", "inputs", "buffers", "audio_buses", "control_buses")
# Live, it was no fault either that a note had ended before a command for it came.
_NO_COMPLAINTS = wire.element("/error", 0)


def is_take(piece: object) -> bool:
    if not isinstance(piece, str | os.PathLike):
        return False
    path = as_path(piece)
    return path.suffix.lower() == ".take" or (path / FACTS).is_file()


@contextmanager
def rendered_take(folder: Path, settings: RenderSettings, seeding: bytes) -> Iterator[Frames]:
    """Render a take's score to a temporary file, after the `seeding` commands."""
    engine, heard = settings.engines.result()[0], settings.heard
    sample_rate, channels = settings.sample_rate, settings.channels
    sizes, bundles = _read_facts(folder), _read_score(folder)
    seconds = settings.seconds or bundles[-1][0]
    limits.check_length("The take", seconds)
    if channels > sizes["outputs"] and heard:
        raise UsageError(f"{folder} was played on {sizes['outputs']} outputs, not {channels}")
    frames = max(round(seconds * sample_rate), 1)
    scratch = Scratch()
    try:
        for _, elements in bundles:
            for name in _files_read(elements):
                _link_sound(folder, name, scratch.path)
        input_file = scratch.path / "input.w64" if heard else None
        if heard and input_file:
            write_resampled(heard, sample_rate, input_file)
        options = ServerOptions(
            outputs=sizes["outputs"],
            inputs=heard.channels if heard else 0,
            sample_rate=sample_rate,
            hardware_buffer=8192,
            **{name: max(sizes[name], 1024) for name in _SIZES[2:]},  # type: ignore[arg-type]
        )
        timed = [(round(time * sample_rate), elements) for time, elements in bundles]
        score = [(0, _NO_COMPLAINTS + seeding), *(each for each in timed if each[0] < frames)]
        progress = partial(settings.progress, "rendering")
        sound, log = nrt.render(engine, options, score, frames, scratch.path, input_file, progress)
        for line in log:
            if line.is_failure:
                raise RenderError(f"At {line.frame / sample_rate:.3f} s of {folder}: {line.text}")
        if sizes["outputs"] > max(channels, 2):
            warn_each_time(
                f"{folder} was played on {sizes['outputs']} outputs, and only the first {channels} "
                f"are rendered. For all, give it channels={sizes['outputs']}"
            )
        sound.channels = min(channels, sound.channels)
        yield sound
    finally:
        scratch.remove()


def _read_facts(folder: Path) -> dict[str, int]:
    path = folder / FACTS
    if not folder.is_dir():
        problem = "a take is a folder" if folder.exists() else "there is no such folder"
        raise UsageError(f"Cannot read {folder}: {problem}")
    data = read_bytes(path, "a take's description", 1)
    with reraising(UsageError, UsageError, f"{path} is damaged: "):
        facts = read_json(data)
    if not isinstance(facts, dict) or facts.get("format") != FORMAT:
        raise UsageError(f"{path} does not describe a take")
    if (version := whole(f"The version in {path}", facts.get("version"), 1)) > VERSION:
        raise UsageError(f"{folder} is a take of version {version}, which needs a newer toolkit")
    fewest = {"inputs": 0}
    return {
        name: whole(f"{name} in {path}", facts.get(name), fewest.get(name, 1), 1 << 24)
        for name in _SIZES
    }


def _read_score(folder: Path) -> list[tuple[float, bytes]]:
    """Return each bundle's seconds and elements. A crash may have cut the last one off."""
    path = folder / SCORE
    bundles: list[tuple[float, bytes]] = []
    for packet in wire.parts(read_bytes(path, "a score", 2047)):
        if len(packet) < 16 or not packet.startswith(wire.BUNDLE):
            if not packet.strip(b"\0"):  # what a power cut leaves
                break
            raise UsageError(f"{path} is damaged after its first {len(bundles)} bundles")
        bundles.append((struct.unpack_from(">Q", packet, 8)[0] / 2**32, packet[16:]))
    if not bundles:
        raise UsageError(f"{path} holds no commands")
    return bundles


def _files_read(elements: bytes) -> Iterator[str]:
    if b"/b_allocRead\0" in elements:
        for message in wire.parts(elements):
            if message.startswith(b"/b_allocRead\0"):
                try:
                    name = str(OscMessage(message).params[1])
                except (ParseError, IndexError, UnicodeDecodeError):
                    raise UsageError("The take's score is damaged") from None
                if Path(name).name == name:
                    yield name


def _link_sound(folder: Path, name: str, scratch: Path) -> None:
    source, target = (folder / name).absolute(), scratch / name
    if not source.is_file():
        raise UsageError(f"{folder} lacks {name}, a sound that it plays")
    note_read(source)
    if not target.exists():
        try:
            target.symlink_to(source)
        except OSError:
            shutil.copyfile(source, target)
