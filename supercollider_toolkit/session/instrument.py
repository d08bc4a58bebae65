"""An instrument: something to call, which starts a synth."""

import inspect
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from keyword import iskeyword
from pathlib import Path
from typing import Any, overload

from ..audio.reading import explain
from ..errors import ControlError, GraphError, SynthDefError, ToolkitError, finite, log
from ..graph.controls import FADE
from ..graph.definition import BuiltinDefinition, Definition, FunctionDefinition, LoadedDefinition
from ..graph.scsyndef import AUDIO_RATE, Graph, parse
from . import active
from .base import Session
from .fading import fader
from .following import take_beats
from .groups import entered_group
from .inputs import AudioInput
from .samples import Sample, as_sample
from .synth import Synth
from .values import Checker

Presets = Mapping[str, Mapping[str, float]]


class Instrument:
    """Call it to start a synth. `defsynth` and `load` make instruments."""

    def __init__(self, definition: Definition, presets: Presets | None = None) -> None:
        self.name = self.__name__ = definition.name
        self.controls = definition.controls
        self.presets = {name: dict(values) for name, values in (presets or {}).items()}
        self._definition = definition
        self._checker = Checker(definition, self.presets)
        self._takes_dur = "dur" not in self.controls
        self._keeps_name = isinstance(definition, LoadedDefinition)
        self.__doc__ = self._help()

    def __call__(self, /, *in_order: Any, **controls: Any) -> Synth:
        """Start a synth at the current logical time.

        `note` (60, "c4", "Eb3") stands for `freq`, and `dur` releases it after so many beats.
        `beats` loops a sample at the rate that makes it last so long, whatever the tempo.
        """
        if in_order:
            controls = self._named(in_order, controls)
        dur = controls.pop("dur", None) if self._takes_dur else None
        if dur is not None and not (type(dur) in (float, int) and 0 <= dur < 1e18):
            dur = finite("dur", dur, 0)
        played, beats = None, None
        if self._definition.sample_input:
            played = self._sample(controls)
            if (beats := take_beats(controls)) is not None:
                controls.setdefault("loop", 1)
        values, resources = self._checker.check(controls)
        session = active.current()
        if played or resources:
            with session.preparing():
                graph = self._graph_for(played)
                held = self._checker.bind(session, resources or {}, values)
        else:
            graph, held = self._definition.graph(), None
        loaded = session.synthdefs.get(graph, self._keeps_name)
        synth = Synth(session, self, graph, loaded, entered_group(session), values, held, dur)
        if played:
            synth._play(played, beats)
        if dur is not None:
            self._prepare_release(session)
        session.submit(synth, None)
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

    def compile(self) -> bytes:
        """The bytes of a .scsyndef file."""
        return self._definition.graph().to_bytes()

    def graphs(self) -> list[Graph]:
        """An instrument that plays a sample has a SynthDef for stereo and one for mono."""
        counts = (2, 1) if self._definition.sample_input else (2,)
        return [self._definition.graph(channels) for channels in counts]

    @property
    def __signature__(self) -> inspect.Signature:
        return inspect.Signature(
            [
                inspect.Parameter(name, inspect.Parameter.POSITIONAL_OR_KEYWORD, default=default)
                for name, default in self._defaults().items()
            ]
        )

    def __repr__(self) -> str:
        return f"<Instrument {self.name}({', '.join(self.controls)})>"

    @cached_property
    def _channels_to_fade(self) -> int:
        """0 if it has a gate or a fade of its own, or no `out` to lead its sound away by."""
        if self._definition.sample_input or not self._definition.routing:
            return 0
        graph = self._definition.graph()
        fades_itself = "gate" in graph.controls or FADE in graph.controls
        return 0 if fades_itself else graph.output_widths.get(AUDIO_RATE, 0)

    def _prepare_release(self, session: Session) -> None:
        if self._channels_to_fade:
            session.synthdefs.get(fader(self._channels_to_fade))

    def _defaults(self) -> dict[str, Any]:
        """Other people's controls can have names that Python's arguments cannot."""
        return {
            name: None if name == self._definition.sample_input else control.default
            for name, control in self.controls.items()
            if name.isidentifier() and not iskeyword(name)
        }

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
        if not isinstance(given, AudioInput):
            return as_sample(given)
        if not self._definition.layers.IS_OPTIONAL:
            raise ControlError(
                f"{self.name} must analyse a sound before it plays it, so it cannot take the "
                "audio input. stretcher, vocoder, wsola and granulator can"
            )
        return given

    def _help(self) -> str:
        return "\n\n".join(filter(None, [self._definition.doc, self._control_table()]))

    def _control_table(self) -> str:
        width = max(map(len, self.controls), default=0)
        rows = [
            f"    {name:<{width}}  "
            + (
                "a Sample, Audio or path"
                if name == self._definition.sample_input
                else control.describe()
            )
            for name, control in self.controls.items()
        ]
        presets = [f"Presets: {', '.join(self.presets)}"] if self.presets else []
        return "\n".join(["Controls (default, range):", *rows, *presets])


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
    writes its own output, and gets neither.
    """
    if function is None:
        return lambda function: defsynth(function, name=name)
    if not callable(function):
        raise GraphError(f"defsynth needs a function, not {function!r}")
    definition = FunctionDefinition(function, name or getattr(function, "__name__", "synth"))
    graph = definition.graph()
    # Sent now, so that the first note need not wait. If it fails, that note will say why.
    if not active.rendering() and (session := active.existing()):
        with suppress(ToolkitError):
            session.synthdefs.get(graph)
    return Instrument(definition)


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
