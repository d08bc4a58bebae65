"""Reading JSON that someone may have edited, with errors that say what to mend."""

import json
from typing import Any

from ..errors import UsageError
from .text import decode


def read_json(data: bytes) -> Any:
    """Parse a file's bytes. The caller adds the file's name to an error."""
    text = decode(data, may_guess=False)
    if not text.strip("\0 \t\n"):
        raise UsageError("it is empty")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise UsageError(f"line {error.lineno}, column {error.colno}: {_fault(error)}") from None
    except UsageError:
        raise
    except (RecursionError, ValueError):
        raise UsageError("a list is too deep, or a number too long") from None


def _fault(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not rest.strip() or error.msg.startswith("Unterminated"):
        return "the file ends too soon. It has been cut short, or a bracket is missing"
    if rest[0] == "\0":
        return "a NUL byte, so the file is damaged"
    if (before.endswith(",") and rest[0] in "]}") or "trailing comma" in error.msg:
        return "there must be no comma after the last item"
    if rest.startswith(("#", "//", "/*")):
        return "JSON has no comments"
    found = rest.partition("\n")[0][:30]
    return f"{error.msg.removesuffix(' at').lower()} at {found!r}"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, value in pairs:
        if name in fields:
            raise UsageError(f"{name!r} is given twice, as {fields[name]!r:.40} and {value!r:.40}")
        fields[name] = value
    return fields
