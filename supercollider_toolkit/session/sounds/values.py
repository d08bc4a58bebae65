"""Checking new values for a synth's controls, and scheduling the change."""

from collections.abc import Mapping
from typing import Any

from ...engine.wire import Value
from ...errors import ControlError, finite, warn_each_time
from ...graph.definition import Definition
from ..base import BaseSession
from ..nodes.checker import ControlSource
from ..nodes.ramps import load_ramp
from ..nodes.synth import SynthNode
from ..nodes.synthdesc import SynthDesc


def ctl(
    session: BaseSession,
    synth: SynthNode,
    desc: SynthDesc,
    over: float,
    controls: Mapping[str, Any],
    quiet: bool = False,
) -> None:
    """Set controls at the caller's logical time, at once or along a ramp of `over` beats."""
    values, sources = desc.checker.check(controls)
    held = bind(session, desc, sources, values) if sources else None
    if over:
        over = session.logical_time.scaled(finite("over", over, 0))
        check_rampable(desc, values, held)
        load_ramp(session.resources)
        return session.submit(synth, synth.ramp, values, over, quiet)
    if synth.playhead and "position" in values:
        synth.playhead.fetch_early(values["position"])
    session.submit(synth, synth.set, values, held, quiet)


def warn_of_over(definition: Definition) -> None:
    if "over" in definition.controls:
        warn_each_time(
            f"{definition.name} has a control named 'over', which ctl takes for the length of a "
            "ramp. To change it with ctl, rename it"
        )


def checked(
    session: BaseSession, desc: SynthDesc, controls: Mapping[str, Any]
) -> tuple[dict[str, Value], dict[str, object]]:
    """What to send for these controls, and what the synth must keep alive for them."""
    values, sources = desc.checker.check(controls)
    return values, bind(session, desc, sources or {}, values)


def bind(
    session: BaseSession,
    desc: SynthDesc,
    sources: Mapping[str, ControlSource],
    values: dict[str, Value],
) -> dict[str, object]:
    """Add the sources' numbers to `values`, and return what must be kept alive."""
    held = {}
    for name, source in sources.items():
        values[name], held[name] = source.as_value(session, desc.definition, name)
    return held


def check_rampable(
    desc: SynthDesc, values: Mapping[str, Value], held: Mapping[str, object] | None
) -> None:
    for name, value in values.items():
        rate = desc.controls[name].rate
        if name in (held or ()) or isinstance(value, tuple) or rate in ("trigger", "scalar"):
            raise ControlError(f"{name} cannot ramp: only a single, continuous number can")
