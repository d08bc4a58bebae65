"""A bank as a file: JSON, with a point on each line.

A file that is cut short anywhere is not JSON, so it can never load as a smaller bank.
"""

import json
import numbers
import unicodedata
from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeAlias

from ..audio.atomic_files import saving
from ..audio.reading import read_bytes
from ..errors import UsageError, reraising, suggest
from ..music.json_text import read_json
from ..runtime.stacks import slow_work
from .curves import Curve

Key: TypeAlias = int | str

_FORMAT, _VERSION = "supercollider_toolkit bank", 1


def checked_key(key: Any) -> Key:
    if isinstance(key, str) and key.strip():
        return unicodedata.normalize("NFC", key)  # an accent can be typed in two ways
    if isinstance(key, numbers.Integral) and not isinstance(key, bool) and int(key) >= 0:
        return int(key)
    raise UsageError(f"A preset goes by a name, or a whole number from 0, not by {key!r:.80}")


@slow_work
def write_bank(path: Path, presets: Mapping[Key, Curve]) -> None:
    entries = ",\n".join(_entry(key, curve) for key, curve in presets.items())
    head = f'  "format": "{_FORMAT}",\n  "version": {_VERSION},\n'
    text = f'{{\n{head}  "presets": [\n{entries}\n  ]\n}}\n'
    with saving(path, UsageError) as file:
        file.write(text.encode(errors="backslashreplace"))


def _entry(key: Key, curve: Curve) -> str:
    head = {"name": key, "mode": curve.mode, "unit": curve.unit}
    rows = ([int(value) if value.is_integer() else value for value in row] for row in curve.points)
    points = ",\n".join(f"      {json.dumps(row)}" for row in rows)
    return f'    {json.dumps(head, ensure_ascii=False)[:-1]}, "points": [\n{points}\n    ]}}'


@slow_work
def read_bank(path: Path) -> dict[Key, Curve]:
    data = read_bytes(path, "a bank", 256)
    presets: dict[Key, Curve] = {}
    with reraising(UsageError, UsageError, f"{path}: "):
        for place, entry in enumerate(_entries(read_json(data)), 1):
            key, curve = _preset(place, entry)
            if key in presets:
                raise UsageError(f"there are two presets named {key!r}")
            presets[key] = curve
    return presets


def _entries(document: Any) -> list[Any]:
    if not isinstance(document, dict) or document.get("format") != _FORMAT:
        raise UsageError(f'it is not a bank, which has "format": "{_FORMAT}"')
    version = document.get("version")
    if type(version) in (int, float) and version > _VERSION:  # type: ignore[operator]
        raise UsageError(
            f"it is version {version} of the format, and this release reads version {_VERSION}. "
            "Upgrade supercollider_toolkit"
        )
    _check_fields(document, ("format", "version", "presets"))
    if version != _VERSION or version is True:
        raise UsageError(f"its version must be the number {_VERSION}, not {version!r:.40}")
    if not isinstance(entries := document["presets"], list):
        raise UsageError('"presets" must be a list')
    return entries


def _preset(place: int, entry: Any) -> tuple[Key, Curve]:
    is_named = isinstance(entry, dict) and "name" in entry
    where = f"preset {entry['name']!r:.60}" if is_named else f"entry {place} of the presets"
    with reraising(UsageError, UsageError, f"{where}: "):
        if not isinstance(entry, dict):
            raise UsageError(f"it must have a name and points, and is {entry!r:.40}")
        _check_fields(entry, ("name", "points"), ("mode", "unit"))
        if not isinstance(entry["points"], list):
            raise UsageError('"points" must be a list')
        curve = Curve(entry["points"], entry.get("mode", "log"), unit=entry.get("unit", "Hz"))
        return checked_key(entry["name"]), curve


def _check_fields(
    fields: dict[str, Any], needed: tuple[str, ...], optional: tuple[str, ...] = ()
) -> None:
    """Refuse missing fields, and unknown ones: a misspelt one would be left at its default."""
    for name in (name for name in fields if name not in needed + optional):
        raise UsageError(f"there is no field {name!r:.60}. {suggest(name, needed + optional)}")
    for name in (name for name in needed if name not in fields):
        raise UsageError(f"{name!r} is missing")
