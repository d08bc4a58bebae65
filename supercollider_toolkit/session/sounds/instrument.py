"""An instrument: something to call, which starts a synth."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, overload

from ...audio.reading import explain
from ...errors import ControlError, SynthDefError, finite, log
from ...graph.definition import BuiltinDefinition, FunctionDefinition, LoadedDefinition
from ...graph.scsyndef import Graph, parse
from .. import active
from ..core.advice import ON_PLAYING, Advising
from ..core.script_run import host
from ..nodes.playhead import take_beats
from ..nodes.swapping import define
from ..nodes.synth import Synth
from .inputs import AudioInput
from .places import Place, current_place
from .samples import Sample, as_sample
from .synthdefs import Blueprint, Presets


class Instrument(Blueprint, Advising):
    """Call it to start a synth. `defsynth` and `load` make instruments."""

    _ADVICE = ON_PLAYING

    def __call__(self, /, *in_order: Any, **controls: Any) -> Synth:
        """Start a synth at the current logical time.

        `note` (60, "c4", "Eb3") stands for `freq`, and `dur` releases it after so many beats.
        `beats` loops a sample at the rate that makes it last so long, whatever the tempo.
        """
        if self._is_superseded and (newer := self._to_play()) is not self:
            return newer(*in_order, **controls)
        if in_order:
            controls = self._named(in_order, controls)
        if hosted_by := host.get():
            return hosted_by.play(self, controls)
        synth = self._make(controls)
        synth._submit()
        return synth

    def _start(self, controls: dict[str, Any]) -> Synth:
        synth = self._make(controls)
        synth._submit()
        return synth

    def _make(self, controls: dict[str, Any], place: Place | None = None) -> Synth:
        """Checked and loaded, but not started."""
        dur = None if "dur" in self.controls else controls.pop("dur", None)
        if dur is not None and not (type(dur) in (float, int) and 0 <= dur < 1e18):
            dur = finite("dur", dur, 0)
        played, beats = None, None
        if self._definition.sample_input:
            played = self._sample(controls)
            if (beats := take_beats(controls)) is not None:
                controls.setdefault("loop", 1)
        values, resources = self._checker.check(controls, takes_dur=True)
        session = place.session if place else active.current()
        if session.knobs:
            for name, bus in session.knobs.get(self._family, {}).items():
                if name in self.controls and name not in values:
                    resources = {name: bus, **(resources or {})}
        if played or resources:
            with session.preparing():
                graph = self._graph_for(played)
                held = self._checker.bind(session, resources or {}, values)
        else:
            graph, held = self._definition.graph(), None
        loaded = session.synthdefs.get(graph, self._keeps_name)
        place = place or current_place(session)
        synth = Synth(session, self, graph, loaded, place, values, held, dur)
        if played:
            synth._play(played, beats)
            if loop_pass := session.loop_pass():
                loop_pass.run.keeper.keep_sample(played)
        if dur is not None or synth._unit:
            self._prepare_release(session)
        return synth

    def prepare(self, source: Any = None) -> Any:
        """Do now what the first call would have to wait for: compile, load and analyse.

        Given a sample or a source, it returns the sample, which stays ready while it is kept.
        """
        played = None
        if source is not None:
            if not self._definition.sample_input:
                raise ControlError(f"{self.name} plays no sample")
            played = self._sample({self._definition.sample_input: source})
        session = active.current()
        with session.preparing():
            session.synthdefs.get(self._graph_for(played), self._keeps_name)
            if isinstance(played, Sample) and not active.rendering():
                played._prepare(session, self._definition.layers)
        return played

    def _named(self, in_order: tuple[Any, ...], controls: dict[str, Any]) -> dict[str, Any]:
        if len(in_order) > len(self.controls):
            raise ControlError(f"{len(in_order)} values are too many for {self!r}")
        named = dict(zip(self.controls, in_order, strict=False))
        if twice := named.keys() & controls.keys():
            raise ControlError(f"{self.name} got {twice.pop()!r} both by position and by name")
        return named | controls

    def _graph_for(self, played: Sample | AudioInput | None) -> Graph:
        on_ring = isinstance(played, AudioInput)
        return self._definition.graph(played.channels if played else 2, on_ring)

    def _sample(self, controls: dict[str, Any]) -> Sample | AudioInput:
        name = self._definition.sample_input or ""
        if name not in controls:
            raise ControlError(f"{self.name} needs a {name}: {self.name}(sc.sample('song.flac'))")
        given = controls.pop(name)
        if isinstance(given, int | float):
            raise ControlError(
                f"{self.name} takes its {name} first, not {given!r}: {self.name}('song.flac', ...)"
            )
        if not isinstance(given, AudioInput):
            return as_sample(given)
        if not self._definition.layers.IS_OPTIONAL:
            raise ControlError(
                f"{self.name} must analyse a sound before it plays it, so it cannot take the "
                "audio input. stretcher, vocoder, wsola and granulator can"
            )
        return given


@overload
def defsynth(function: Callable[..., Any], /, *, name: str | None = None) -> Instrument: ...
@overload
def defsynth(*, name: str | None = None) -> Callable[[Callable[..., Any]], Instrument]: ...
def defsynth(
    function: Callable[..., Any] | None = None, /, *, name: str | None = None
) -> Instrument | Callable[[Callable[..., Any]], Instrument]:
    """Make an instrument of a function from controls to a signal.

    >>> @defsynth
    ... def tone(freq=440, amp=Control(0.2, 0, 1)):
    ...     return ug.SinOsc.ar(freq) * amp

    `out` and `pan` are added unless the function declares them. A function that returns nothing
    writes its own output, and gets neither. Defining it again crossfades its held synths to the
    new graph.
    """
    if function is None:
        return lambda function: defsynth(function, name=name)
    return define(Instrument, FunctionDefinition, function, name)


def builtin(presets: Presets | None = None) -> Callable[[Callable[..., Any]], Instrument]:
    """`defsynth` for the toolkit's own instruments, whose graphs wait until they are played."""
    return lambda function: Instrument(BuiltinDefinition(function, function.__name__), presets)


def load(path: str | os.PathLike[str]) -> Any:
    """A .scsyndef file as an instrument, with the file's own control names.

    A folder, or a file with several SynthDefs, gives a dict of instruments by name.
    """
    path = Path(path).expanduser()
    instruments = read_instruments(path)
    if not active.rendering() and (session := active.existing()):
        for instrument in instruments.values():
            try:
                session.synthdefs.get(instrument._definition.graph(), keep_name=True)
            except SynthDefError as error:
                log.warning("%s", error)
    return instruments if path.is_dir() or len(instruments) > 1 else instruments.popitem()[1]


def read_instruments(path: Path) -> dict[str, Instrument]:
    files = [path]
    if path.is_dir():
        files = sorted(
            file
            for file in path.iterdir()
            if file.suffix.lower() == ".scsyndef" and not file.name.startswith("._")
        )
        if not files:
            raise SynthDefError(f"{path} holds no .scsyndef files")
    instruments = {}
    for file in files:
        try:
            data = file.read_bytes()
        except OSError as error:
            raise SynthDefError(f"Cannot read {file}: {explain(file, error)}") from None
        for graph in parse(data, str(file)):
            instruments[graph.name] = Instrument(LoadedDefinition(graph, file.name))
    return instruments
