"""Reading Scala's scale (.scl) and keyboard mapping (.kbm) files."""

import math
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..errors import UsageError, suggest, warn
from .text import decode

_LARGEST_FILE = 1 << 20
_WIDEST_CENTS = 120_000
# A remark may follow a value, but "701,955", "3:2", "1.5/1" and "1e3" are not values with remarks.
_END = r"(?![\d./]|[,:'^*]\d|[eE][-+]?\d|\s+/\s*\d)"
_WHOLE = re.compile(rf"[-+]?\d{{1,9}}{_END}")
_DECIMAL = re.compile(rf"[-+]?(?:\d+\.?\d*|\.\d+){_END}")
_CENTS = re.compile(rf"[-+]?(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?{_END}")
_RATIO = re.compile(rf"\+?(\d{{1,999}})(?:\s*/\s*(\d{{1,999}}))?{_END}(?!\\\d)")
_POINTLESS_CENTS = re.compile(r"\d+\s*(cents?|c|\N{CENT SIGN})$", re.IGNORECASE)

FilePath = str | os.PathLike[str]


@dataclass(frozen=True)
class Keyboard:
    """Which key plays which step of a tuning. With no `steps`, each key plays the next."""

    root: int
    reference: int
    freq: float
    steps: tuple[int | None, ...] = ()
    period: int = 0
    retuned: range | None = None


class _TextLine(NamedTuple):
    path: Path
    number: int
    text: str

    def error(self, problem: str) -> UsageError:
        return UsageError(f"{self.path}, line {self.number}: {problem}")

    def refusal(self, wanted: str) -> UsageError:
        return self.error(f"expected {wanted}, not {self.text[:60]!r}")

    def whole(self, name: str, low: int, high: int) -> int:
        match = _WHOLE.match(self.text)
        if not match or not low <= int(match[0]) <= high:
            raise self.refusal(f"{name}, a whole number from {low} to {high}")
        return int(match[0])


def read_scale(path: FilePath) -> tuple[str, tuple[float, ...]]:
    """A .scl file's description, and the cents of each step after the first up to the period."""
    lines = _read_lines(path)
    filled = [line for line in lines if line.text]
    has_title = not _starts_with_the_count(filled) and (
        lines[0].text or _starts_with_a_title(filled)
    )
    description = filled.pop(0).text if has_title else ""
    if not filled:
        raise lines[-1].error("the file ends before the number of notes")
    heading, *rest = filled
    count = heading.whole("the number of notes", 1, 100_000)
    cents = tuple(_pitch(line) for line in rest[:count])
    if len(cents) < count:
        raise heading.error(f"the scale should have {count} notes, but lists {len(cents)}")
    for extra in rest[count : count + 1]:
        if _CENTS.match(extra.text) or _RATIO.match(extra.text):
            ignored = extra.error(f"ignored, as line {heading.number} says there are {count} notes")
            warn(str(ignored), stacklevel=3)
    return description, cents


def read_keyboard(path: FilePath) -> Keyboard:
    """A .kbm file."""
    lines = [line for line in _read_lines(path) if line.text]
    if len(lines) < 7:
        raise lines[-1].error(f"a keyboard mapping starts with 7 values, but this has {len(lines)}")
    size = lines[0].whole("the size of the map", 0, 100_000)
    first, last, root, reference = (
        line.whole(f"the {name} key", -256, 256)
        for name, line in zip(("first", "last", "middle", "reference"), lines[1:5], strict=True)
    )
    freq = _DECIMAL.match(lines[5].text)
    if not freq or not 0 < float(freq[0]) < math.inf:
        raise lines[5].refusal("the reference frequency, such as 440.0")
    period = lines[6].whole("the step at which the map repeats", 0, 100_000)
    steps = [
        None if line.text[0] in "xX" else line.whole("x or a step", -100_000, 100_000)
        for line in lines[7 : 7 + size]
    ]
    steps += [None] * (size - len(steps))  # the format lets unmapped keys at the end be left out
    if steps and steps[(reference - root) % size] is None:
        raise lines[4].error(f"the reference key {reference} is not mapped to any step")
    return Keyboard(root, reference, float(freq[0]), tuple(steps), period, range(first, last + 1))


def _starts_with_the_count(filled: list[_TextLine]) -> bool:
    """As it does when the description has been written as a comment."""
    first, *rest = (line.text for line in filled)
    return first == str(len(rest)) and bool(rest) and not _WHOLE.match(rest[0])


def _starts_with_a_title(filled: list[_TextLine]) -> bool:
    """Whether the blank line before these was a stray one, and not an empty description."""
    count = _WHOLE.match(filled[0].text)
    if count and (count[0] == filled[0].text or int(count[0]) == len(filled) - 1):
        return False
    return len(filled) > 1 and filled[1].text.split()[0].isdecimal()


def _pitch(line: _TextLine) -> float:
    if _POINTLESS_CENTS.match(line.text):
        raise line.refusal("cents to have a decimal point, as in 700.0")
    if match := _CENTS.match(line.text):
        cents = float(match[0])
    elif (match := _RATIO.match(line.text)) and int(match[1]) and int(match[2] or 1):
        cents = 1200 * (math.log2(int(match[1])) - math.log2(int(match[2] or 1)))
    else:
        raise line.refusal("cents such as 701.955 or a positive ratio such as 3/2")
    if abs(cents) > _WIDEST_CENTS:
        raise line.refusal("a pitch within 100 octaves")
    return cents


def _read_lines(name: FilePath) -> list[_TextLine]:
    """The lines that are not comments. At least one has text."""
    path = Path(os.path.expanduser(name))  # noqa: PTH111 - Path's raises on "~just.scl"
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_FILE + 1)
    except FileNotFoundError:
        others = sorted(other.name for other in path.parent.glob("*.[sSkK][cCbB][lLmM]"))
        hint = suggest(path.name, others) if others else ""
        raise UsageError(f"There is no file {path}. {hint[:200]}".strip()) from None
    except OSError as error:
        raise UsageError(f"Cannot read {path}: {error.strerror}") from None
    except ValueError:
        raise UsageError(f"{name!r} is not the name of a file") from None
    if len(data) > _LARGEST_FILE:
        raise UsageError(f"{path} is over 1 MB, too large for a Scala file")
    rows = decode(data).replace("\N{MINUS SIGN}", "-").split("\n")
    for number, row in enumerate(rows, 1):
        if "\0" in row:
            line = _TextLine(path, number, row)
            raise line.error("a NUL byte: this is damaged, or not a Scala file")
    lines = [
        _TextLine(path, number, row.partition("!")[0].strip())
        for number, row in enumerate(rows, 1)
        if not row.lstrip().startswith("!")
    ]
    if not any(line.text for line in lines):
        raise UsageError(f"{path} is empty, or has only comments")
    return lines
