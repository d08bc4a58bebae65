"""Rendering and plotting what the pitch correction does to a gesture."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from numpy.typing import ArrayLike

from ..analysis.spectra import Array
from ..audio import Audio, limits
from ..engine.options import BLOCK_FRAMES
from ..errors import UsageError, needs_matplotlib
from ..graph import Signal, ug
from ..graph.definition import FunctionDefinition
from ..graph.pitch.correction import correct_pitch
from ..session import Instrument
from ..session.sounds.synthdefs import new_handle
from .rendering import render

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_RATE = 48_000


@dataclass(frozen=True, eq=False)
class PitchTrace:
    """Seconds, and the played and the corrected MIDI note at each."""

    times: Array
    played: Array
    corrected: Array

    def plot(self, axes: "Axes | None" = None) -> "Figure":
        """Draw both pitches against time, in a new matplotlib figure unless given axes."""
        with needs_matplotlib():
            from matplotlib import pyplot, ticker
        axes = axes or pyplot.subplots(figsize=(10, 4), layout="constrained")[1]
        axes.plot(self.times, self.played, color="0.6", label="played")
        axes.plot(self.times, self.corrected, label="corrected")
        axes.yaxis.set_major_locator(ticker.MaxNLocator(14, integer=True))
        axes.set(xlabel="seconds", ylabel="MIDI note")
        axes.grid(axis="y")
        axes.legend()
        return cast("Figure", axes.figure)

    def __repr__(self) -> str:
        return f"<PitchTrace {self.times[-1]:.3f} s>"


def trace_correction(
    points: ArrayLike,
    function: str = "elastic",
    preset: str = "C",
    *,
    engine: str = "auto",
    **settings: Any,
) -> PitchTrace:
    """Render a gesture through `correct_pitch`, whose settings it takes.

    `points` are (seconds, MIDI note), and are joined by straight lines.

    >>> trace_correction([(0, 60.3), (1, 60.3), (1.2, 63.8), (2, 63.8)], preset="A").plot()
    """
    seconds, notes = _checked(points)
    times = np.arange(int(seconds[-1] * _RATE / BLOCK_FRAMES) + 1) * BLOCK_FRAMES / _RATE
    played = np.interp(times, seconds, notes)

    def traced() -> Signal:
        heard = ug.In.ar(ug.NumOutputBuses.ir())
        # K2A would glide to each value, and so be a block late.
        return ug.Duty.ar(0, 0, correct_pitch(heard, function, preset, **settings))

    tracer = new_handle(Instrument, FunctionDefinition(traced, "trace_correction"))
    gesture = Audio(np.repeat(played.astype(np.float32), BLOCK_FRAMES), _RATE)
    heard = render(tracer, gesture.seconds, input=gesture, sample_rate=_RATE, engine=engine)
    return PitchTrace(times, played, heard.samples[::BLOCK_FRAMES, 0].astype(np.float64))


def _checked(points: ArrayLike) -> tuple[Array, Array]:
    try:
        table = np.array(points, dtype=np.float64)
    except (TypeError, ValueError):
        table = np.empty(0)
    if table.ndim != 2 or table.shape[1] != 2 or len(table) < 2 or not np.isfinite(table).all():
        raise UsageError("points must be two or more pairs of finite numbers: (seconds, MIDI note)")
    seconds, notes = table.T
    if seconds[0] < 0 or seconds[-1] <= 0 or (np.diff(seconds) < 0).any():
        raise UsageError("The seconds of the points must rise, from 0 or later")
    limits.check_length("The gesture", seconds[-1])
    return seconds, notes
