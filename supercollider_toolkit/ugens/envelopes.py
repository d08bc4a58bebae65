"""supriya's envelope, with sclang's defaults."""

from collections.abc import Sequence
from functools import wraps
from typing import Any

import supriya.ugens
from supriya.enums import EnvelopeShape

_SHORT_NAMES = {
    "lin": "linear",
    "exp": "exponential",
    "sin": "sine",
    "wel": "welch",
    "sqr": "squared",
    "cub": "cubed",
}


def _as_ours(name: str) -> Any:
    """supriya's shapes make its own class, whichever they are called on."""

    @wraps(getattr(supriya.ugens.Envelope, name).__func__)
    def shape(
        cls: type["BreakpointEnvelope"], *arguments: Any, **named: Any
    ) -> "BreakpointEnvelope":
        made = cls.__new__(cls)
        vars(made).update(vars(getattr(supriya.ugens.Envelope, name)(*arguments, **named)))
        return made

    return classmethod(shape)


class BreakpointEnvelope(supriya.ugens.Envelope):
    """Levels, the seconds between them and the curves that join them: sclang's `Env`.

    >>> Envelope([0, 1, 0], [0.01, 2], "sine")
    >>> Envelope.asr(0.01, 1, 0.5)
    """

    def __init__(
        self,
        amplitudes: Sequence[Any] = (0, 1, 0),
        durations: Any = (1, 1),
        curves: Any = EnvelopeShape.LINEAR,
        release_node: int | None = None,
        loop_node: int | None = None,
        offset: Any = 0.0,
    ) -> None:
        # supriya makes as many segments as there are curves, even when there are fewer levels.
        segments = len(amplitudes) - 1
        curves = [
            _SHORT_NAMES.get(curve, curve) if isinstance(curve, str) else curve
            for curve in _cycled(curves, segments)
        ]
        super().__init__(
            list(amplitudes), _cycled(durations, segments), curves, release_node, loop_node, offset
        )

    def __repr__(self) -> str:
        rows = (self.amplitudes, self.durations, self.curves)
        parts = [f"[{', '.join(map(_shown, row))}]" for row in rows]
        nodes = {"release_node": self.release_node, "loop_node": self.loop_node}
        parts += [f"{name}={node}" for name, node in nodes.items() if node is not None]
        return f"Envelope({', '.join(parts)})"

    adsr = _as_ours("adsr")
    asr = _as_ours("asr")
    percussive = _as_ours("percussive")
    triangle = _as_ours("triangle")

    @classmethod
    def linen(
        cls,
        attack_time: Any = 0.01,
        sustain_time: Any = 1.0,
        release_time: Any = 1.0,
        level: Any = 1.0,
        curve: Any = EnvelopeShape.LINEAR,
    ) -> "BreakpointEnvelope":
        """Up, hold and down, in straight lines."""
        return cls([0, level, level, 0], [attack_time, sustain_time, release_time], curve)


def _shown(value: Any) -> str:
    if isinstance(value, EnvelopeShape):
        return repr(value.name.lower())
    return f"{value:g}" if isinstance(value, float) else repr(value)


def _cycled(values: Any, count: int) -> list[Any]:
    if isinstance(values, str) or not hasattr(values, "__len__"):
        return [values] * count
    return [values[index % len(values)] for index in range(count)]


# Its public name. The class has another, since `spectral` has an `Envelope` too.
Envelope = BreakpointEnvelope
