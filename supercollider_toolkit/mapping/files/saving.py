"""Writing a mapping file."""

import hashlib
import os
import re
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import tomli_w

from ...audio.atomic_files import saving
from ...audio.clip import read_whole
from ...audio.paths import as_path
from ...errors import AudioFileError, MappingFileError, ToolkitWarning
from ...session import Fx, Instrument, Loop, Sample, Synth
from ...session.nodes.inserts import Unit
from ...session.sounds.synthdefs import Blueprint
from ...spectral import Curve
from ...spectral.playback import inputs_of
from ..targets.controls import Node
from ..targets.mappings import SMOOTH, Mapping
from ..targets.players import Player
from .catalogue import builtins
from .loading import KINDS, VERSION

if TYPE_CHECKING:
    from ..controller import Controller

_USUAL = {
    "smooth": SMOOTH,
    "takeover": False,
    "relative": False,
    "bits": 7,
    "span": (0, 1),
    "sensitivity": 1,
    "voices": 32,
    "bend_range": 2,
    "transpose": 0,
    "mpe": False,
}


class _Unsaveable(Exception):
    """Its argument is what a file cannot hold."""


def save(controller: "Controller", path: Path, names: dict[str, Any]) -> None:
    writer = _Writer(path, names)
    try:
        entries: dict[str, list[dict[str, Any]]] = {kind: [] for kind in KINDS}
        for mapping in controller.mappings:
            if mapping._source:
                try:
                    entry = controller._written(mapping._kind, mapping._source) | writer.entry(
                        mapping
                    )
                    entries[mapping._kind].append(entry)
                except _Unsaveable as what:
                    writer.left_out.append(f"{mapping._describe()} ({what})")
        top = {"version": VERSION, **controller._heading(path.parent)}
        if (session := controller._session) and (
            bpm := session.tempo.bpm_at(session.moment())
        ) != 60:
            top["bpm"] = round(bpm, 3)
        blocks = [_lines(top)]
        for section, tables in (("effects", writer.effects), ("synths", writer.synths)):
            blocks += [
                f"[{section}.{_key(name)}]\n{_lines(table)}" for name, table in tables.items()
            ]
        blocks += [f"[[{kind}]]\n{_lines(entry)}" for kind in KINDS for entry in entries[kind]]
        with saving(path, MappingFileError) as file:
            file.write("\n".join(blocks).encode())
    except AudioFileError as error:
        raise MappingFileError(str(error)) from None
    except (OSError, UnicodeError) as error:
        raise MappingFileError(
            f"Cannot write {path}: {getattr(error, 'strerror', error)}"
        ) from None
    if writer.left_out:
        warnings.warn(
            f"{path} cannot hold: {'; '.join(writer.left_out)}", ToolkitWarning, stacklevel=3
        )


def relative(path: Path, folder: Path) -> str:
    """A file that is in the folder moves with it."""
    path, folder = path.resolve(), folder.resolve()
    return (path.relative_to(folder) if path.is_relative_to(folder) else path).as_posix()


class _Writer:
    def __init__(self, path: Path, names: dict[str, Any]) -> None:
        self.synths: dict[str, dict[str, Any]] = {}
        self.effects: dict[str, dict[str, Any]] = {}
        self.left_out: list[str] = []
        self._path = path
        self._given = {id(each): name for name, each in names.items()}
        for name, each in names.items():
            self._given |= {id(unit): name for unit in getattr(each, "_units", ())}
        self._names: dict[int, str] = {}

    def entry(self, mapping: Mapping) -> dict[str, Any]:
        thing, target = mapping._thing, mapping._target
        options = {
            name: value
            for name, value in mapping._options.items()
            if value not in (None, _USUAL.get(name))
        }
        if isinstance(settings := options.get("correct"), dict) and not all(
            map(_is_plain, settings.values())
        ):
            raise _Unsaveable("its correction has a tuning, or a signal")
        if isinstance(target, Player):
            sound = self._sound(target.instrument, target.controls, target.place.unit)
            for key in options.keys() & ("pressure", "timbre"):  # a .scsyndef file has no ranges
                if moved := target._expression(options[key]):
                    options[key] = [
                        moved.control,
                        moved.taper.low,
                        moved.taper.high,
                        moved.taper.curve,
                    ]
            if isinstance(thing, Sample):
                del sound["instrument"]
            return sound | options
        if isinstance(thing, Loop):
            return {"loop": thing.name} | options
        if mapping._kind == "pad":
            raise _Unsaveable("a function")
        if isinstance(thing, Instrument):
            return {"instrument": self._instrument(thing._to_play())} | options
        if isinstance(thing, Node):
            return {"node": thing.number} | options
        if isinstance(thing, Synth):
            return {"synth": self._synth(thing, mapping._sample)} | options
        if isinstance(thing, Fx) and thing._units:
            return {"effect": self._effect(thing._units[-1])} | options
        if id(thing) in self._given:
            return {"synth": self._given[id(thing)]} | options
        raise _Unsaveable("it needs a name, as in save(path, name=it)")

    def _name(self, thing: object, usual: str) -> str:
        taken = {*self._names.values(), *self._given.values()}
        free = next(
            name
            for n in range(len(taken) + 1)
            if (name := usual + (f"_{n + 1}" if n else "")) not in taken
        )
        self._names[id(thing)] = self._given.get(id(thing), free)
        return self._names[id(thing)]

    def _synth(self, synth: Synth, sample: object) -> str:
        if id(synth) not in self._names:
            controls = _settings(synth)
            if name := synth.instrument._definition.sample_input:
                controls[name] = sample
            if synth._follower and synth._follower.beats:
                controls = {key: value for key, value in controls.items() if key != "rate"}
                controls["beats"] = synth._follower.beats
            table = self._sound(synth.instrument, controls, synth._unit)
            self.synths[self._name(synth, synth.instrument.name)] = table
        return self._names[id(synth)]

    def _effect(self, unit: Unit) -> str:
        """One of the user's own must be given by its name when the file is loaded."""
        if id(unit) not in self._names:
            effect = unit.synth.instrument
            controls = _settings(unit.synth) | {
                name: self._input(each) for name, each in inputs_of(unit).items()
            }
            controls = {name: each for name, each in controls.items() if each is not None}
            table = {"effect": effect.name, **self._rest(effect, controls, unit.parent)}
            self.effects[
                self._name(unit, effect.name + "_1" * (effect not in builtins().values()))
            ] = table
        return self._names[id(unit)]

    def _input(self, given: Any) -> Any:
        """As a file spells it, if it can."""
        if id(given) in self._given:
            return self._given[id(given)]
        if isinstance(given, Curve):
            return {"points": given.points, "mode": given.mode, "unit": given.unit}
        if isinstance(given, str | os.PathLike):
            return relative(as_path(given), self._path.parent)
        if isinstance(given, Sample) and not given._slice:
            return self._sample(given)["sample"]
        return given

    def _sound(
        self, instrument: Blueprint, controls: dict[str, Any], unit: Unit | None
    ) -> dict[str, Any]:
        table: dict[str, Any] = {"instrument": self._instrument(instrument)}
        controls = dict(controls)
        if name := instrument._definition.sample_input:
            table |= self._sample(controls.pop(name))
        return table | self._rest(instrument, controls, unit)

    def _rest(
        self, owner: Blueprint, controls: dict[str, Any], unit: Unit | None
    ) -> dict[str, Any]:
        plain = {
            name: value if type(value) is dict else np.asarray(value).tolist()
            for name, value in controls.items()
            if type(value) is dict or _is_plain(value)
        }
        self.left_out += [
            f"the {name} of {owner.name}, which is no number" for name in controls.keys() - plain
        ]
        table: dict[str, Any] = {"controls": plain} if plain else {}
        while unit and unit.strip is unit:  # a loop's channel
            unit = unit.parent
        return table | ({"through": self._effect(unit)} if unit else {})

    def _instrument(self, instrument: Blueprint) -> str:
        if builtins().get(instrument.name) is instrument:
            return instrument.name
        if id(instrument) in self._given:
            return self._given[id(instrument)]
        if instrument._definition.sample_input:
            raise _Unsaveable("it needs a name, as in save(path, name=it)")
        if instrument._definition.tempo_input:
            self.left_out.append(f"that {instrument.name} follows the tempo")
        data = instrument.compile()
        path = self._beside(instrument.name, data, ".scsyndef")
        with saving(path, MappingFileError) as file:
            file.write(data)
        return relative(path, self._path.parent)

    def _sample(self, sample: object) -> dict[str, Any]:
        if not isinstance(sample, Sample):
            raise _Unsaveable("it plays no sample that can be kept")
        if sample._path is None:
            audio = read_whole(sample._sound)
            path = self._beside("sample", audio.samples.tobytes(), ".wav")
            audio.save(path, "float")
            return {"sample": relative(path, self._path.parent)}
        index, count = sample._slice or (None, None)
        table = {
            "sample": relative(sample._path, self._path.parent),
            "slices": count,
            "slice": index,
        }
        return {key: value for key, value in table.items() if value is not None}

    def _beside(self, name: str, content: bytes, extension: str) -> Path:
        """Named by its content, so that a copy of an older file keeps its sounds."""
        folder = self._path.with_suffix(".sounds")
        folder.mkdir(exist_ok=True)
        stem, mark = re.sub(r"[^-_A-Za-z0-9]", "_", name)[:40], hashlib.sha256(content).hexdigest()
        return folder / f"{stem}-{mark[:8]}{extension}"


def _settings(synth: Synth) -> dict[str, Any]:
    """With each ramp at its end. A released synth is saved as it played."""
    values = synth._values | {name: ramp.target for name, ramp in synth._ramps.items()}
    definition = synth.instrument._definition
    skipped = (
        "gate",
        definition.sample_input,
        definition.tempo_input if synth._follows_tempo else None,
    )
    known = [name for name in definition.controls if name in values and name not in skipped]
    held = {name: synth._held.get(name, values[name]) for name in known}
    # A mapping that corrects the pitch puts its ribbon there again.
    return {name: each for name, each in held.items() if getattr(each, "_text", "") != "in_tune"}


def _is_plain(value: Any) -> bool:
    if type(value) in (list, tuple, np.ndarray):
        return all(map(_is_plain, value))
    return isinstance(value, int | float | str | np.number)


def _key(name: str) -> str:
    return tomli_w.dumps({name: 0}).removesuffix(" = 0\n")


def _lines(table: dict[str, Any]) -> str:
    return "".join(f"{_key(key)} = {_inline(value)}\n" for key, value in table.items())


def _inline(value: Any) -> str:
    """tomli-w would spread a small table, and a list, over many lines."""
    if isinstance(value, dict):
        return (
            "{ " + ", ".join(f"{_key(key)} = {_inline(each)}" for key, each in value.items()) + " }"
        )
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    return tomli_w.dumps({"v": value}).removeprefix("v = ").removesuffix("\n")
