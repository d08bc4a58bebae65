"""The effect units that events play through: sharing them, and keeping their number down.

A unit's values never change, so a note that rings keeps its own. Events with equal values share a
unit. If that would take more units than a server can run, events with near values share one too.
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real
from pathlib import PurePath
from typing import Any, NamedTuple, TypeAlias

from ....graph.controls import Choice, Input
from ....runtime.handles import impl, unwrap
from ...base import BaseSession
from ...nodes.inserts import Insert
from ...nodes.synthdesc import SynthDesc
from ...sounds.effect import Effect
from ...sounds.places import Place
from ...sounds.versions import to_play
from ..scheduler import LoopScheduler


class _Kind(NamedTuple):
    """How many units a session's cycles may use, and the seconds that one is taken to ring.

    As many again may be ringing out.
    """

    most: float
    tail: float


# A filter or the like is cheap, but takes two of about 1,000 buses from the start of its cycle on.
_SHORT = _Kind(most=160, tail=0.5)
# Counted in reverbs, each of which takes about 1 % of a core.
_LONG = _Kind(most=16, tail=4.0)
_UGENS_IN_A_REVERB, _LIGHTEST = 560, 1 / 4
_WITH_MEMORY = ("DelayN", "DelayL", "DelayC", "Comb", "Allpass", "Verb", "Buf", "FFT", "Conv")
# Left for the loops and the `with` blocks that are yet to come.
_SPARE_BUSES = 32
# Into how many steps the span of a control's values is cut, the finest first.
_STEPS = (256, 128, 64, 48, 32, 24, 16, 12, 10, 8, 6, 5, 4, 3, 2, 1)
# A unit stays open so long after its cycle, for the next one to take it over.
_GRACE_SECONDS = 0.5
# Of more short units than this, one that a single note plays through is not kept.
_MOST_KEPT = 8

Settings: TypeAlias = Mapping[str, Any]
KeyMaker: TypeAlias = Callable[[int, Settings], Hashable]


@dataclass(slots=True)
class Request:
    """A note's beat, its settings for each effect from the last to the first, and its place."""

    beat: float
    settings: Sequence[Settings]
    place: Place


@dataclass(eq=False)
class _Unit:
    """`level` is its effect's place in the chain, from the last."""

    insert: Insert
    place: Place
    level: int
    settings: Settings
    weight: float
    closes_at: float = -math.inf
    # The second by which it is taken to have ended.
    ends: float = math.inf


class Use:
    """One cycle's hold on its units, from one beat to another."""

    def __init__(self, session: BaseSession, start: float, end: float) -> None:
        self.session, self.start = session, start
        self.kept_until = end + _GRACE_SECONDS * session.tempo.bpm_at(end) / 60
        # The beat on which it lets go of each.
        self.held: dict[Insert, float] = {}

    def take(self, insert: Insert) -> bool:
        """Hold a unit, unless it is too late for that."""
        with self.session.lock:
            if not insert.is_closed:
                insert.hold(self)
                self.held.setdefault(insert, self.start)
            return not insert.is_closed

    def end(self) -> None:
        for insert, beat in self.held.items():
            with self.session.at(beat):
                insert.submit_let_go(self)


@dataclass(eq=False)
class _Pool:
    """The units for some `levels` of one chain of effects, in one loop or other place."""

    effects: Sequence[Effect]
    levels: range
    kind: _Kind
    units: list[_Unit] = field(default_factory=list)
    # The weight of the units that its last cycle played through.
    last_used: float = 0

    def __post_init__(self) -> None:
        self.descs = [to_play(impl(each)) for each in self.effects]
        sizes = [len(desc.definition.graph().units) / _UGENS_IN_A_REVERB for desc in self.descs]
        self.weights = [max(size, _LIGHTEST) if self.kind is _LONG else 1 for size in sizes]

    @property
    def weight(self) -> float:
        return sum(unit.weight for unit in self.units)

    def serve(self, use: Use, requests: Sequence[Request], share: float) -> bool:
        """Move each request into its units, within a `share`. False if it had to round."""
        units = [each for each in self.units if each.closes_at > use.start]
        units = [each for each in units if not each.insert.is_closed]
        # However small its share is, it has room for a new value while its last one rings.
        share = max(share, sum(self.weights[each] for each in self.levels)) + 1e-6
        room, spare = 2 * max(share, self.last_used) - self.weight, _spare_units(use.session)

        def fits(key_of: KeyMaker) -> bool:
            used, new = self._needed(requests, units, key_of)
            return sum(used) <= share and (not new or (sum(new) <= room and len(new) <= spare))

        key_of: KeyMaker = _exact_key
        if not (is_exact := fits(key_of)):
            spans = self._spans(requests, units)
            roundings = [_rounding(spans, steps) for steps in _STEPS]
            key_of = roundings[bisect_left(roundings[:-1], True, key=fits)]
            is_exact = not spans
        self._assign(use, requests, _by_key(units, key_of), key_of)
        return is_exact

    def _needed(
        self, requests: Sequence[Request], units: list[_Unit], key_of: KeyMaker
    ) -> tuple[list[float], list[float]]:
        """The weights of the units that they would play through, and of the new ones among them."""
        known, used = _by_key(units, key_of), {}
        for request in requests:
            outside: Hashable = request.place.node
            for level in self.levels:
                key = (outside, level, key_of(level, request.settings[level]))
                used[key] = self.weights[level]
                outside = unit.place.node if (unit := known.get(key)) else key
        return list(used.values()), [weight for key, weight in used.items() if key not in known]

    def _assign(
        self, use: Use, requests: Sequence[Request], known: dict[Hashable, _Unit], key_of: KeyMaker
    ) -> None:
        beats: dict[_Unit, list[float]] = {}
        for request in requests:
            for level in self.levels:
                key = (request.place.node, level, key_of(level, request.settings[level]))
                unit = known.get(key)
                if not (unit and (unit in beats or use.take(unit.insert))):
                    unit = known[key] = self._new_unit(use, request, level)
                beats.setdefault(unit, []).append(request.beat)
                request.place = unit.place
        self.last_used = sum(unit.weight for unit in beats)
        keeps_all = self.kind is _LONG or len(beats) <= _MOST_KEPT
        for unit, played in beats.items():
            until = use.kept_until if keeps_all or len(played) > 1 else played[0]
            use.held[unit.insert], unit.closes_at = until, max(until, unit.closes_at)
            unit.ends = use.session.tempo.seconds_at(unit.closes_at) + self.kind.tail

    def _new_unit(self, use: Use, request: Request, level: int) -> _Unit:
        settings = request.settings[level]
        with use.session.at(request.beat):
            insert = impl(self.effects[level](**settings)).start_unit(request.place, use)
        use.held[insert] = use.start
        unit = _Unit(insert, request.place.inside(insert), level, settings, self.weights[level])
        unit.ends = use.session.tempo.seconds_at(use.start)
        self.units.append(unit)
        return unit

    def _spans(self, requests: Sequence[Request], units: list[_Unit]) -> "_Spans":
        """The lowest and highest value of each control that varies, and may be rounded."""
        seen: dict[tuple[int, str], list[Any]] = {}
        given = [(level, each.settings[level]) for each in requests for level in self.levels]
        for level, settings in [*given, *((each.level, each.settings) for each in units)]:
            for name, value in settings.items():
                seen.setdefault((level, name), []).append(value)
        spans: _Spans = {}
        for (level, name), values in seen.items():
            desc = self.descs[level]
            control = desc.controls.get(name)
            if (
                not control
                or isinstance(control, Choice | Input)
                or name == desc.definition.routing
            ):
                continue
            if all(isinstance(each, float | int) and math.isfinite(each) for each in values):
                low, high = min(values), max(values)
                warp = math.log if control.curve == "exp" and low > 0 else float
                if warp(low) < warp(high):
                    spans[level, name] = (warp, warp(low), warp(high))
        return spans


class EffectPools:
    """A session's pools, which share out its room between them."""

    def __init__(self) -> None:
        self._pools: dict[Hashable, _Pool] = {}
        self._has_warned = False

    def serve(self, use: Use, effects: Sequence[Effect], requests: Sequence[Request]) -> None:
        """Move each request, all of one place, into a unit of each effect, from the last."""
        descs, node = tuple(to_play(impl(each)) for each in effects), requests[0].place.node
        # Each unit around a reverb needs a reverb of its own, so those count with it.
        inmost = max((at + 1 for at, desc in enumerate(descs) if _has_memory(desc)), default=0)
        for kind, levels in ((_LONG, range(inmost)), (_SHORT, range(inmost, len(descs)))):
            if not levels:
                continue
            key = (node, descs, kind)
            pool = self._pools.get(key) or _Pool(effects, levels, kind)
            is_exact = pool.serve(use, requests, self._share_of(pool, use))
            self._pools[key] = pool
            if not (is_exact or self._has_warned):
                self._has_warned = True
                use.session.timeline.warn(
                    f"The events have more settings of {descs[levels[-1]].name} than there can be "
                    "effects at once, so those with near values share one. For a sweep, "
                    "`with sc.fx(...)` and sc.lfo take a single effect"
                )

    def _share_of(self, pool: _Pool, use: Use) -> float:
        """An equal part, or half of what the other pools leave if that is more."""
        session, most = use.session, pool.kind.most
        now, is_live = session.tempo.seconds_at(use.start), session.timeline.is_live
        others = []
        for key, each in list(self._pools.items()):
            each.units = [
                unit
                for unit in each.units
                if unit.ends > now or (is_live and not unit.insert.is_gone)
            ]
            if not each.units:
                self._pools.pop(key, None)
            elif each is not pool and each.kind is pool.kind:
                others.append(each.weight)
        equal = most / max(len(others) + 1, len(session.part(LoopScheduler).runs))
        return max(equal, (most - sum(others)) / 2)


_Spans: TypeAlias = dict[tuple[int, str], tuple[Callable[[float], float], float, float]]


def _spare_units(session: BaseSession) -> float:
    """How many more there are buses for. A server that is shared may leave us few."""
    if not session.timeline.is_live:
        return math.inf
    buses = session.resources.audio_buses
    return (len(buses.numbers) - len(buses.taken()) - _SPARE_BUSES) / 2


def _has_memory(desc: SynthDesc) -> bool:
    """Whether it can ring on, as a reverb or a delay does."""
    names = desc.definition.graph().ugen_names
    return any(part in name for name in names for part in _WITH_MEMORY)


def _by_key(units: list[_Unit], key_of: KeyMaker) -> dict[Hashable, _Unit]:
    return {
        (each.insert.outside, each.level, key_of(each.level, each.settings)): each for each in units
    }


def _identity(value: Any) -> Hashable:
    if isinstance(value, float | int | str | PurePath):
        return value
    if isinstance(value, Real):
        return float(value)
    return tuple(map(_identity, value)) if type(value) is tuple else ("id", id(unwrap(value)))


def _exact_key(level: int, settings: Settings) -> Hashable:
    return frozenset([(name, _identity(value)) for name, value in settings.items()])


def _rounding(spans: _Spans, steps: int) -> KeyMaker:
    def step_of(level: int, name: str, value: Any) -> Hashable:
        if not (span := spans.get((level, name))):
            return _identity(value)
        warp, low, high = span
        return min(int((warp(value) - low) / (high - low) * steps), steps - 1)

    return lambda level, settings: frozenset(
        [(name, step_of(level, name, value)) for name, value in settings.items()]
    )
