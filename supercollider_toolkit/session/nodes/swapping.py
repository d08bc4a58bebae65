"""Defining an instrument or an effect, and carrying what it plays over to a new definition."""

import itertools
from collections.abc import Callable
from contextlib import nullcontext, suppress
from typing import TYPE_CHECKING, Any, TypeVar
from weakref import WeakValueDictionary

from ...engine import wire
from ...errors import GraphError, ToolkitError
from ...graph.controls import FADE, FADE_IN, HIDDEN, Control
from ...graph.definition import FunctionDefinition
from .. import active
from ..core.resources import Loaded
from ..sounds.synthdefs import Blueprint, Origin
from .synth import Synth

if TYPE_CHECKING:
    from ..base import Session

CROSSFADE_SECONDS = 0.15

_Kind = TypeVar("_Kind", bound=Blueprint)


_serials = itertools.count()
_latest: WeakValueDictionary[object, Blueprint] = WeakValueDictionary()


def define(
    kind: type[_Kind],
    definition: Callable[[Callable[..., Any], str], FunctionDefinition],
    function: Callable[..., Any],
    name: str | None,
) -> _Kind:
    if not callable(function):
        raise GraphError(f"An {kind.__name__.lower()} is made from a function, not {function!r}")
    session = active.existing()
    with session.preparing() if session else nullcontext():
        made = definition(function, name or getattr(function, "__name__", "<function>"))
        made.graph()  # which settles its controls
        blueprint = kind(made)
        if not made.name.startswith("<"):
            family = (kind, getattr(function, "__module__", None), made.name)
            code = getattr(function, "__code__", None)
            blueprint._origin = Origin(family, next(_serials), code)
            if earlier := _latest.get(family):
                earlier._is_superseded = True
            _latest[family] = blueprint
        if session:
            # Sent now, so that the first note need not wait. If it fails, that note will say why.
            with suppress(ToolkitError):
                _introduce(session, blueprint)
    return blueprint


def _introduce(session: "Session", blueprint: Blueprint) -> None:
    origin = blueprint._origin
    if origin:
        session.versions[origin.family] = blueprint
    if origin or not active.rendering():
        loaded = session.synthdefs.get(blueprint._definition.graph())
        blueprint._prepare_release(session)
        if origin and not blueprint._definition.sample_input:
            session.submit(None, _swap_all, session, blueprint, loaded)


def _swap_all(session: "Session", blueprint: Blueprint, loaded: Loaded) -> None:
    new = blueprint._origin
    assert new
    waiting = [
        synth
        for _, call, _, synth, action, _ in session._timeline
        if synth and not action and call < session._call
    ]
    for synth in [*session.stage.synths(), *waiting]:
        old = synth.instrument._origin
        if old and old.family == new.family and old.serial < new.serial and not synth._follower:
            session.run_in_turn(synth, _swap, synth, blueprint, loaded)


def _swap(synth: Synth, blueprint: Blueprint, loaded: Loaded) -> None:
    """A hit that is dying away is left to it: struck again, it would be off the beat."""
    is_sounding = synth._waiting is None
    if synth._ended or (is_sounding and not synth._is_held()):
        return
    session, old_node, old_graph = synth._session, synth.id, synth._graph
    is_the_same = synth._loaded is loaded
    synth.instrument, synth._loaded = blueprint, loaded
    synth._graph = graph = blueprint._definition.graph()
    if is_the_same:
        return
    synth._cancel_ramps([name for name in synth._ramps if name not in blueprint.controls])
    synth._values = {
        name: kept
        for name, value in synth._values.items()
        if (kept := _carried(name, value, blueprint.controls.get(name))) is not None
    }
    if not is_sounding:
        return
    if (name := blueprint._definition.tempo_input) and name not in synth._values:
        synth._follow_tempo(name)
    del session.nodes[old_node]
    synth.id = session.node_ids.take()
    session.nodes[synth.id] = synth
    values = synth._values_at(session.time)
    if FADE_IN in graph.controls:
        values[FADE_IN] = CROSSFADE_SECONDS
    if FADE in old_graph.controls:
        ending = wire.set_controls(old_node, {FADE: CROSSFADE_SECONDS})
    elif "gate" in old_graph.controls and old_graph.ends_itself:
        ending = wire.set_controls(old_node, {"gate": 0.0})
    else:
        ending = wire.element("/n_free", old_node)
    # If the old one has ended and we have not heard, there is no place for the new one either.
    start = wire.new_synth(loaded.name, synth.id, wire.AFTER, old_node, values)
    session.emit(wire.quietly(start + ending))
    synth._started_at = session.time
    session.sent_ahead(synth, is_start=True)


def _carried(name: str, value: wire.Value, control: Control | None) -> wire.Value | None:
    """A value as the new control can hold it."""
    if control is None:
        return value if name.startswith(HIDDEN) else None
    if isinstance(value, wire.Following):
        return value
    if isinstance(control.default, tuple):
        return value if isinstance(value, tuple) and len(value) == len(control.default) else None
    return float(min(max(value, control.low), control.high)) if isinstance(value, float) else None
