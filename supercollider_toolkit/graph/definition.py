"""Synth definitions: an instrument's controls and its compiled graphs."""

import inspect
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Self, cast

from ..errors import ControlError, GraphError
from ..runtime.stacks import slow_work
from .captures import capture_too, capturing
from .compiled import compiled
from .controls import BEAT, FADE, FADE_IN, HIDDEN, RELEASED, Beat, Control, Tempo
from .samples.input_ring import RING_CONTROLS, RingPlayhead
from .samples.layers import Layers, Plain
from .samples.playhead import Playhead, SampleInput
from .scsyndef import Graph
from .side_inputs import SideInput, heard_on

_ROUTING = ("out", "out_bus")
_ADDED = {"out": Control(0, 0), "pan": Control(0, -1, 1)}


class Definition:
    """A named set of controls and the graph that they drive."""

    def __init__(self, name: str, doc: str, controls: Mapping[str, Control]) -> None:
        self.name = name
        self.doc = doc
        self.controls = dict(controls)
        self.sample_input: str | None = None
        self.tempo_input: str | None = None
        self.layers: type[Layers] = Plain
        # For each variant, the value of every control that any of them changes.
        self.variants: dict[str, dict[str, float | tuple[float, ...]]] = {}
        self._graphs: dict[tuple[int, bool], Graph] = {}

    @property
    def routing(self) -> str | None:
        """The control that holds the output bus."""
        return next((name for name in _ROUTING if name in self.controls), None)

    def graph(self, channels: int = 2, on_ring: bool = False) -> Graph:
        """The graph for a sample or input of so many channels. With no sample there is only one."""
        return self._graphs[channels, on_ring]


class LoadedDefinition(Definition):
    """A SynthDef that was compiled elsewhere."""

    def __init__(self, graph: Graph, source: str) -> None:
        controls = _controls_of(graph, graph.defaults)
        super().__init__(graph.name, f"From {source}.", controls)
        self._graphs[2, False] = graph
        variants = {name: _controls_of(graph, values) for name, values in graph.variants.items()}
        varied = [
            key for key in controls if any(each[key] != controls[key] for each in variants.values())
        ]
        self.variants = {
            name: {key: cast(Any, each[key].default) for key in varied}
            for name, each in variants.items()
        }


def _controls_of(graph: Graph, values: tuple[float, ...]) -> dict[str, Control]:
    values = tuple(value if abs(value) < 1e38 else 0 for value in values)
    return {
        name: Control(values[graph.indices[name] :][: len(defaults)])
        for name, defaults in graph.controls.items()
        if not name.startswith(HIDDEN)
    }


class FunctionDefinition(Definition):
    """A function from controls to a signal. It is compiled when its graph is first asked for."""

    # How many of the function's first arguments are signals, not controls.
    INPUTS = 0

    def __init__(self, function: Callable[..., Any], name: str) -> None:
        super().__init__(name, inspect.getdoc(function) or "", {})
        self._function = function
        self._parameters = dict(list(inspect.signature(function).parameters.items())[self.INPUTS :])
        self._hidden = {FADE: Control(0), FADE_IN: Control(0, rate="scalar")}
        for key, parameter in self._parameters.items():
            if isinstance(parameter.default, SampleInput):
                self.sample_input, self.layers = key, parameter.default.layers
                self._hidden |= parameter.default.hidden_controls()
            if isinstance(parameter.default, Tempo):
                self.tempo_input = key
            if isinstance(parameter.default, Beat):
                self._hidden[BEAT] = parameter.default
            else:
                self.controls[key] = self._declared(parameter)
        # Those that the function declares, as arguments or with `ug.NamedControl`.
        self._own = dict(self.controls)
        if not self.routing:
            self.controls["out"] = _ADDED["out"]
        self.controls.setdefault("pan", _ADDED["pan"])

    def graph(self, channels: int = 2, on_ring: bool = False) -> Graph:
        if (channels, on_ring) not in self._graphs:
            self._graphs[channels, on_ring] = self._obtain(channels, on_ring)
        return self._graphs[channels, on_ring]

    def _obtain(self, channels: int, on_ring: bool) -> Graph:
        return self.build(channels, on_ring)

    def _graph_name(self, channels: int, on_ring: bool) -> str:
        width = {1: "_mono", 2: ""}.get(channels, f"_{channels}ch")
        return self.name + "_input" * on_ring + width

    def _declared(self, parameter: inspect.Parameter) -> Control:
        default = parameter.default
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            raise GraphError(f"{self.name} cannot take {parameter}: each control needs a name")
        if parameter.name.startswith(HIDDEN):
            raise GraphError(f"{self.name}: names that begin with {HIDDEN} are the toolkit's")
        if isinstance(default, Control):
            return default
        if default is parameter.empty or isinstance(default, SampleInput):
            return Control(0)
        try:
            return Control(default)
        except ControlError:
            raise GraphError(
                f"{self.name}: the default of {parameter.name!r} must be a finite number, "
                f"a list of them or a Control, not {default!r}"
            ) from None

    def _take_named(self, found: Mapping[str, Control]) -> None:
        if any(name.startswith(HIDDEN) for name in found):
            raise GraphError(f"{self.name}: names that begin with {HIDDEN} are the toolkit's")
        self._own |= found
        if "out_bus" in found and "out" not in self._own:
            self.controls.pop("out", None)
        self.controls = self._own | {k: v for k, v in self.controls.items() if k not in self._own}

    def _declares(self, control: str) -> bool:
        return control in self._own

    def _playhead(
        self, name: str, channels: int, on_ring: bool, signals: dict[str, Any]
    ) -> Playhead:
        return (RingPlayhead if on_ring else Playhead)(name, self.layers, channels, signals)

    def _call(self, by_position: list[Any], by_name: dict[str, Any], *inputs: Any) -> list[Any]:
        from .builder import output_channels

        return output_channels(self.name, self._function(*inputs, *by_position, **by_name))

    def _sound(self, call: Callable[..., list[Any]], signals: dict[str, Any]) -> bool:
        """Write what the function returns. False if that is nothing."""
        if result := call():
            self._write(result, signals)
        return bool(result)

    def _write(self, result: list[Any], signals: dict[str, Any]) -> None:
        from .builder import write_output

        pan = None if self._declares("pan") else signals["pan"]
        write_output(result, signals[self.routing or "out"], pan, signals, not self.INPUTS)

    @slow_work
    @capturing
    def build(self, channels: int, on_ring: bool) -> Graph:
        from . import builder  # it imports supriya, which takes a second

        capture_too(x for each in self.controls.values() for x in getattr(each, "_captures", ()))
        faded = False
        named: dict[str, Control] = {}

        def body(signals: dict[str, Any]) -> None:
            nonlocal faded
            if RELEASED in signals:
                signals["gate"] = builder.opened_first(signals["gate"], signals[RELEASED])
            arguments = {
                key: signals[BEAT if isinstance(parameter.default, Beat) else key]
                for key, parameter in self._parameters.items()
            }
            for key in arguments:
                if isinstance(self.controls.get(key), SideInput):
                    arguments[key] = heard_on(signals[key])
            if self.sample_input:
                playhead = self._playhead(self.sample_input, channels, on_ring, signals)
                arguments |= {self.sample_input: playhead, "rate": playhead.rate}
            by_position = [
                arguments.pop(key)
                for key, parameter in self._parameters.items()
                if parameter.kind is parameter.POSITIONAL_ONLY
            ]
            faded = self._sound(partial(self._call, by_position, arguments), signals)
            named.update(builder.named_controls())

        gate = self.controls.get("gate")
        is_gated = gate and gate.rate == "control" and isinstance(gate.default, float)
        guard = {RELEASED: Control(0)} if is_gated else {}
        hidden = self._hidden | guard | (RING_CONTROLS if on_ring else {})
        finish = builder.collect(self._graph_name(channels, on_ring), self.controls | hidden, body)
        if found := {key: each for key, each in named.items() if key not in self._own}:
            # They can be its gate, its pan or its routing, so it is built again with them known.
            self._take_named(found)
            return self.build(channels, on_ring)
        if faded:
            return finish()
        # The function writes its own output, so the added controls would do nothing.
        self.controls = dict(self._own)
        graph = builder.build(self.name, self.controls | guard, body)
        if not graph.output_widths and not _has_effects(graph):
            raise GraphError(f"{self.name} makes no sound: return its signal")
        return graph


class BuiltinDefinition(FunctionDefinition):
    """A built-in definition, whose usual graphs are loaded ready compiled."""

    _is_internal = False

    def internal(self) -> Self:
        """Mark it as one that only a session has a use for."""
        self._is_internal = True
        return self

    def file_stem(self, channels: int, on_ring: bool) -> str:
        """Its file's name. Graphs for the audio input are internal: they need our recorder."""
        return "internal/" * (on_ring or self._is_internal) + self._graph_name(channels, on_ring)

    def _obtain(self, channels: int, on_ring: bool) -> Graph:
        return compiled(self.file_stem(channels, on_ring), lambda: self.build(channels, on_ring))


def _has_effects(graph: Graph) -> bool:
    """Whether a graph with no output does something else: writes, sends, frees or seeds."""
    marks = ("Wr", "wr", "Record", "Send", "Out", "Poll", "poll", "Free", "Pause", "Seed", "SetBuf")
    return any(
        mark in name for name in graph.ugen_names for mark in marks if not name.startswith("FreeV")
    )
