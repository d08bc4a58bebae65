"""sclang's `Env`. It is supriya's envelope too, and takes the keywords of both."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self

import supriya.ugens as stock
from supriya.enums import EnvelopeShape

from ..errors import GraphError, listed
from .envelope_values import (
    EnvelopeArray,
    as_list,
    by_channel,
    checked_curve,
    cycled,
    plain,
    shape_and_curvature,
    shown,
)
from .expansion import make
from .keyword_aliases import also_named
from .makers import constant, is_multichannel, transposed
from .signals import Channels, Signal, as_signal

_NO_NODE = -99
_TIMES = {"attack_time": "attackTime", "release_time": "releaseTime"}
_NODES = {"release_node": "releaseNode", "loop_node": "loopNode"}
_ADSR = {"decay_time": "decayTime", "sustain": "sustainLevel", "peak": "peakLevel", **_TIMES}
_PLAYING = {"done_action": "doneAction", "time_scale": "timeScale"}
_PLAYING |= {"level_scale": "levelScale", "level_bias": "levelBias"}


class _Circle:
    """sclang has both `Env.circle(levels, times)` and `envelope.circle(time)`."""

    def __get__(self, envelope: Any, kind: Any) -> Callable[..., Any]:
        return kind._circle_of if envelope is None else envelope._circled  # type: ignore[no-any-return]  # noqa: SLF001


class BreakpointEnvelope(stock.Envelope):
    """Levels, the seconds between them and the curves that join them.

    >>> Env([0, 1, 0], [0.01, 2], "sine").kr(doneAction=2)
    >>> Env.asr(0.01, 1, 0.5).ar(2, gate)

    A curve is a number or a name. A list in place of a level, a time or a curve makes a channel
    for each of its items.
    """

    @also_named(amplitudes="levels", durations="times", curves="curve", **_NODES)
    def __init__(
        self,
        levels: Sequence[Any] = (0, 1, 0),
        times: Any = (1, 1),
        curve: Any = "lin",
        releaseNode: Any = None,
        loopNode: Any = None,
        offset: Any = 0.0,
    ) -> None:
        values = [plain(level) for level in as_list(levels)]
        if len(values) < 2:
            raise GraphError(f"An envelope needs at least two levels, not {levels!r}")
        count = len(values) - 1
        self._initial_amplitude, self._amplitudes = values[0], tuple(values[1:])
        self._durations = tuple(map(plain, cycled(times, count)))
        self._curves = tuple(map(checked_curve, cycled(curve, count)))
        self._envelope_segments = tuple(
            zip(self._amplitudes, self._durations, self._curves, strict=True)
        )
        self._release_node, self._loop_node, self._offset = releaseNode, loopNode, offset
        self._way_back: tuple[Any, Any] | None = None

    def __repr__(self) -> str:
        parts = [shown(list(row)) for row in (self.amplitudes, self.durations, self.curves)]
        nodes = {"release_node": self.release_node, "loop_node": self.loop_node}
        parts += [f"{name}={node}" for name, node in nodes.items() if node is not None]
        return f"Envelope({', '.join(parts)})"

    @classmethod
    def new(
        cls,
        levels: Sequence[Any] = (0, 1, 0),
        times: Any = (1, 1),
        curve: Any = "lin",
        releaseNode: Any = None,
        loopNode: Any = None,
        offset: Any = 0.0,
    ) -> Self:
        """The same as `Env(...)`."""
        return cls(levels, times, curve, releaseNode, loopNode, offset)

    @classmethod
    @also_named(amplitude="level", **_TIMES)
    def perc(
        cls, attackTime: Any = 0.01, releaseTime: Any = 1.0, level: Any = 1.0, curve: Any = -4.0
    ) -> Self:
        """Up and straight down again."""
        return cls([0, level, 0], [attackTime, releaseTime], curve)

    percussive: Any = perc

    @classmethod
    @also_named(duration="dur", amplitude="level")
    def triangle(cls, dur: Any = 1.0, level: Any = 1.0) -> Self:
        """Up and down in straight lines."""
        return cls([0, level, 0], [as_signal(dur) * 0.5])

    @classmethod
    def sine(cls, dur: Any = 1.0, level: Any = 1.0) -> Self:
        """Up and down in a Hann window."""
        return cls([0, level, 0], [as_signal(dur) * 0.5], "sine")

    @classmethod
    @also_named(sustain_time="sustainTime", **_TIMES)
    def linen(
        cls,
        attackTime: Any = 0.01,
        sustainTime: Any = 1.0,
        releaseTime: Any = 1.0,
        level: Any = 1.0,
        curve: Any = "lin",
    ) -> Self:
        """Up, hold and down, in straight lines."""
        return cls([0, level, level, 0], [attackTime, sustainTime, releaseTime], curve)

    @classmethod
    @also_named(sustain="sustainLevel", **_TIMES)
    def asr(
        cls,
        attackTime: Any = 0.01,
        sustainLevel: Any = 1.0,
        releaseTime: Any = 1.0,
        curve: Any = -4.0,
    ) -> Self:
        """Up, hold while the gate is open, and down."""
        return cls([0, sustainLevel, 0], [attackTime, releaseTime], curve, 1)

    @classmethod
    @also_named(**_ADSR)
    def adsr(
        cls,
        attackTime: Any = 0.01,
        decayTime: Any = 0.3,
        sustainLevel: Any = 0.5,
        releaseTime: Any = 1.0,
        peakLevel: Any = 1.0,
        curve: Any = -4.0,
        bias: Any = 0.0,
    ) -> Self:
        """Up, down to a part of the peak, hold while the gate is open, and down."""
        levels = Channels(0, peakLevel, as_signal(peakLevel) * sustainLevel, 0) + bias
        return cls(levels, [attackTime, decayTime, releaseTime], curve, 2)

    @classmethod
    @also_named(delay_time="delayTime", **_ADSR)
    def dadsr(
        cls,
        delayTime: Any = 0.1,
        attackTime: Any = 0.01,
        decayTime: Any = 0.3,
        sustainLevel: Any = 0.5,
        releaseTime: Any = 1.0,
        peakLevel: Any = 1.0,
        curve: Any = -4.0,
        bias: Any = 0.0,
    ) -> Self:
        """An `adsr` that waits first."""
        levels = Channels(0, 0, peakLevel, as_signal(peakLevel) * sustainLevel, 0) + bias
        return cls(levels, [delayTime, attackTime, decayTime, releaseTime], curve, 3)

    @classmethod
    def cutoff(cls, releaseTime: Any = 0.1, level: Any = 1.0, curve: Any = "lin") -> Self:
        """Hold while the gate is open, and down."""
        end = 1e-5 if checked_curve(curve) is EnvelopeShape.EXPONENTIAL else 0
        return cls([level, end], [releaseTime], curve, 0)

    @classmethod
    @also_named(**_NODES)
    def step(
        cls,
        levels: Sequence[Any] = (0, 1),
        times: Sequence[Any] = (1, 1),
        releaseNode: Any = None,
        loopNode: Any = None,
        offset: Any = 0.0,
    ) -> Self:
        """Each level, held for its time."""
        levels, times = as_list(levels), as_list(times)
        if len(levels) != len(times):
            raise GraphError(f"Env.step got {len(levels)} levels but {len(times)} times")
        return cls([levels[0], *levels], times, "step", releaseNode, loopNode, offset)

    @classmethod
    def xyc(cls, xyc: Iterable[Sequence[Any]]) -> Self:
        """From points of a time, a level and, if it is not straight, the curve to the next."""
        points = [[*as_list(point), "lin"][:3] for point in as_list(xyc)]
        if any(len(point) < 3 for point in points):
            raise GraphError(f"Each point of an envelope needs a time and a level: {xyc!r}")
        if all(constant(as_signal(point[0])) is not None for point in points):
            points.sort(key=lambda point: float(point[0]))
        times, levels, curves = zip(*points, strict=True)
        steps = Channels(*times[1:]) - times[:-1] if len(times) > 1 else ()
        return cls(levels, steps, curves, offset=times[0])

    @classmethod
    def pairs(cls, pairs: Iterable[Sequence[Any]], curve: Any = None) -> Self:
        """From points of a time and a level."""
        points = as_list(pairs)
        curves = cycled(curve, len(points))
        return cls.xyc([[*point, each] for point, each in zip(points, curves, strict=True)])

    @classmethod
    def newClear(cls, numSegments: int = 8, numChannels: int = 1) -> Self:
        """A silent one, whose `asArray()` is the default of a control that takes envelopes."""
        level, time = (0, 1) if numChannels == 1 else ([0] * numChannels, [1] * numChannels)
        return cls([level] * (numSegments + 1), [time])

    circle = _Circle()

    @classmethod
    def _circle_of(cls, levels: Sequence[Any], times: Any, curve: Any = "lin") -> Self:
        """One that goes round for ever. The last time leads back to the first level."""
        times, curves = (cycled(each, len(as_list(levels))) for each in (times, curve))
        return cls(levels, times, curves)._circled(times[-1], curves[-1])  # noqa: SLF001

    def _circled(self, timeFromLastToFirst: Any = 0.0, curve: Any = "lin") -> Self:
        """Make it go round for ever, or while its gate is open, and return it."""
        self._way_back = (timeFromLastToFirst, curve)
        return self

    @property
    def levels(self) -> Signal:
        return Channels(*self.amplitudes)

    @property
    def times(self) -> Signal:
        return Channels(*self.durations)

    @also_named(**_PLAYING)
    def ar(
        self,
        doneAction: Any = 0,
        gate: Any = 1.0,
        timeScale: Any = 1.0,
        levelScale: Any = 1.0,
        levelBias: Any = 0.0,
    ) -> Signal:
        """Play it at audio rate. With `doneAction=2` its end frees the synth."""
        return self._played("ar", gate, levelScale, levelBias, timeScale, doneAction)

    @also_named(**_PLAYING)
    def kr(
        self,
        doneAction: Any = 0,
        gate: Any = 1.0,
        timeScale: Any = 1.0,
        levelScale: Any = 1.0,
        levelBias: Any = 0.0,
    ) -> Signal:
        """Play it at control rate. With `doneAction=2` its end frees the synth."""
        return self._played("kr", gate, levelScale, levelBias, timeScale, doneAction)

    def _played(self, rate: str, *inputs: Any) -> Signal:
        keys = ("gate", "level_scale", "level_bias", "time_scale", "done_action")
        return make(stock.EnvGen, rate, envelope=self, **dict(zip(keys, inputs, strict=True)))

    def range(self, lo: Any = 0.0, hi: Any = 1.0) -> Self:
        """The same shape, from `lo` at its lowest to `hi` at its highest."""
        return self._rescaled("linlin", lo, hi)

    def exprange(self, lo: Any = 0.01, hi: Any = 1.0) -> Self:
        """Like `range`, with its levels in equal ratios."""
        return self._rescaled("linexp", lo, hi)

    def curverange(self, lo: Any = 0.0, hi: Any = 1.0, curve: Any = -4) -> Self:
        """Like `range`, with its levels along a curve."""
        return self._rescaled("lincurve", lo, hi, curve)

    def _rescaled(self, mapping: str, *bounds: Any) -> Self:
        ends = (self.levels.minItem(), self.levels.maxItem())
        if constant(ends[1] - ends[0]) == 0:
            return self._like([bounds[0]] * len(self.levels), self.durations, self.curves)
        levels = [getattr(level, mapping)(*ends, *bounds) for level in self.levels]
        return self._like(levels, self.durations, self.curves)

    def delay(self, delay: Any) -> Self:
        """The same shape, so many seconds later."""
        levels, curves = [self.amplitudes[0], *self.amplitudes], [self.curves[0], *self.curves]
        return self._like(levels, [delay, *self.durations], curves, later=1)

    def blend(self, argAnotherEnv: "BreakpointEnvelope", argBlendFrac: Any = 0.5) -> Self:
        """One between this and another. A curve that has a name is taken as it is."""
        other = argAnotherEnv
        levels = self.levels + (other.levels - self.levels) * argBlendFrac
        times = self.times + (other.times - self.times) * argBlendFrac
        curves = []
        for own, theirs in zip(self.curves, cycled(other.curves, len(times)), strict=False):
            named = [each for each in (own, theirs) if isinstance(each, EnvelopeShape | list)]
            curves.append(named[0] if named else own + (theirs - own) * argBlendFrac)
        return self._like(levels, times, curves)

    def _like(self, levels: Any, times: Any, curves: Any, later: int = 0) -> Self:
        nodes = (self.release_node, self.loop_node)
        release, loop = (None if at is None else at + later for at in nodes)
        made = type(self)(levels, times, curves, release, loop, self.offset)
        made._way_back = self._way_back  # noqa: SLF001
        return made

    def totalDuration(self) -> Any:
        """The seconds that its longest channel takes, without any hold."""
        return plain(as_signal(self.duration).maxItem())

    def releaseTime(self) -> Any:
        """The seconds that it takes after its gate closes."""
        return 0.0 if self.release_node is None else sum(self.durations[self.release_node :])

    def isSustained(self) -> bool:
        """Whether it holds while its gate is open."""
        return self.release_node is not None

    def at(self, time: Any) -> Any:
        """Its level at a time, or at each of a list. Several channels give a level each."""
        if is_multichannel(time := listed(time)):
            return [self.at(each) for each in time]
        rows = [*self.amplitudes, *self.durations, *self.curves]
        if not any(map(is_multichannel, rows)):
            return super().at(max(0, time - (self.offset or 0)))
        count = len(self.durations)
        return [
            self._like(row[: count + 1], row[count + 1 : -count], row[-count:]).at(time)
            for row in transposed(rows)
        ]

    def discretize(self, n: int = 1024) -> list[float]:
        """So many levels at even times, for a buffer or a wavetable."""
        return self.to_array(n)

    def asSignal(self, length: int = 400) -> list[float]:
        """The same as `discretize`."""
        return self.to_array(length)

    def asArray(self) -> list[Any]:
        """The numbers that `EnvGen` reads, for a control that takes an envelope."""
        return EnvelopeArray(plain(each) for each in self.serialize())

    def asArrayForInterpolation(self) -> list[Any]:
        """The same for `IEnvGen`."""
        return EnvelopeArray(plain(each) for each in self.serialize_interpolated())

    def serialize(self, **kwargs: Any) -> Any:
        played = self._unrolled(*self._way_back) if self._way_back else self
        nodes = (_NO_NODE if at is None else at for at in (played.release_node, played.loop_node))
        values = [played.initial_amplitude, len(played.durations), *nodes]
        for level, time, curve in played.envelope_segments:
            values += [level, time, *shape_and_curvature(curve)]
        return by_channel(values)

    def serialize_interpolated(self) -> Any:
        values = [self.offset or 0.0, self.initial_amplitude, len(self.durations), self.duration]
        for level, time, curve in self.envelope_segments:
            values += [time, *shape_and_curvature(curve), level]
        return by_channel(values)

    def _unrolled(self, time: Any, curve: Any) -> "BreakpointEnvelope":
        """The way back is a first segment, which takes no time on the first round."""
        is_later = make(
            stock.Latch, "kr", source=1, trigger=make(stock.Impulse, "kr", frequency=0, phase=0)
        )
        levels, times = [0, *self.amplitudes], [is_later * time, *self.durations]
        curves = [curve, *self.curves]
        if self.release_node is not None:
            return BreakpointEnvelope(levels, times, curves, self.release_node + 1, 0)
        release = len(levels) - 1
        return BreakpointEnvelope([*levels, 0], [*times, math.inf], [*curves, "lin"], release, 0)


# Its public names. The class has another, since `spectral` has an `Envelope` too.
Env = BreakpointEnvelope
Envelope = BreakpointEnvelope
