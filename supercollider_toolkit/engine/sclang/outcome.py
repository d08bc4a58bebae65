"""Reading what became of an .scd file from what sclang printed."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ...errors import SynthDefError, warn_each_time
from .source import Part

MARK = "@sctk\t"
_COMPILER_ERROR = re.compile(
    r"^ERROR: (?P<what>.*)\n\s+in (?:interpreted text|file .*)\n\s+line (?P<line>\d+)", re.MULTILINE
)
_WRONG_KEYWORD = re.compile(r"keyword arg '(\w+)' not found in call to (?:Meta_)?(\S+)")


class _Problem(NamedTuple):
    part: Part
    line: int
    text: str
    # Whether it cost a SynthDef. A line that only plays or draws is no reason to refuse the file.
    is_grave: bool = False

    def shown(self, path: Path) -> str:
        code = self.part.code.split("\n")[self.line - self.part.line :][:1]
        return f"{path}, line {self.line}: {self.text}\n    {''.join(code).strip():.200}".rstrip()


def outcome(lines: list[str], parts: list[Part], path: Path, limit: float | None) -> int:
    """Raise or warn of what went wrong, and return how many SynthDefs there are."""
    marks = [line.split("\t")[1:] for line in lines if line.startswith(MARK)]
    count = next((int(mark[1]) for mark in marks if mark[0] == "done"), None)
    built = _built(marks)
    problems = list(_problems(lines, parts, built))
    grave = [each for each in problems if each.is_grave]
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
        said = [line.strip() for line in lines if line.strip() and not line.startswith(MARK)]
        first = next((at for at, line in enumerate(said) if "ERROR" in line), max(len(said) - 4, 0))
        raise SynthDefError(
            f"sclang stopped on {path}, {where}. It said: {' '.join(said[first:][:4]) or 'nothing'}"
        )
    names = {name for _, name in built}
    unbuilt = [
        _Problem(part, line, f"SynthDef {name} is not loaded, since nothing ran this line").shown(
            path
        )
        for part in parts
        for name, line in part.synthdefs()
        if name and name not in names
    ]
    if not count:
        raise SynthDefError("\n".join(unbuilt[:10]) or f"{path} holds no SynthDef")
    for problem in problems:
        warn_each_time(f"{problem.shown(path)}\nThe file's SynthDefs are loaded all the same")
    doubts = [each.shown(path) for each in _doubts(lines, parts, names)]
    for text in dict.fromkeys([*unbuilt, *doubts]):
        warn_each_time(text)
    return count


def _built(marks: list[list[str]]) -> list[tuple[int, str]]:
    """Each SynthDef's name, after the index of the part that was running."""
    built, index = [], 0
    for kind, *fields in marks:
        if kind == "part":
            index = int(fields[0])
        elif kind == "built":
            built.append((index, fields[0]))
    return built


def _reports(lines: list[str]) -> Iterator[tuple[int, str, list[str]]]:
    """The index of the running part, what it printed, and the loader's report that came next."""
    index, printed = None, ""
    for line in [*lines, f"{MARK}end"]:
        if not line.startswith(MARK):
            printed += line + "\n"
            continue
        fields = line.split("\t")[1:]
        if index is not None:
            yield index, printed, fields
        index, printed = int(fields[1]) if fields[0] == "part" else index, ""


def _problems(
    lines: list[str], parts: list[Part], built: list[tuple[int, str]]
) -> Iterator[_Problem]:
    written = {name for part in parts for name, _ in part.synthdefs()}

    def lacks_a_synthdef(index: int) -> bool:
        made = Counter(name if name in written else None for at, name in built if at >= index)
        return bool(Counter(name for name, _ in parts[index].synthdefs()) - made)

    # The one that is being compiled, unless that is the part itself.
    file = ""
    for index, printed, report in _reports(lines):
        part = parts[index]
        if found := _COMPILER_ERROR.search(printed):
            what = " ".join(found["what"].split()).rstrip(".")
            is_grave = any(token.text == "SynthDef" for token in part.tokens)
            if file:
                what += f", in line {found['line']} of {file}"
            yield _Problem(
                part, part.line + (0 if file else int(found["line"]) - 1), what, is_grave
            )
        match report:
            case ["part", _]:
                file = ""
            case ["file", name]:
                file = name
            case ["compiled"]:
                file = "code that it compiles"
            case ["error", synthdef, selector, text]:
                text = " ".join(text.removeprefix("ERROR: ").split()).rstrip(".")
                selector = selector or text.partition(" ")[0]  # a UGen that finds fault says so
                inside = f", in SynthDef {synthdef}" * bool(synthdef)
                is_own = bool(synthdef) and not synthdef.startswith(("temp__", "system_"))
                is_grave = is_own or lacks_a_synthdef(index)
                yield _Problem(part, part.line_of(synthdef, selector), text + inside, is_grave)


def _doubts(lines: list[str], parts: list[Part], names: set[str]) -> Iterator[_Problem]:
    """What keeps a SynthDef that was built from sounding as it was meant to."""
    for index, printed, report in _reports(lines):
        if report[0] not in ("built", "uses") or (name := report[1]) not in names:
            continue
        part = parts[index]
        for keyword, method in _WRONG_KEYWORD.findall(printed):
            text = f"{method.replace(':', '.')} has no argument '{keyword}', which is ignored"
            yield _Problem(part, part.line_of(name, keyword), f"{text}, in SynthDef {name}")
        if report[0] == "uses":
            text = (
                f"SynthDef {name} has a {report[2]} of the file built in, which is not made. "
                "Make it a control, and give that one of the session's"
            )
            yield _Problem(part, part.line_of(name, "SynthDef"), text)
