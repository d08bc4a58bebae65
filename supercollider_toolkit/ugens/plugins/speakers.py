"""The layout of speakers that `VBAP` reads from a buffer.

After Ville Pulkki's vector base amplitude panning: a sound comes from the pair or the triangle of
speakers that surrounds it, with gains from the inverse of the matrix of their directions.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from ...errors import UsageError

_WIDEST_PAIR = 170  # degrees
_FLATTEST = 1e-3


class VBAPSpeakerArray:
    """Speakers in a ring, by azimuth, or in a dome, by (azimuth, elevation). Angles are degrees.

    >>> ring = sc.buffer(ug.VBAPSpeakerArray(2, [-45, 45, 135, -135]).getSetsAndMatrices())
    """

    def __init__(self, dim: int, directions: Sequence[Any]) -> None:
        if dim not in (2, 3):
            raise UsageError(f"dim must be 2 for a ring or 3 for a dome, not {dim!r}")
        try:
            angles = np.array(directions, dtype=float)
        except (TypeError, ValueError):
            angles = np.array(np.nan)
        row = () if dim == 2 else (2,)
        if not (np.isfinite(angles).all() and angles.ndim and angles.shape[1:] == row):
            each = "an azimuth" if dim == 2 else "an azimuth and an elevation"
            raise UsageError(f"directions needs {each} for each speaker, not {directions!r}")
        self.dim, self.numSpeakers = int(dim), len(angles)
        azimuth, elevation = np.radians([angles, 0 * angles] if dim == 2 else angles.T)
        flat = np.cos(elevation)
        points = np.stack([np.cos(azimuth) * flat, np.sin(azimuth) * flat, np.sin(elevation)], 1)
        self._points = points[:, : self.dim]
        found = _pairs(angles) if dim == 2 else _triangles(points)
        self._sets = [each for each in found if abs(np.linalg.det(self._points[each])) > _FLATTEST]
        unused = set(range(len(angles))).difference(*self._sets)
        if unused or not self._sets:
            need = f"a neighbour within {_WIDEST_PAIR} degrees" if dim == 2 else "a triangle"
            which = f"Speaker {min(unused)}" if unused else "Each speaker"
            raise UsageError(f"{which} needs a direction of its own, and {need}")

    def __repr__(self) -> str:
        return f"<VBAPSpeakerArray of {self.numSpeakers} speakers in {self.dim} dimensions>"

    def getSetsAndMatrices(self) -> list[float]:
        """The values for `VBAP`'s buffer.

        A ring is written as a dome too, since builds of `VBAP` read a pair in different ways and
        crash on each other's. Each pair gets a first corner whose gain is always 0.
        """
        values, spare = [3, self.numSpeakers], 3 - self.dim
        for speakers in self._sets:
            matrix = self._points[speakers].T
            values += [at + 1 for at in speakers[:spare] + speakers]
            values += np.pad(np.linalg.inv(matrix), [(spare, 0), (0, spare)]).ravel().tolist()
            values += np.pad(matrix, [(0, spare), (spare, 0)]).ravel().tolist()
        return list(map(float, values))


def _pairs(azimuths: Any) -> Iterator[list[int]]:
    order = np.argsort(azimuths % 360).tolist()
    for first, second in zip(order, order[1:] + order[:1], strict=True):
        if (azimuths[second] - azimuths[first]) % 360 <= _WIDEST_PAIR:
            yield [first, second]


def _triangles(points: Any) -> Iterator[list[int]]:
    """The faces of the convex hull that the listener is behind."""
    # Slightly uneven distances split a face of four speakers in one way only.
    uneven = points * (1 + 1e-6 * np.sin(np.arange(1, len(points) + 1) ** 2))[:, None]
    for corners in map(list, combinations(range(len(points)), 3)):
        if abs(np.linalg.det(points[corners])) > _FLATTEST:
            heights = uneven @ np.linalg.solve(uneven[corners], np.ones(3))
            if np.delete(heights, corners).max(initial=0) < 1:
                yield corners
