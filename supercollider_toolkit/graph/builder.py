"""Compiling a Python function to a SynthDef with supriya."""

import math
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import Any

from supriya.ugens import UGen, UGenOperable
from supriya.ugens.core import SynthDefError as SupriyaError

from .. import ugens as ug
from ..errors import GraphError
from ..runtime.stacks import slow_work
from ..ugens.makers import Signal, at_audio_rate, is_multichannel
from ..ugens.scope import GraphBuilder, current_builder
from ..ugens.signals import as_signal
from .controls import FADE, FADE_IN, Control
from .graph_errors import with_hints
from .ordering import ordered
from .scsyndef import Graph, assemble, one_synthdef, parse

_PAN_SMOOTHING = 0.02

# supriya keeps the graph under construction in one list for all threads.
_building = threading.RLock()


_Body = Callable[[dict[str, Signal]], object]


def build(name: str, controls: Mapping[str, Control], body: _Body) -> Graph:
    """Compile the UGens that `body` makes from the controls' signals."""
    return collect(name, controls, body)()


@slow_work
def collect(name: str, controls: Mapping[str, Control], body: _Body) -> Callable[[], Graph]:
    """Run `body`, and return the function that compiles what it made."""
    builder = GraphBuilder()
    with _inside(builder, name):
        builder.controls = {
            key: as_signal(builder.add_parameter(name=key, value=each.default, rate=each.rate))
            for key, each in controls.items()
        }
        with with_hints():
            body(builder.controls)
    return partial(_compiled, builder, name)


@slow_work
def _compiled(builder: GraphBuilder, name: str) -> Graph:
    with _inside(builder, name):
        body = assemble(*ordered(builder))
    return parse(one_synthdef(name, body), name)[0]


@contextmanager
def _inside(builder: GraphBuilder, name: str) -> Iterator[None]:
    try:
        with _building, builder:
            yield
    except SupriyaError as error:
        hint = ". Make every UGen inside the synth's function" if "scope" in str(error) else ""
        raise GraphError(f"{name} cannot be built: {error}{hint}") from error
    except OverflowError as error:
        raise GraphError(f"{name} holds a number too large for the server") from error


def output_channels(name: str, result: object) -> list[Signal]:
    """What a synth function returned, as a flat list. Empty if it wrote its own output."""
    if hasattr(result, "tolist"):
        result = result.tolist()
    if result is None or (isinstance(result, UGen) and not len(result)):
        return []
    channels: list[Signal] = list(result) if is_multichannel(result) else [result]  # type: ignore[call-overload]
    if len(channels) == 1 and is_multichannel(channels[0]):
        return output_channels(name, channels[0])
    channels = [item for item in channels if not (isinstance(item, UGen) and not len(item))]
    for channel in channels:
        if is_multichannel(channel):
            raise GraphError(
                f"{name} returns channels within channels. Sum the voices with ug.Mix(...)"
            )
        if not isinstance(channel, UGenOperable | int | float):
            raise GraphError(f"{name} must return a signal or a list of signals, not {channel!r}")
    return channels


def opened_first(gate: Signal, released: Signal) -> Signal:
    """A gate that opens even if, after a stall, the start and the release run together."""
    return ug.Select.kr(ug.Impulse.kr(0) * released, [gate, 1])


def fade_out(seconds: Signal, trigger: Signal) -> Signal:
    """An envelope from 1 to 0, which then frees the synth."""
    # scsynth 3.14 ends a segment a block short of its level, so a step finishes the way down.
    envelope = ug.Envelope([1, 0, 0], [seconds, 2.5 * ug.ControlDur.ir()], ["sine", "step"])
    return ug.EnvGen.kr(envelope, trigger, done_action=2)


def is_building() -> bool:
    return current_builder() is not None


def ugens_so_far() -> list[UGen]:
    """The UGens of the graph that is being built."""
    builder = current_builder()
    return list(builder.ugens) if builder else []


def named_controls() -> dict[str, Control]:
    """The controls that the graph under way has declared with `ug.NamedControl`."""
    builder = current_builder()
    named: dict[str, Any] = builder.named_controls if builder else {}
    return {name: Control(default, rate=rate) for name, (default, rate) in named.items()}


def write_output(
    channels: list[Signal],
    bus: Signal,
    pan: Signal | None,
    hidden: Mapping[str, Signal],
    is_timed: bool = True,
) -> None:
    """Pan and send the channels. Setting FADE to some seconds fades out and frees the synth.

    What `is_timed` is delayed to the sample on which the synth was meant to start.
    """
    risen = ug.Line.kr(0, 1, hidden[FADE_IN]).max(hidden[FADE_IN] <= 0)
    level = fade_out(hidden[FADE], hidden[FADE]) * risen.s_curve()
    channels = at_audio_rate(channels)
    if len(channels) == 1:
        channels *= 2
    if len(channels) == 2 and pan is not None:
        # A balance that leaves the near side at unity; Balance2 is 3 dB down at the centre.
        pan = ug.Lag.kr(pan.clip2(1), _PAN_SMOOTHING)
        gains = [(side.min(1) * (math.pi / 2)).sin() * level for side in (1 - pan, 1 + pan)]
    else:
        gains = [level] * len(channels)
    writer = ug.OffsetOut if is_timed else ug.Out
    writer.ar(bus, [channel * gain for channel, gain in zip(channels, gains, strict=True)])
