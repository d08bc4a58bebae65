"""Running an .scd file in an sclang of its own, and reading what became of it."""

import os
import re
import socket
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ...errors import SynthDefError, reraising, warn_each_time
from ...graph.scsyndef import Graph, parse
from ...music.text import decode
from ...runtime.stacks import slow_work
from ...runtime.threads import BackgroundThread
from .. import children
from ..locate import LOOPBACK
from .locate import configuration, find_sclang
from .source import Part, parts_of

SECONDS = 30.0

_CLASSES = Path(__file__).with_name("SystemOverwrites")
_RUNNER = "SctkLoader.run(thisProcess.nowExecutingPath.dirname, {count}, {rate}); 0.exit;"
_MARK = "@sctk\t"
_NO_LIBRARY = "Library has not been compiled successfully"
_COMPILER_ERROR = re.compile(
    r"^ERROR: (?P<what>.*)\n\s+in (?:interpreted text|file .*)\n\s+line (?P<line>\d+)", re.MULTILINE
)
_MOST_LINES = 100_000


class _Problem(NamedTuple):
    part: Part
    line: int
    text: str

    def shown(self, path: Path) -> str:
        code = self.part.code.split("\n")[self.line - self.part.line :][:1]
        return f"{path}, line {self.line}: {self.text}\n    {''.join(code).strip():.200}".rstrip()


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
        count = _outcome(lines, parts, path, seconds if was_too_slow else None)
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
                if len(lines) < _MOST_LINES or line.startswith(_MARK):
                    lines.append(line)
                if line.startswith((f"{_MARK}done", _NO_LIBRARY)):  # it would now wait for ever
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


def _outcome(lines: list[str], parts: list[Part], path: Path, limit: float | None) -> int:
    """Raise or warn of what went wrong, and return how many SynthDefs there are."""
    marks = [line.split("\t")[1:] for line in lines if line.startswith(_MARK)]
    count = next((int(mark[1]) for mark in marks if mark[0] == "done"), None)
    problems = list(_problems(lines, parts))
    # A line that only plays or draws is no reason to refuse the file's SynthDefs.
    grave = [x for x in problems if any(token.text == "SynthDef" for token in x.part.tokens)]
    if refused := grave or (problems if not count else []):
        raise SynthDefError("\n".join(each.shown(path) for each in refused[:10]))
    if count is None:
        begun = [parts[int(mark[1])].line for mark in marks if mark[0] == "part"]
        where = f"in what begins on line {begun[-1]}" if begun else "before it got to the file"
        if limit:
            raise SynthDefError(
                f"{path} was not done within the time limit of {limit:g} s, and sclang was ended "
                f"{where}. Look for an endless loop, or give a longer timeout"
            )
        said = [line.strip() for line in lines if line.strip() and not line.startswith(_MARK)]
        first = next((at for at, line in enumerate(said) if "ERROR" in line), max(len(said) - 4, 0))
        raise SynthDefError(
            f"sclang stopped on {path}, {where}. It said: {' '.join(said[first:][:4]) or 'nothing'}"
        )
    if not count:
        raise SynthDefError(f"{path} holds no SynthDef")
    for problem in problems:
        warn_each_time(f"{problem.shown(path)}\nThe file's SynthDefs are loaded all the same")
    return count


def _problems(lines: list[str], parts: list[Part]) -> Iterator[_Problem]:
    # `file` is the one that is being compiled, unless that is the part itself.
    part, file, printed = None, "", ""
    for line in [*lines, f"{_MARK}end"]:
        if not line.startswith(_MARK):
            printed += line + "\n"
            continue
        if part and (found := _COMPILER_ERROR.search(printed)):
            what = " ".join(found["what"].split()).rstrip(".")
            if file:
                yield _Problem(part, part.line, f"{what}, in line {found['line']} of {file}")
            else:
                yield _Problem(part, part.line + int(found["line"]) - 1, what)
        match line.split("\t")[1:]:
            case ["part", index]:
                part, file = parts[int(index)], ""
            case ["file", name]:
                file = name
            case ["compiled"]:
                file = "code that it compiles"
            case ["error", synthdef, selector, text] if part:
                text = " ".join(text.removeprefix("ERROR: ").split()).rstrip(".")
                selector = selector or text.partition(" ")[0]  # a UGen that finds fault says so
                inside = f", in SynthDef {synthdef}" * bool(synthdef)
                yield _Problem(part, part.line_of(synthdef, selector), text + inside)
        printed = ""


def _free_port() -> int:
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])
