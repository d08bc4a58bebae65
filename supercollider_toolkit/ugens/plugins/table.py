"""Reading `table.toml`, which is parsed only once a plugin is used."""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from .specs import PluginSpec, parse_argument

_TEXT = Path(__file__).with_name("table.toml").read_text(encoding="utf-8")
_TRAITS = PluginSpec.__dataclass_fields__.keys()

NAMES = sorted(" ".join(re.findall(r'^\["(.+)"\]$', _TEXT, re.MULTILINE)).split())


@cache
def _rows() -> dict[str, dict[str, Any]]:
    return {name: row for names, row in tomllib.loads(_TEXT).items() for name in names.split()}


@cache
def spec(name: str) -> PluginSpec:
    row = _rows()[name]
    methods = {
        method: tuple(map(parse_argument, arguments.split()))
        for key, arguments in row.items()
        if key not in _TRAITS
        for method in key.split()
    }
    return PluginSpec(name, methods, **{key: row[key] for key in row.keys() & _TRAITS})
