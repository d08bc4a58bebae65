"""Parsing the call that is being typed, without running any of it."""

import ast
import inspect
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from types import MappingProxyType, ModuleType
from typing import Any

from ..instruments.percussion.kits import Kit
from ..ugens.makers import UGenMaker

# Not `tokenize`: what it makes of unfinished code differs between versions of Python.
_TOKENS = re.compile(
    r"""
    (?P<comment>\#[^\n]*)
    | (?P<string>(?P<quote>'{3}|"{3}|'|")(?:\\.|(?!(?P=quote))[^\\])*(?:(?P=quote)|\Z))
    | [][(){},]
    """,
    re.VERBOSE | re.DOTALL,
)
_CALLEE = re.compile(r"(?<![\w.)\]])\w+(?:\.\w+|\[[^][]*\])*\Z")
_OURS = __name__.partition(".")[0]


@dataclass(frozen=True)
class Call:
    """Source text: what is called, its finished arguments, and the word at the cursor."""

    callee: str
    arguments: list[str]
    word: str

    @property
    def keywords(self) -> set[str]:
        return {found[1] for each in self.arguments if (found := re.match(r"(\w+) *=(?!=)", each))}


def call_at_end(text: str) -> Call | None:
    """Parse the open call, or return None if no argument's name could stand at the text's end."""
    if any(token["comment"] and token.end() == len(text) for token in _TOKENS.finditer(text)):
        return None
    text = _TOKENS.sub(lambda token: "" if token["comment"] else token[0], text)
    # For each open bracket, its place and those of its commas.
    brackets: list[list[int]] = []
    for token in _TOKENS.finditer(text):
        if token[0] in ("(", "[", "{"):
            brackets.append([token.start()])
        elif brackets and token[0] == ",":
            brackets[-1].append(token.start())
        elif brackets and not token["string"]:
            brackets.pop()
    if not brackets or text[(marks := brackets[-1])[0]] != "(":
        return None
    callee = _CALLEE.search(text[: marks[0]].rpartition("\n")[2])
    word = re.fullmatch(r"\s*(\w*)", text[marks[-1] + 1 :])
    if not (callee and word):
        return None
    arguments = [text[start + 1 : end].strip() for start, end in pairwise(marks)]
    return Call(callee[0], arguments, word[1])


def look_up(source: str, variables: Mapping[str, Any]) -> Any:
    """The value of a name with attributes and constant indices. None for anything else."""
    try:
        return _value(ast.parse(source, mode="eval").body, variables)
    except (SyntaxError, ValueError, LookupError, AttributeError, TypeError):
        return None


def _value(node: ast.expr, variables: Mapping[str, Any]) -> Any:
    match node:
        case ast.Name(name):
            return variables[name]
        case ast.Attribute(owner, name):
            thing = _value(owner, variables)
            is_lazy = isinstance(thing, ModuleType) and thing.__name__.startswith(_OURS)
            if is_lazy or isinstance(thing, UGenMaker):
                return getattr(thing, name)
            return inspect.getattr_static(thing, name)
        case ast.Subscript(owner, index):
            thing = _value(owner, variables)
            if type(thing) in (dict, list, tuple, MappingProxyType, Kit):
                return thing[ast.literal_eval(index)]
    return None
