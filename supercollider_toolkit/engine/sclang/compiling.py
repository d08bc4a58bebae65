"""Running an .scd file in an sclang of its own."""

import os
import re
import socket
import sys
import time
from pathlib import Path

from ...errors import SynthDefError, reraising
from ...graph.scsyndef import Graph, parse
from ...music.text import decode
from ...runtime.stacks import slow_work
from ...runtime.threads import BackgroundThread
from .. import children
from ..locate import LOOPBACK
from .locate import configuration, find_sclang
from .outcome import MARK, outcome
from .source import parts_of

SECONDS = 30.0

_CLASSES = Path(__file__).with_name("SystemOverwrites")
_RUNNER = "SctkLoader.run(thisProcess.nowExecutingPath.dirname, {count}, {rate}); 0.exit;"
_NO_LIBRARY = "Library has not been compiled successfully"
_MOST_LINES = 100_000


@slow_work
def compile_file(data: bytes, path: Path, seconds: float, sample_rate: float) -> list[Graph]:
    """Run the file, and return the SynthDefs that it builds. `s.sampleRate` is as given."""
    text = decode(data)
    if text.startswith("{\\rtf") or re.search(r"[\0-\x08]", text):
        raise SynthDefError(f"{path} is not plain text. Save it from SuperCollider's editor")
    if not (parts := parts_of(text)):
        raise SynthDefError(f"{path} holds no SynthDef")
    sclang, scratch = find_sclang(), children.Scratch()
    try:
        files = {f"{index}.scd": part.code for index, part in enumerate(parts)} | {
            "path": str(path.absolute()),
            "run.scd": _RUNNER.format(count=len(parts), rate=float(sample_rate)),
            "conf.yaml": configuration(_CLASSES),
        }
        with reraising(OSError, SynthDefError, f"Cannot write to {scratch.path.parent}: "):
            for name, content in files.items():
                (scratch.path / name).write_bytes(content.encode(errors="surrogateescape"))
        lines, was_too_slow = _run(sclang, scratch.path, path.absolute().parent, seconds)
        count = outcome(lines, parts, path, seconds if was_too_slow else None)
        compiled = [(scratch.path / f"{index}.scsyndef").read_bytes() for index in range(count)]
    finally:
        scratch.remove()
    try:
        return [graph for each in compiled for graph in parse(each, f"A SynthDef of {path}")]
    except SynthDefError as error:
        said = next((line for line in reversed(lines) if "variant" in line), "nothing")
        raise SynthDefError(f"{error}. sclang said: {said}") from None


def _run(sclang: str, folder: Path, working: Path, seconds: float) -> tuple[list[str], bool]:
    """What it printed, and whether it was still at work when its time was up."""
    environment = dict(os.environ)
    if sys.platform == "linux":  # Qt would want a display, and its browser refuses to run as root
        environment |= {"QT_QPA_PLATFORM": "offscreen", "QTWEBENGINE_DISABLE_SANDBOX": "1"}
    command = [sclang, "-u", str(_free_port()), "-l", str(folder / "conf.yaml")]
    process = children.spawn([*command, str(folder / "run.scd")], environment, working)
    lines: list[str] = []

    def read() -> None:
        assert process.stdout
        with process.stdout:
            for raw in process.stdout:
                line = raw.decode(errors="replace").rstrip("\r\n")
                if len(lines) < _MOST_LINES or line.startswith(MARK):
                    lines.append(line)
                if line.startswith((f"{MARK}done", _NO_LIBRARY)):  # it would now wait for ever
                    return

    reader, deadline = BackgroundThread("sclang log", read), time.monotonic() + seconds
    try:
        reader.start()
        while reader.is_alive() and time.monotonic() < deadline:
            reader.join(0.1)
        return lines, reader.is_alive()
    finally:
        process.kill()
        children.reap(process)
        reader.join(1)


def _free_port() -> int:
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])
