"""A controller's profile: names for its pads and knobs, and layouts for instruments."""

import os
import re
from pathlib import Path
from typing import Any

from ..audio.paths import as_path
from ..errors import ControlError, UsageError, suggest, whole
from ..graph.controls import Control
from ..mapping.files.documents import (
    folded,
    options_in,
    plain,
    read_document,
    reading,
    refuse_booleans,
    refuse_unknown,
    text_of,
    unquoted,
)
from ..mapping.files.quoted import as_numbers
from ..mapping.rules.taper import taper_for
from ..mapping.targets.controls import controls_of

VERSION = 1

_FOLDER = Path(__file__).with_name("profiles")
_NOT_LAID_OUT = ("gate", "loop", "position")
_LAYOUT_KEYS = ("control", "low", "high", "curve", "smooth", "takeover", "relative", "bits")


class Profile:
    """A profile file. In [pads] and [knobs], a list is a bank and a number is one of its own."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.is_built_in = path.parent == _FOLDER
        self.banks: dict[str, dict[str, list[int]]] = {"pad": {}, "knob": {}}
        self.names: dict[str, dict[str, int]] = {"pad": {}, "knob": {}}
        self.layouts: dict[str, dict[int, dict[str, Any]]] = {}
        top = read_document(path, "profile", VERSION)
        with reading(path):
            refuse_unknown(top, ("version", "ports", "pads", "knobs", "layouts"))
            ports = top.get("ports", [])
            ports = ports if isinstance(ports, list) else [ports]
            self.ports = [plain(text_of(each, "Each of ports")) for each in ports]
            for kind in self.banks:
                self._read_names(kind, top.get(f"{kind}s", {}))
            for name, knobs in folded(top.get("layouts", {}), "[layouts]").items():
                self.layouts[name] = self._read_layout(folded(knobs, f"[layouts.{name}]"))
            if not any(self.names.values()):
                raise UsageError("It names nothing. Add [pads] or [knobs]")

    def number(self, kind: str, name: str) -> int | None:
        names = self.names[kind]
        return next((names[own] for own in names if _plain(own) == _plain(name)), None)

    def name(self, kind: str, number: int) -> str | None:
        return next((name for name, each in self.names[kind].items() if each == number), None)

    def bank(self, kind: str, name: str) -> list[int]:
        banks = self.banks[kind]
        for own, numbers in banks.items():
            if _plain(name) in (_plain(own), _plain(f"bank {own}")):
                return numbers
        raise UsageError(f"There is no bank {name!r}. {suggest(name, banks)}")

    def _read_names(self, kind: str, table: Any) -> None:
        folded(table, f"[{kind}s]")
        refuse_booleans(table)
        names = self.names[kind]
        for name, value in as_numbers(table).items():
            what = f"{name} in [{kind}s]"
            if not isinstance(value, list):
                names[name] = whole(what, value, 0, 127)
                continue
            numbers = [whole(f"Each of {what}", each, 0, 127) for each in value]
            # Those of the first bank need no letter.
            for bank in (name,) if self.banks[kind] else ("", name):
                names |= {f"{kind} {bank}{index}": each for index, each in enumerate(numbers, 1)}
            self.banks[kind][name] = numbers

    def _read_layout(self, knobs: dict[str, Any]) -> dict[int, dict[str, Any]]:
        layout = {}
        for name, value in knobs.items():
            if (number := self.number("knob", name)) is None:
                raise UsageError(f"There is no knob {name!r}. {suggest(name, self.names['knob'])}")
            options = {"control": value} if isinstance(value, str) else folded(value, name)
            refuse_unknown(options, _LAYOUT_KEYS)
            if not isinstance(options.get("control"), str):
                raise UsageError(f"{name!r} must name its control")
            refuse_booleans(options)
            layout[number] = options_in(unquoted(options), _LAYOUT_KEYS)
        return layout


def profile_named(name: str | os.PathLike[str]) -> Profile:
    """A built-in one, or a file."""
    known = {path.stem: path for path in _FOLDER.glob("*.toml")}
    if (path := known.get(str(name).casefold())) or (path := as_path(name)).suffix:
        return Profile(path)
    raise UsageError(
        f"{name!r} is neither a built-in profile nor a .toml file. {suggest(str(name), known)}"
    )


def profile_for(port: str) -> Profile | None:
    """In a render, the port's name is only the part that was asked for."""
    port = port.strip().casefold()
    for path in sorted(_FOLDER.glob("*.toml")):
        profile = Profile(path)
        if any(own in port or (len(port) > 2 and port in own) for own in profile.ports):
            return profile
    return None


def layout_for(synth: Any, profile: Profile | None) -> list[tuple[int | None, dict[str, Any]]]:
    """The knobs for a synth's controls, each with its mapping's options. None is to be learnt."""
    controls = controls_of(synth)
    name = getattr(getattr(synth, "instrument", synth), "name", "").casefold()
    if profile and name in profile.layouts:
        return list(profile.layouts[name].items())
    ranged = [{"control": name} for name, each in controls.items() if _suits_a_knob(name, each)]
    knobs = [cc for bank in profile.banks["knob"].values() for cc in bank] if profile else []
    return list(zip(knobs, ranged, strict=False)) if knobs else [(None, each) for each in ranged]


def _plain(name: str) -> str:
    return re.sub(r"[\s_]", "", plain(name))


def _suits_a_knob(name: str, control: Control) -> bool:
    try:
        taper_for(name, control)
    except ControlError:
        return False
    return name not in _NOT_LAID_OUT and control.rate == "control"
