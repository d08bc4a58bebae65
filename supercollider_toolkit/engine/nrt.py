"""Rendering a score with scsynth in non-real time."""

import re
import shutil
import struct
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

from ..audio.frames import RawFrames
from ..errors import RenderError, reraising
from ..runtime.stacks import slow_work
from ..runtime.stalls import StalledError, StallWatch
from ..runtime.threads import BackgroundThread
from . import children, wire
from .locate import OUTPUT_FILE, SCORE_FILE, Engine
from .options import BLOCK_FRAMES, OUT_OF_MEMORY, ServerOptions

_REFUSAL = re.compile(r"FAILURE IN SERVER|exception in|could not be opened|Channel mismatch\. File")
_BREAKDOWN = re.compile(rf"{OUT_OF_MEMORY.pattern}|^(scsynth: )?ERROR")
_MISSING_NODE = re.compile(r"/n_\w+ Node (\d+) not found")
_CHATTER = (
    "start time",
    "SC FFT global init",
    "Found 0 LADSPA",
    "*** ERROR: open directory failed",
)
_PROGRESS_SECONDS = 0.1
# A program that the engine started may keep its output open after it has ended.
_LAST_LINES_SECONDS = 10


class CrashError(RenderError):
    """The engine ended before the score did. It had written the sound up to `frame`."""

    frame = 0


class Printed(NamedTuple):
    """A line from the engine, and the frame of the last commands that ran before it."""

    frame: int
    text: str

    @property
    def is_reply(self) -> bool:
        return _REFUSAL.search(self.text) is not None

    @property
    def is_failure(self) -> bool:
        is_refusal = self.is_reply and self.missing_node is None
        return is_refusal or _BREAKDOWN.search(self.text) is not None

    @property
    def missing_node(self) -> int | None:
        """The node that a command did not find. That is no failure if its synth had ended."""
        found = _MISSING_NODE.search(self.text)
        return int(found[1]) if found else None


def timetag(frame: int, sample_rate: int) -> int:
    """The time at which the engine puts an event on this very frame.

    Its clock adds a rounded-down step for each block, which loses some 30 frames an hour, and it
    runs an event on a block's edge one frame early. So count in its steps, and add one unit.
    """
    blocks, offset = divmod(frame, BLOCK_FRAMES)
    return blocks * int(BLOCK_FRAMES / (sample_rate / 2**32)) + (offset << 32) // sample_rate + 1


@slow_work
def render(
    engine: Engine,
    options: ServerOptions,
    score: Iterable[tuple[int, bytes]],
    frames: int,
    folder: Path,
    input_file: Path | None,
    progress: Callable[[float], None],
) -> tuple[RawFrames, list[Printed]]:
    """Render a score, which gives frames in order, with the elements to run at each."""
    output = folder / OUTPUT_FILE  # raw float32, with up to two blocks to spare
    output.unlink(missing_ok=True)
    size = frames * options.outputs * 4
    _check_room(folder, size)
    with reraising(OSError, RenderError, f"Cannot write the score in {folder}: "):
        bundle_frames = _write_score(folder / SCORE_FILE, score, frames, options.sample_rate)

    command = engine.nrt_command(input_file.name if input_file else None, options)
    process = children.spawn(command, engine.environment(), folder)
    printed: list[Printed] = []
    lines = _read_log(process.stdout, bundle_frames)
    failures: list[str] = []
    reader = BackgroundThread("render log", lambda: printed.extend(lines), failures.append)
    watch = StallWatch(process.pid, lambda: _size(output))

    def reached() -> str:
        return f"after about {_size(output) / size * frames / options.sample_rate:.2f} s"

    try:
        reader.start()
        while reader.is_alive() and process.poll() is None:
            progress(min(1, _size(output) / size))
            watch.check()
            reader.join(_PROGRESS_SECONDS)
        reader.join(_LAST_LINES_SECONDS)
        if failures:
            raise RenderError(failures[0])
    except StalledError as stall:
        process.kill()
        children.reap(process)
        raise RenderError(f"The {engine.kind} scsynth {stall} {reached()}, and was ended") from None
    except BaseException:
        children.reap(process)
        raise
    # A good render may still exit with an error, so the output's length decides.
    status = children.reap(process, 5)
    if _size(output) < size and not any(line.is_failure for line in printed):
        _check_room(folder, size - _size(output))
        said = " ".join(line.text for line in printed[-3:]) or "nothing"
        crash = CrashError(
            f"The {engine.kind} scsynth stopped {reached()}, with exit status {status}. "
            f"It said: {said}"
        )
        crash.frame = _size(output) // (options.outputs * 4)
        raise crash
    progress(1)
    return RawFrames(output, frames, options.outputs, options.sample_rate), printed


def _write_score(
    path: Path, score: Iterable[tuple[int, bytes]], frames: int, sample_rate: int
) -> list[int]:
    # The bundled engine crashes at exit if a synth is still alive.
    last = (frames + BLOCK_FRAMES, wire.element("/g_freeAll", 0))
    bundle_frames = []
    with path.open("wb") as file:
        for frame, elements in (*score, last):
            packet = wire.bundle(elements, timetag(frame, sample_rate))
            file.write(struct.pack(">i", len(packet)) + packet)
            bundle_frames.append(frame)
    return bundle_frames


def _read_log(output: IO[bytes] | None, bundle_frames: list[int]) -> Iterator[Printed]:
    assert output
    bundle = 0
    with output:
        for raw in output:
            if raw.startswith(b"nextOSCPacket"):
                bundle += 1
                continue
            line = raw.decode(errors="replace").strip()
            if line and not line.startswith(_CHATTER):
                # The engine announces a bundle as it reads it, which is before the blocks between.
                last_run = bundle if _REFUSAL.search(line) else max(bundle - 1, 0)
                yield Printed(bundle_frames[min(last_run, len(bundle_frames) - 1)], line)


def _size(path: Path) -> int:
    return path.stat().st_size if path.exists() else 0


def _check_room(folder: Path, size: int) -> None:
    free = shutil.disk_usage(folder).free
    if size > free:
        raise RenderError(
            f"The disk is full: the render needs {size / 1e6:,.1f} MB in {folder.parent}, which "
            f"has {free / 1e6:,.1f} MB of space left. Free some, or name another folder in TMPDIR"
        )
