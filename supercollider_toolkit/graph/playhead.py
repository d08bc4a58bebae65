"""A moving place in a sample of any length, as a piece of graph.

A float32 cannot count the frames of a long file, so the place is kept as three numbers: a page,
a whole frame within it, and a fraction. A short sample is one page. A long one arrives as a
table that says which buffer holds each page at the moment.
"""

from collections.abc import Mapping
from enum import IntEnum
from math import floor
from typing import Any

from .controls import HIDDEN, Control

PAGED = HIDDEN + "paged"
SEEK = HIDDEN + "seek"
PLAYHEAD_CONTROLS = {PAGED: Control(0), SEEK: Control(0, rate="trigger")}

# A synth on a paged sample tells the client where it is, in frames, at this address.
REPORT = "/sctk/playhead"
_REPORTS_A_SECOND = 10

MAXIMUM_RATE = 4.0
RATE = Control(1, -MAXIMUM_RATE, MAXIMUM_RATE)
PITCH = Control(0, -24, 24, unit="semitones")
POSITION = Control(0, 0, 1)
LOOP = Control(0, 0, 1)

# A graph may read this far to either side of the playhead: each page overlaps its neighbours.
REACH_SECONDS = 7


class Table(IntEnum):
    """The layout of a paged sample's table. The pages' buffer numbers begin at PAGES."""

    PAGE_FRAMES = 0
    MARGIN_FRAMES = 1
    LAST_PAGE = 2
    LAST_PAGE_FRAMES = 3
    SAMPLE_RATE = 4
    PAGES = 5


class SampleInput:
    """Declares the argument that takes a sample. The function gets a `Playhead` there.

    It must also declare `rate`, `position` and `loop`, which move that playhead.
    """


class Playhead:
    """Control-rate signals that say where in the sample a synth is, as each block begins.

    `buffer`, `frame`, `fraction`: where to read, with the reader's `loop` on.
    `elapsed`, `remaining`: frames to either end of the sample, exact when they are few.
    `first`, `jumped`: 1 in the synth's first block; 1 there and after a seek or a change of page.
    `rate_scale`: the sample's rate over the server's.
    """

    def __init__(self, name: str, channels: int, controls: Mapping[str, Any]) -> None:
        from .. import ugens as ug

        source, paged = controls[name], controls[PAGED]
        rate, position = controls["rate"].clip2(MAXIMUM_RATE), controls["position"]

        def fact(field: Any, of_plain_buffer: Any) -> Any:
            return ug.Select.kr(paged, [of_plain_buffer, ug.Index.kr(source, field)])

        whole = ug.BufFrames.kr(source).max(1)
        page_frames = fact(Table.PAGE_FRAMES, whole)
        last_page = fact(Table.LAST_PAGE, 0)
        last_page_frames = fact(Table.LAST_PAGE_FRAMES, whole)
        length = last_page * page_frames + last_page_frames

        self.channels = channels
        self.looping = controls["loop"] >= 0.5
        self.sample_rate = fact(Table.SAMPLE_RATE, ug.BufSampleRate.kr(source))
        self.rate_scale = self.sample_rate / ug.SampleRate.ir()

        def carried(page: Any, frame: Any) -> tuple[Any, Any]:
            pages = floor(frame / page_frames)
            return page + pages, frame - pages * page_frames

        def distances(page: Any, frame: Any) -> tuple[Any, Any]:
            to_end = (last_page - page) * page_frames + (last_page_frames - frame)
            return page * page_frames + frame, to_end

        started, old_position, old_buffer, *old_place = ug.LocalIn.kr(6)
        self.first = 1 - started
        seeking = (self.first + (controls[SEEK] > 0) + position.is_not_equal_to(old_position)) > 0
        # Played backwards from its beginning, a sample would be over at once.
        wanted = position.max(self.first * (rate < 0) * (position <= 0)).clip(0, 1)
        sought_page, sought_frame = carried(0, (wanted * length).round(1))
        overshoot = (1 - distances(sought_page, sought_frame)[1]).max(0)
        sought = [sought_page, sought_frame - overshoot, 0]
        page, frame, self.fraction = ug.Select.kr(seeking, [old_place, sought])

        elapsed, remaining = distances(page, frame)
        laps = (floor(-remaining / length) + 1).max(0) + floor(elapsed / length).min(0)
        laps *= self.looping
        page, frame = carried(page - laps * last_page, frame - laps * last_page_frames)
        self.elapsed, self.remaining = distances(page, frame)

        held_page = page.max(0).min(last_page)
        self.buffer = fact(Table.PAGES + held_page, source)
        self.frame = frame + (page - held_page) * page_frames + fact(Table.MARGIN_FRAMES, 0)
        turned = self.buffer.is_not_equal_to(old_buffer) + paged * abs(laps)
        self.jumped = (seeking + turned) > 0

        ug.SendReply.kr(ug.Impulse.kr(_REPORTS_A_SECOND) * paged, REPORT, self.elapsed)

        step = rate * (self.rate_scale * ug.BlockSize.ir())
        fraction = self.fraction + (step - floor(step))
        next_frame = frame + floor(step) + floor(fraction)
        ug.LocalOut.kr([1, position, self.buffer, page, next_frame, fraction - floor(fraction)])
