"""Writing a mapping file."""

import hashlib
import os
import re
from pathlib import Path
from typing import Any

import numpy as np
import tomli_w

from ...audio.atomic_files import saving
from ...audio.clip import keep, read_whole
from ...audio.paths import as_path
from ...effects.impulse_responses import PlacedResponse
from ...errors import AudioFileError, MappingFileError, reraising, warn
from ...instruments.pitch_correction import IN_TUNE
from ...runtime.handles import impl, unwrap
from ...session import Fx, Instrument, Loop, Sample, Synth
from ...session.nodes.inserts import Insert
from ...session.nodes.synth import SynthNode
from ...session.nodes.synthdesc import SynthDesc
from ...session.sounds.modulators import ModulatorImpl
from ...session.sounds.samples import unloaded_sample
from ...session.sounds.versions import to_play
from ...spectral import Curve
from ...spectral.playback import inputs_of
from ..ports.inputs import InputPort
from ..targets.bindings import Binding
from ..targets.controls import ExternalNode
from ..targets.mappings import OPTIONS
from ..targets.players import Player
from .catalogue import builtins
from .documents import relative
from .loading import VERSION

_Table = dict[str, Any]

_NEEDS_A_NAME = "it needs a name, as in save(path, name=it)"


class _Unsaveable(Exception):
    """Raised for a mapping that a file cannot hold, with the reason."""


def save(port: InputPort, path: Path, names: _Table) -> None:
    writer = _Writer(path, names)
    with (
        reraising((OSError, UnicodeError), MappingFileError, f"Cannot write {path}: "),
        reraising(AudioFileError, MappingFileError),
    ):
        text = writer.document(port)
        with saving(path, MappingFileError) as file:
            file.write(text.encode())
    if left_out := "; ".join(writer.left_out):
        warn(f"{path} cannot hold: {left_out}", stacklevel=3)


class _Writer:
    def __init__(self, path: Path, names: _Table) -> None:
        self._synths: dict[str, _Table] = {}
        self._effects: dict[str, _Table] = {}
        self.left_out: list[str] = []
        self._path = path
        self._given = {id(unwrap(each)): name for name, each in names.items()}
        for name, each in names.items():
            if isinstance(each, Fx):
                self._given |= {id(insert): name for insert in impl(each).inserts}
        self._names: dict[int, str] = {}

    def document(self, port: InputPort) -> str:
        entries: dict[str, list[_Table]] = {kind: [] for kind in OPTIONS}
        for binding in port.bindings:
            try:
                if binding.source:
                    source = port.sources.write(binding.kind, binding.source)
                    entries[binding.kind].append(source | self._entry(binding))
            except _Unsaveable as what:
                self.left_out.append(f"{binding.describe()} ({what})")
        top = {"version": VERSION, **port.sources.write_heading(self._path.parent)}
        if (session := port.session) and (bpm := session.timeline.bpm_at(session.moment())) != 60:
            top["bpm"] = round(bpm, 3)
        blocks = [_lines(top)]
        for title, tables in (("effects", self._effects), ("synths", self._synths)):
            blocks += [f"[{title}.{_key(name)}]\n{_lines(each)}" for name, each in tables.items()]
        blocks += [f"[[{kind}]]\n{_lines(entry)}" for kind in entries for entry in entries[kind]]
        return "\n".join(blocks)

    def _entry(self, binding: Binding) -> _Table:
        thing, target, given = binding.thing, binding.target, binding.options
        usual = OPTIONS[binding.kind]
        options = {key: each for key, each in given.items() if each not in (None, usual.get(key))}
        settings = options.get("correct")
        if isinstance(settings, dict) and not all(map(_is_plain, settings.values())):
            raise _Unsaveable("its correction has a tuning, or a signal")
        if isinstance(target, Player):
            controls = target.controls_for_a_file()
            sound = self._sound(impl(target.instrument), controls, target.place.insert)
            for key in options.keys() & ("pressure", "timbre"):  # a .scsyndef file has no ranges
                if moved := target.expression(options[key]):
                    control, taper = moved
                    options[key] = [control, taper.low, taper.high, taper.curve]
            if isinstance(thing, Sample):
                del sound["instrument"]
            return sound | options
        if isinstance(thing, Loop):
            return {"loop": thing.name} | options
        if binding.kind == "pad":
            raise _Unsaveable("a function")
        if isinstance(thing, Instrument):
            return {"instrument": self._instrument(to_play(impl(thing)))} | options
        if isinstance(thing, ExternalNode):
            return {"node": thing.number} | options
        if isinstance(thing, Synth):
            return {"synth": self._synth(impl(thing), binding.sample)} | options
        if isinstance(thing, Fx) and impl(thing).inserts:
            return {"effect": self._effect(impl(thing).inserts[-1])} | options
        if name := self._given.get(id(unwrap(thing))):
            return {"synth": name} | options
        raise _Unsaveable(_NEEDS_A_NAME)

    def _name(self, thing: object, usual: str) -> str:
        taken = {*self._names.values(), *self._given.values()}
        names = (usual + (f"_{n + 1}" if n else "") for n in range(len(taken) + 1))
        free = next(name for name in names if name not in taken)
        self._names[id(thing)] = self._given.get(id(thing), free)
        return self._names[id(thing)]

    def _synth(self, synth: SynthNode, sample: object) -> str:
        if id(synth) not in self._names:
            controls = _settings(synth)
            if name := synth.desc.definition.sample_input:
                controls[name] = sample
            if synth.playhead and synth.playhead.beats:
                controls = {key: value for key, value in controls.items() if key != "rate"}
                controls["beats"] = synth.playhead.beats
            table = self._sound(synth.desc, controls, synth.insert)
            self._synths[self._name(synth, synth.desc.name)] = table
        return self._names[id(synth)]

    def _effect(self, insert: Insert) -> str:
        """Describe an effect, and return its name. The user's own must be given on loading."""
        if id(insert) not in self._names:
            effect = insert.synth.desc
            controls = _settings(insert.synth) | {
                name: self._input(each) for name, each in inputs_of(insert).items()
            }
            controls = {
                name: self._response(each.given) if isinstance(each, PlacedResponse) else each
                for name, each in controls.items()
                if each is not None
            }
            table = {"effect": effect.name, **self._rest(effect, controls, insert.parent)}
            usual = effect.name + "_1" * (effect.handle not in builtins().values())
            self._effects[self._name(insert, usual)] = table
        return self._names[id(insert)]

    def _input(self, given: Any) -> Any:
        """As a file spells it, if it can."""
        if name := self._given.get(id(unwrap(given))):
            return name
        if isinstance(given, Curve):
            return {"points": given.points, "mode": given.mode, "unit": given.unit}
        if isinstance(given, str | os.PathLike):
            return relative(as_path(given), self._path.parent)
        if isinstance(given, Sample) and not impl(given).slice:
            return self._sample(given)["sample"]
        return given

    def _response(self, given: Any) -> Any:
        """An impulse response that has no file gets one beside this."""
        is_a_file = isinstance(given, str | os.PathLike)
        return self._input(given if is_a_file else unloaded_sample(given))

    def _sound(self, instrument: SynthDesc, controls: _Table, insert: Insert | None) -> _Table:
        table: _Table = {"instrument": self._instrument(instrument)}
        controls = dict(controls)
        if name := instrument.definition.sample_input:
            table |= self._sample(controls.pop(name))
        return table | self._rest(instrument, controls, insert)

    def _rest(self, owner: SynthDesc, controls: _Table, insert: Insert | None) -> _Table:
        plain = {
            name: value if type(value) is dict else np.asarray(value).tolist()
            for name, value in controls.items()
            if type(value) is dict or _is_plain(value)
        }
        self.left_out += [
            f"the {name} of {owner.name}, which is no number" for name in controls.keys() - plain
        ]
        table: _Table = {"controls": plain} if plain else {}
        while insert and insert.strip is insert:  # a loop's channel
            insert = insert.parent
        return table | ({"through": self._effect(insert)} if insert else {})

    def _instrument(self, instrument: SynthDesc) -> str:
        if builtins().get(instrument.name) is instrument.handle:
            return instrument.name
        if id(instrument) in self._given:
            return self._given[id(instrument)]
        if instrument.definition.sample_input:
            raise _Unsaveable(_NEEDS_A_NAME)
        if instrument.definition.tempo_input:
            self.left_out.append(f"that {instrument.name} follows the tempo")
        data = instrument.definition.graph().to_bytes()
        path = self._beside(instrument.name, data, ".scsyndef")
        with saving(path, MappingFileError) as file:
            file.write(data)
        return relative(path, self._path.parent)

    def _sample(self, sample: object) -> _Table:
        if not isinstance(sample, Sample):
            raise _Unsaveable("it plays no sample that can be kept")
        data = impl(sample)
        if data.path is None:
            audio = read_whole(data.sound)
            path = self._beside("sample", audio.samples.tobytes(), ".wav")
            keep(audio, path)
            return {"sample": relative(path, self._path.parent)}
        index, count = data.slice or (None, None)
        path_text = relative(data.path, self._path.parent)
        table = {"sample": path_text, "slices": count, "slice": index}
        return {key: value for key, value in table.items() if value is not None}

    def _beside(self, name: str, content: bytes, extension: str) -> Path:
        """Named by its content, so that a copy of an older file keeps its sounds."""
        folder = self._path.with_suffix(".sounds")
        folder.mkdir(exist_ok=True)
        stem, mark = re.sub(r"[^-_A-Za-z0-9]", "_", name)[:40], hashlib.sha256(content).hexdigest()
        return folder / f"{stem}-{mark[:8]}{extension}"


def _settings(synth: SynthNode) -> _Table:
    """Its controls, with each ramp at its end. A released synth is saved as it played."""
    values = synth.values | {name: ramp.target for name, ramp in synth.ramps.items()}
    definition = synth.desc.definition
    tempo_input = definition.tempo_input if synth.follows_tempo else None
    skipped = ("gate", definition.sample_input, tempo_input)
    known = [name for name in definition.controls if name in values and name not in skipped]
    held = {name: synth.held.get(name, values[name]) for name in known}
    # A mapping that corrects the pitch puts its corrector there again.
    return {name: each for name, each in held.items() if not _is_a_corrector(each)}


def _is_a_corrector(held: object) -> bool:
    return isinstance(held, ModulatorImpl) and held.synth.desc.definition is IN_TUNE


def _is_plain(value: Any) -> bool:
    if type(value) in (list, tuple, np.ndarray):
        return all(map(_is_plain, value))
    return isinstance(value, int | float | str | np.number)


def _key(name: str) -> str:
    return tomli_w.dumps({name: 0}).removesuffix(" = 0\n")


def _lines(table: _Table) -> str:
    return "".join(f"{_key(key)} = {_inline(value)}\n" for key, value in table.items())


def _inline(value: Any) -> str:
    """tomli-w would spread a small table, and a list, over many lines."""
    if isinstance(value, dict):
        pairs = (f"{_key(key)} = {_inline(each)}" for key, each in value.items())
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    return tomli_w.dumps({"v": value}).removeprefix("v = ").removesuffix("\n")
