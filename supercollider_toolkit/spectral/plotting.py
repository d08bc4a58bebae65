"""A picture of a curve or an interpolation."""

import io
from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from ..runtime.stacks import slow_work
from .responses import Response

_LOWEST_HZ = 20
_MOST_MARKS = 128


@slow_work
def as_svg(response: Response) -> str:
    """Draw it as SVG. This avoids pyplot, which would show it a second time."""
    text = io.StringIO()
    draw(response, 48_000, 48_000 / 1024, Figure).savefig(text, format="svg")
    return text.getvalue()


@slow_work
def draw(
    response: Response, sample_rate: float, bin_width: float, new_figure: Callable[..., Figure]
) -> Figure:
    figure = new_figure(figsize=(7, 3), layout="constrained")
    axes, marks = figure.subplots(), response.breakpoints(bin_width)
    hz = np.union1d(np.geomspace(_LOWEST_HZ, sample_rate / 2, 1500), marks[:, 0].clip(_LOWEST_HZ))
    (line,) = axes.plot(hz, response.levels(hz, bin_width))
    for part in response.parts:
        axes.plot(hz, part.levels(hz, bin_width), color="0.8", linewidth=1, zorder=1)
    if len(marks) <= _MOST_MARKS:
        axes.plot(*marks.T, "o", color=line.get_color(), markersize=4)
    axes.set(xscale="log", xlim=(_LOWEST_HZ, sample_rate / 2), xlabel="Hz", ylabel="dB")
    axes.grid(which="both", alpha=0.3)
    return figure
