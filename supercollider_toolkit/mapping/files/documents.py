"""Reading TOML as people type it and editors save it: in any case, encoding or system."""

import os
import re
import tomllib
import unicodedata
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...audio.reading import read_bytes
from ...errors import MappingFileError, ToolkitError, UsageError, reraising, suggest
from ...music.text import decode
from .quoted import as_numbers, as_switch

_PLACE = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")
_STRING_OR_COMMENT = re.compile(
    r'("{3}(?:\\.|[^\\])*?"{3,5}|"(?:\\.|[^"\\\n])*"|' r"'{3}.*?'{3,5}|'[^'\n]*'|#[^\n]*)",
    re.DOTALL,
)
_BOOLEAN = re.compile(r"=\s*(true|false)\b", re.IGNORECASE)
_HEADING = re.compile(r"^[ \t]*\[\[?[ \t]*[A-Za-z_]+(?=[ \t]*[\].])", re.MULTILINE)
_WORDS = ("curve", "relative", "mode")
_BOOLEANS = ("takeover", "mpe")
_MAY_BE_BOOLEANS = (*_BOOLEANS, "relative", "correct")
_NUMBERS = (
    *("bpm", "osc_port", "channel", "index", "node", "slice", "slices", "low", "high", "smooth"),
    *("bits", "span", "sensitivity", "voices", "bend_range", "transpose", "tuning"),
    *("pressure", "timbre", "correct"),
)
_HINTS = {
    r"[\u2018\u2019\u201c\u201d]": "Use straight quotes",
    r'"[^"]*\\': "Put a Windows path in 'single quotes', or write it with /",
    r"=\s*-?\d+,\d": "Write a decimal point, not a comma",
    r"=\s*-?\.\d": "Write a 0 before the decimal point",
    r"^\s*\[(knob|pad|keys)\]": "Each entry begins with double brackets, such as [[knob]]",
    r"=\s*[^\W\d]": 'Put text in "quotes"',
}


def read_document(path: Path, what: str, newest: int) -> dict[str, Any]:
    """Its top keys, in lower case. With no version, it is taken for the first."""
    data = read_bytes(path, f"a {what}", 4, MappingFileError)
    text = decode(data)
    if "\0" in text:
        raise MappingFileError(f"{path} is damaged, or is not a {what}: it is not TOML text")
    try:
        document = folded(tomllib.loads(_normalised(text)))
    except tomllib.TOMLDecodeError as error:
        raise MappingFileError(_syntax_problem(path, text, str(error))) from None
    except (ValueError, RecursionError) as error:
        raise MappingFileError(f"{path}: {error}") from None
    version = as_numbers(document.pop("version", 1))
    if str(version).removesuffix(".0") not in map(str, range(1, newest + 1)):
        is_newer = isinstance(version, int) and version > newest
        problem = "which needs a newer toolkit" if is_newer else f"where {newest} would be right"
        raise MappingFileError(f"{path} is a {what} of version {version!r}, {problem}")
    return document


@contextmanager
def reading(path: Path, entry: str = "") -> Iterator[None]:
    """Add the file and the entry to any error."""
    try:
        yield
    except MappingFileError:
        raise
    except ToolkitError as error:
        raise MappingFileError(f"{path}{entry}: {error}") from None


def folded(table: Any, what: str = "This") -> dict[str, Any]:
    if not isinstance(table, dict):
        raise UsageError(f"{what} must be a table of keys and values, not {table!r}")
    result: dict[str, Any] = {}
    for key, value in table.items():
        if (name := plain(key)) in result:
            raise UsageError(f"{key!r} is given twice")
        result[name] = value
    return result


def spelt(name: Any, known: Collection[str]) -> Any:
    """As the known name is written, if it differs only in its case or in how it makes accents."""
    if not isinstance(name, str) or name in known:
        return name
    return next((each for each in known if plain(each) == plain(name)), name)


def refuse_unknown(table: dict[str, Any], known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            raise UsageError(f"{key!r} does not belong here. {suggest(key, known)}")


def refuse_booleans(table: dict[str, Any]) -> None:
    """Python would take them for 1 and 0."""
    for key, value in table.items():
        values = value if isinstance(value, list) else [value]
        if key not in _MAY_BE_BOOLEANS and any(isinstance(each, bool) for each in values):
            raise UsageError(f"{key} cannot be true or false")


def unquoted(table: dict[str, Any]) -> dict[str, Any]:
    """With the numbers and switches that were given as text. A name such as "808" stays text."""
    result = dict(table)
    for key, value in table.items():
        if key in _NUMBERS:
            result[key] = as_numbers(value)
        if key in _MAY_BE_BOOLEANS:
            result[key] = as_switch(result[key])
    return result


def text_of(value: Any, key: str) -> str:
    if not isinstance(value, str):
        problem = "is missing" if value is None else f"must be text in quotes, not {value!r}"
        raise UsageError(f"{key} {problem}")
    return value


def options_in(entry: dict[str, Any], names: Collection[str]) -> dict[str, Any]:
    """As a mapping's call takes them."""
    options = {name: entry[name] for name in names if name in entry}
    for name, value in options.items():
        if name in _WORDS and isinstance(value, str):
            options[name] = plain(value)
        if name in _BOOLEANS and not isinstance(value, bool):
            raise UsageError(f"{name} must be true or false, not {value!r}")
    return options


def file_named(folder: Path, name: str) -> Path:
    """As it is written or, failing that, as another system would have meant it."""
    if "\0" in name:
        raise UsageError(f"{name!r} is not a file's name")
    folder = folder.absolute()  # or a ~ that is nobody's home would come first
    with reraising(OSError, UsageError, f"Cannot look for {name[:200]!r}: "):
        if (path := folder / os.path.expanduser(name)).exists():  # noqa: PTH111 - Path's raises
            return path
        path = folder
        for part in Path(name.replace("\\", "/")).parts:
            others = path.iterdir() if path.is_dir() and not (path / part).exists() else ()
            path = next((each for each in others if plain(each.name) == plain(part)), path / part)
    return path


def relative(path: Path, folder: Path) -> str:
    """A path as a document in the folder writes it. A file in that folder moves with it."""
    path, folder = path.resolve(), folder.resolve()
    return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()


def plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).replace("\N{NO-BREAK SPACE}", " ").strip().casefold()


def _normalised(text: str) -> str:
    """True is true, [[Knob]] and [[knob]] are one list, and a web page's spaces are spaces."""
    parts = _STRING_OR_COMMENT.split(text)
    for at in range(0, len(parts), 2):
        parts[at] = parts[at].replace("\N{NO-BREAK SPACE}", " ")
        for pattern in (_BOOLEAN, _HEADING):
            parts[at] = pattern.sub(lambda found: found[0].lower(), parts[at])
    return "".join(parts)


def _syntax_problem(path: Path, text: str, message: str) -> str:
    place, lines = _PLACE.search(message), text.rstrip("\n").split("\n")
    number = min(int(place[1]), len(lines)) if place and place[1] else len(lines)
    line = lines[number - 1].strip()
    hint = next((f". {hint}" for sign, hint in _HINTS.items() if re.search(sign, line)), "")
    return f"{path}, line {number}: {_PLACE.sub('', message)}, in {line[:80]!r}{hint}"
