"""Splitting a sound into its transients and the rest, for `stretcher`."""

from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import lru_cache
from typing import ClassVar

import numpy as np

from ...analysis import frame_size
from ...analysis.loop_seams import seam_clicks
from ...analysis.onsets import is_cut
from ...analysis.transients import Transient, context, find_transients, lead_in
from ...audio.frames import Frames, Samples
from ...graph.samples.layers import Layers
from ...runtime.stacks import slow_work

# The index begins with the lead-in, and then has a cell for so many frames of the page. Each holds
# the address of the row of the last hit that begins before the cell ends.
CELL_FRAMES = 128
LEAD_IN, CELLS = 0, 1

_CONTEXTS_IN_A_TILE = 12
_TILES_KEPT = 16
# A reader can run this many lead-ins past either end of a hit.
_PADDING = 5


class IndexField(IntEnum):
    """A transient's row in the index: its onsets in the page and in its buffer, and two lengths."""

    ONSET = 0
    STORED_AT = 1
    LENGTH = 2
    HANDOVER = 3


class TransientLayers(Layers):
    """A sound in three buffers: the sound without its transients, the transients, and an index."""

    COUNT = 3
    FACTS: ClassVar[Mapping[str, float]] = {
        "frame_seconds": frame_size.USUAL,
        "starts_cut": 1,
        "ends_cut": 1,
    }
    PAGE_SECONDS = 16
    REACH_SECONDS = 3

    def __init__(self, sound: Frames) -> None:
        super().__init__(sound)
        self._lead_in = lead_in(sound.sample_rate)
        self._context = context(sound.sample_rate)
        self._tile_frames = _CONTEXTS_IN_A_TILE * self._context
        # Hits are found in fixed tiles, so that pages agree where they overlap.
        self._tile = lru_cache(_TILES_KEPT)(self._find_in_tile)

    @slow_work
    def facts(self) -> Mapping[str, float]:
        sound = self.sound
        count = min(round(frame_size.USUAL * sound.sample_rate), sound.frames)
        start, end = sound.read(0, count), sound.read(sound.frames - count, count)
        return {
            "frame_seconds": frame_size.frame_seconds(sound),
            "starts_cut": float(is_cut(start, sound.sample_rate)),
            "ends_cut": float(is_cut(end[::-1], sound.sample_rate)),
        }

    @slow_work
    def read(self, start: int, count: int) -> list[Samples]:
        rest = self.sound.read_around(start, count).copy()
        padding = np.zeros((_PADDING * self._lead_in, rest.shape[1]), np.float32)
        stored, stored_frames = [padding], len(padding)
        rows = [(-1e9, 0, 0, 1)]
        for hit in self._transients(start, count):
            first, faded = hit.onset - self._lead_in - start, hit.faded(self._lead_in)
            rest[max(first, 0) : max(first + len(faded), 0)] -= faded[
                max(-first, 0) : count - first
            ]
            length = len(hit.sound) - self._lead_in
            rows.append((hit.onset - start, stored_frames + self._lead_in, length, hit.handover))
            stored += [hit.sound, padding]
            stored_frames += len(hit.sound) + len(padding)
        table = np.array(rows)
        cell_ends = np.arange(CELL_FRAMES, count + CELL_FRAMES, CELL_FRAMES)
        last_rows = np.searchsorted(table[:, IndexField.ONSET], cell_ends) - 1
        cells = CELLS + len(cell_ends) + len(IndexField) * last_rows
        index = np.concatenate([[self._lead_in], cells, table.ravel()], dtype=np.float32)
        return [rest, np.concatenate(stored), index[:, None]]

    def _transients(self, start: int, count: int) -> Iterator[Transient]:
        """The transients that sound in these frames, in order."""
        frames, tile_frames = self.sound.frames, self._tile_frames
        if frames < 4 * self._lead_in:
            return
        first, stop = start - self._context, start + count + self._lead_in
        for lap in range(first // frames * frames, stop, frames):
            tiles = max(first - lap, 0) // tile_frames, -(-min(stop - lap, frames) // tile_frames)
            for tile in range(*tiles):
                for hit in self._tile(tile):
                    if first < lap + hit.onset < stop:
                        yield hit._replace(onset=lap + hit.onset)

    def _find_in_tile(self, tile: int) -> list[Transient]:
        sound, margin = self.sound, self._context
        origin = tile * self._tile_frames - margin
        count = min(self._tile_frames, sound.frames - tile * self._tile_frames)
        hits = find_transients(
            sound.read_around(origin, count + 2 * margin),
            sound.sample_rate,
            wanted=range(margin, margin + count),
            bounds=range(-origin, sound.frames - origin),
        )
        hits = [hit._replace(onset=origin + hit.onset) for hit in hits]
        # A seam's click is no hit, and must stay where the readers dip over it.
        if tile == 0 and hits and hits[0].onset < self._lead_in and seam_clicks(sound):
            del hits[0]
        return hits
