"""What is known of a plugin UGen. `table.toml` says what each field means."""

import keyword
import math
from ast import literal_eval
from collections.abc import Mapping
from dataclasses import dataclass
from inspect import Parameter
from typing import Any

_CONSTANTS = {"nil": None, "inf": math.inf, "-inf": -math.inf, "true": 1, "false": 0}


@dataclass(frozen=True)
class Argument:
    name: str
    default: Any = Parameter.empty
    # The argument whose value it takes when it is left out.
    follows: str | None = None
    is_list: bool = False
    takes_the_rest: bool = False

    @property
    def keyword(self) -> str:
        return f"{self.name}_" if keyword.iskeyword(self.name) else self.name


@dataclass(frozen=True)
class PluginSpec:
    name: str
    methods: Mapping[str, tuple[Argument, ...]]
    about: str = ""
    inputs: str | None = None
    outputs: int | str = 1
    audio: str = ""
    as_given: str = ""
    rate: str | None = None
    frames_of: str | None = None
    unipolar: bool = False
    newer: bool = False
    bundled: bool = True

    @property
    def is_chain(self) -> bool:
        return self.outputs == 1 and (self.name.startswith("PV_") or self.frames_of is not None)


def parse_argument(word: str) -> Argument:
    """From `name`, `name=default`, `*name` or `...name`. A bad default raises `ValueError`."""
    marked, has_default, text = word.partition("=")
    name = marked.lstrip("*.")
    follows = None
    default: Any = Parameter.empty
    if text in _CONSTANTS:
        default = _CONSTANTS[text]
    elif text.endswith("pi"):
        default = math.pi * float({"": "1", "-": "-1"}.get(text[:-2], text[:-2]))
    elif text.isidentifier():
        default, follows = None, text
    elif has_default:
        try:
            default = literal_eval(text)
        except SyntaxError:
            raise ValueError(text) from None
    return Argument(name, default, follows, name != marked, marked.startswith("..."))
