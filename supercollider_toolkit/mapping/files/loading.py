"""Reading a mapping file."""

from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import MappingFileError, UsageError, finite, suggest, whole
from ...graph.controls import Choice, Control, Input, with_files_found
from ...runtime.handles import handle_for, impl
from ...session import Effect, Fx, Instrument, Loop, Sample, Synth
from ...session.looping.scheduler import LoopScheduler
from ...session.nodes.inserts import Insert
from ...session.sounds import places
from ...session.sounds.places import Place
from ...session.sounds.samples import unloaded_sample
from ...session.sounds.synthdefs import SynthDefHandle
from ...session.sounds.voices import Voice, make_voice
from ..ports.inputs import InputPort
from ..rules.commands import Source
from ..targets.bindings import Binding
from ..targets.controls import ExternalNode, controls_of
from ..targets.mappings import OPTIONS, keys_mapping, knob_mapping, pad_mapping
from .catalogue import builtins, instrument_named
from .documents import (
    file_named,
    folded,
    options_in,
    read_document,
    reading,
    refuse_booleans,
    refuse_unknown,
    spelt,
    text_of,
    unquoted,
)
from .quoted import as_numbers, as_switch

VERSION = 1

_TOP = ("device", "profile", "osc_port", "osc_host", "bpm", "synths", "effects", *OPTIONS)
_SOUND = ("instrument", "sample", "slice", "slices", "controls", "through")
_KNOB_TARGETS = ("synth", "instrument", "effect", "loop", "node")
_TARGET_KEYS = {"knob": (*_KNOB_TARGETS, "control"), "pad": (*_SOUND, "loop"), "keys": _SOUND}


class Document(NamedTuple):
    path: Path
    top: dict[str, Any]


def read(path: Path) -> Document:
    top = unquoted(read_document(path, "mapping file", VERSION))
    with reading(path):
        refuse_unknown(top, ("version", *_TOP))
        for key in ("device", "profile", "osc_host"):
            text_of(top.get(key, ""), key)
        refuse_booleans({key: top[key] for key in ("bpm", "osc_port") if key in top})
        if "bpm" in top:
            finite("bpm", top["bpm"], 1, 10_000)
    return Document(path, top)


def load(port: InputPort, document: Document, given: dict[str, Any]) -> dict[str, Any]:
    session = port.join()
    loader = _Loader(port, document, given)
    try:
        mappings = loader.build()
        if "bpm" in document.top:
            session.timeline.set_bpm(session.moment(), float(document.top["bpm"]))
        for synth in loader.unstarted:
            synth.submit_start()
        port.replace_started(document.path.resolve(), loader.unstarted, given.values())
        for mapping, source in mappings:
            port.add(mapping, source)
    finally:
        for insert, holder in loader.held:
            insert.submit_let_go(holder)
    return loader.named


class _Loader:
    """Makes a file's synths and bindings. Nothing is started until all of it is found right."""

    def __init__(self, port: InputPort, document: Document, given: dict[str, Any]) -> None:
        self.named: dict[str, Any] = {}
        self.unstarted: list[Voice] = []
        self.held: list[tuple[Insert, object]] = []
        self._port = port
        self._session = port.join()
        self._path, self._top = document
        self._given = given
        self._places: dict[str, Place] = {}
        self._instruments: dict[str, Instrument] = {}
        self._slices: dict[tuple[Sample, int | None], list[Sample]] = {}

    def build(self) -> list[tuple[Binding, Source]]:
        with reading(self._path, ", profile"):
            self._port.sources.read_heading(self._top, self._path.parent)
        for section, make in (("effects", self._effect), ("synths", self._synth)):
            with reading(self._path, f", [{section}]"):
                if not isinstance(tables := self._top.get(section, {}), dict):
                    raise UsageError(f"Give each a name, as in [{section}.first]")
            for name, table in tables.items():
                with reading(self._path, f", [{section}.{name}]"):
                    own = spelt(name, self._given)
                    is_given = own in self._given
                    made = self._given[own] if is_given else make(name, unquoted(folded(table)))
                    self.named[name] = made
        mappings = []
        for kind in OPTIONS:
            entries = self._top.get(kind, [])
            for number, entry in enumerate(entries if isinstance(entries, list) else [entries], 1):
                with reading(self._path, f", [[{kind}]] number {number}"):
                    mappings.append(self._mapping(kind, unquoted(folded(entry))))
        if not mappings:
            raise MappingFileError(
                f"{self._path} maps nothing. Add a [[knob]], a [[pad]] or [[keys]]"
            )
        return mappings

    def _mapping(self, kind: str, entry: dict[str, Any]) -> tuple[Binding, Source]:
        known = (*self._port.sources.entry_keys[kind], *_TARGET_KEYS[kind], *OPTIONS[kind])
        (refuse_unknown if kind == "knob" else self._refuse_unknown)(entry, known)
        refuse_booleans(entry)
        source = self._port.sources.read(kind, entry)
        options = options_in(entry, OPTIONS[kind])
        if kind == "knob":
            target = self._knob_target(entry)
            control = spelt(entry.get("control"), [*controls_of(target), "note"])
            control = control and text_of(control, "control")
            made = knob_mapping(self._session, target, control, **options)
        elif "loop" in entry:
            made = pad_mapping(self._place(entry), self._loop(entry["loop"]), {}, **options)
        else:
            target, controls = self._sound(entry)
            for name in options.keys() & ("pressure", "timbre"):
                options[name] = _respelt(options[name], getattr(target, "controls", ()))
            make: Any = pad_mapping if kind == "pad" else keys_mapping
            made = make(self._place(entry), target, controls, **options)
        self._port.sources.check(made, source)
        return made, source

    def _knob_target(self, entry: dict[str, Any]) -> Any:
        keys = [key for key in _KNOB_TARGETS if key in entry]
        if len(keys) != 1:
            raise UsageError(f"Say what it turns, with one of: {', '.join(_KNOB_TARGETS)}")
        value = entry[keys[0]]
        match keys[0]:
            case "instrument":
                return self._instrument(value)
            case "loop":
                return self._loop(value)
            case "node":
                control = text_of(entry.get("control"), "control")
                return ExternalNode(self._session, whole("node", value, 0, 2**31 - 1), control)
        return self._named(value, keys[0], self.named | self._given)

    def _named(self, name: Any, what: str, known: dict[str, Any]) -> Any:
        if (name := spelt(text_of(name, what), known)) not in known:
            hint = suggest(name, known) if known else f"Describe it under [{what}s.{name}]."
            raise UsageError(f"There is no {what} {name!r}. {hint}")
        return known[name]

    def _loop(self, name: Any) -> Loop:
        given = {name: each for name, each in self._given.items() if isinstance(each, Loop)}
        defined = dict(self._session.part(LoopScheduler).known)
        if not (known := {name: handle_for(Loop, each) for name, each in defined.items()} | given):
            raise UsageError(f"There is no loop {name!r}. Define it in Python before loading this")
        found: Loop = self._named(name, "loop", known)
        return found

    def _instrument(self, name: Any) -> Instrument:
        """One object for each name, so that a knob reaches the notes of the pads."""
        given = self._given.get(spelt(text_of(name, "instrument"), self._given))
        if isinstance(given, Instrument):
            return given
        if name not in self._instruments:
            self._instruments[name] = instrument_named(name, self._path.parent)
        return self._instruments[name]

    def _sound(self, entry: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        sample = self._sample(entry)
        if "instrument" not in entry:
            if sample is None:
                raise UsageError("Say what it plays, with an instrument or a sample")
            return sample, self._controls(entry, builtins()["sampler"])
        instrument = self._instrument(entry["instrument"])
        controls, name = self._controls(entry, instrument), impl(instrument).definition.sample_input
        if sample and not name:
            raise UsageError(f"{instrument.name} plays no sample")
        if name and not sample:
            raise UsageError(f'{instrument.name} needs a sample: add sample = "song.flac"')
        return instrument, controls | ({name: sample} if name else {})

    def _sample(self, entry: dict[str, Any]) -> Sample | None:
        if "sample" not in entry:
            return None
        sample = unloaded_sample(file_named(self._path.parent, text_of(entry["sample"], "sample")))
        if "slice" not in entry:
            if "slices" in entry:
                raise UsageError("Say which of the slices it is, with slice = 0 for the first")
            return sample
        count = whole("slices", entry["slices"], 1) if "slices" in entry else None
        if (sample, count) not in self._slices:
            self._slices[sample, count] = sample.slices(count)
        slices = self._slices[sample, count]
        return slices[whole("slice", entry["slice"], 0, len(slices) - 1)]

    def _controls(self, entry: dict[str, Any], owner: SynthDefHandle) -> dict[str, Any]:
        table, known = entry.get("controls", {}), [*impl(owner).checker.names(), "dur", "beats"]
        if not isinstance(table, dict):
            raise UsageError(f"controls must be a table, such as {{ amp = 0.5 }}, not {table!r}")
        values = {spelt(name, known): value for name, value in table.items()}
        for name, value in values.items():
            if isinstance(owner.controls.get(name), Input) and isinstance(value, str):
                values[name] = self._given.get(spelt(value, self._given), value)
            elif name != "preset":
                values[name] = _unquoted_control(owner.controls.get(name), value)
        return with_files_found(owner.controls, values, partial(file_named, self._path.parent))

    def _refuse_unknown(self, entry: dict[str, Any], known: tuple[str, ...]) -> None:
        named = builtins().get(str(entry.get("instrument", entry.get("effect", "sampler"))).lower())
        for key in entry:
            if key not in known and named and key in impl(named).checker.names():
                right = f"controls = {{ {key} = {entry[key]!r} }}"
                raise UsageError(f"{key!r} is a control: write {right}")
        refuse_unknown(entry, known)

    def _synth(self, name: str, entry: dict[str, Any]) -> Synth:
        self._refuse_unknown(entry, _SOUND)
        refuse_booleans(entry)
        instrument, controls = self._sound(entry)
        if isinstance(instrument, Sample):
            instrument, controls = builtins()["player"], {"sample": instrument, **controls}
        self.unstarted.append(make_voice(impl(instrument), controls, self._place(entry)))
        return Synth(self.unstarted[-1])

    def _effect(self, name: str, entry: dict[str, Any]) -> Fx:
        self._refuse_unknown(entry, ("effect", "controls", "through"))
        kind = entry.get("effect", name)
        given = self._given.get(spelt(text_of(kind, "effect"), self._given))
        effect = given if isinstance(given, Effect) else instrument_named(kind, kind=Effect)
        made = effect(**self._controls(entry, effect))
        self._places[name] = self._inside(made, self._place(entry))
        return made

    def _inside(self, effect: Fx, outside: Place) -> Place:
        places.enter(outside)
        try:
            with effect:
                place = places.current_place(self._session)
                assert place.insert
                place.insert.hold(holder := object())
                self.held.append((place.insert, holder))
        finally:
            places.leave()
        return place

    def _place(self, entry: dict[str, Any]) -> Place:
        outside = places.current_place(self._session)
        if "through" not in entry:
            return outside
        known = self.named | self._given
        effects = {name: each for name, each in known.items() if isinstance(each, Fx)}
        effect = self._named(entry["through"], "effect", effects)
        name = spelt(entry["through"], effects)
        if name not in self._places:
            self._places[name] = self._inside(effect, outside)
        return self._places[name]


def _unquoted_control(control: Control | None, value: Any) -> Any:
    if isinstance(control, Choice) and value in control.options:
        return value
    number = as_numbers(value)
    return as_switch(number) if isinstance(number, str) else number


def _respelt(expression: Any, controls: Any) -> Any:
    if isinstance(expression, list) and expression:
        return [spelt(text_of(expression[0], "The control"), controls), *expression[1:]]
    return spelt(expression, controls)
