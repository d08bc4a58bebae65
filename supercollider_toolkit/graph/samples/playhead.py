"""The playhead: a moving position in a sample of any length, as a piece of graph.

A float32 cannot count the frames of a long file, so the place is kept as three numbers: a page,
a whole frame within it, and a fraction. A short sample is one page. A long one arrives as a
table that says which buffer holds each page at the moment.
"""

from collections.abc import Mapping
from enum import IntEnum
from functools import cached_property
from math import floor
from typing import Any

from .. import ug
from ..controls import HIDDEN, Control
from .layers import Layers, Plain

PAGED = HIDDEN + "paged"
SEEK = HIDDEN + "seek"
# The playhead sets out so many frames of output before its position.
RUN_UP = HIDDEN + "run_up"
SEAM = HIDDEN + "seam"
_CONTROLS = {
    PAGED: Control(0),
    SEEK: Control(0, rate="trigger"),
    RUN_UP: Control(0),
    SEAM: Control(0),
}

# A synth on a paged sample tells the client where it is, in frames, at this address.
REPORT = "/sctk/playhead"
_REPORTS_A_SECOND = 10
# Seeks that follow each other sooner than this are a scrub.
_SCRUB_SECONDS = 0.06
_SEAM_FADE_SECONDS = 0.004
_RATIO_STEPS = 1 << 18

MAXIMUM_RATE = 4.0
RATE = Control(1, -MAXIMUM_RATE, MAXIMUM_RATE)
PITCH = Control(0, -24, 24, unit="semitones")
POSITION = Control(0, 0, 1)
LOOP = Control(0, 0, 1)
AMP = Control(1, 0, 16)
# An instrument that declares all of these has its playhead moved by them too.
KEYBOARD = frozenset({"freq", "root", "reverse"})


class PageTable(IntEnum):
    """The layout of a paged sample's table. From PAGES on, it has each page's buffer numbers."""

    PAGE_FRAMES = 0
    MARGIN_FRAMES = 1
    LAST_PAGE = 2
    LAST_PAGE_FRAMES = 3
    SAMPLE_RATE = 4
    PAGES = 5


def from_nearer_end(place: Any) -> Any:
    """Frames past the sample's start or, if that is nearer, past its end."""
    return ug.Select.kr(place.elapsed > place.remaining, [place.elapsed, -place.remaining])


def fed_back(signals: Any) -> Any:
    """Zeros in a synth's first block: in a server's very first, LocalIn reads unset memory."""
    return ug.Select.kr(ug.Phasor.kr(0, 1, 0, 1e12) > 0, [0, signals])


def transposition(controls: Mapping[str, Any]) -> Any:
    """What `rate` is multiplied by, from numbers or from signals for each of `KEYBOARD`."""
    root_hz = 440 * 2 ** ((controls["root"] - 69) / 12)
    # Rounded, so that the root and its octaves are exact in a float32.
    ratio = floor(controls["freq"] / root_hz * _RATIO_STEPS + 0.5) / _RATIO_STEPS
    return ratio * (1 - 2 * (controls["reverse"] >= 0.5))


class SampleInput:
    """Declares the argument that takes a sample. The function gets a `Playhead` there.

    It must also declare `rate`, `position` and `loop`, which move that playhead.
    """

    def __init__(self, layers: type[Layers] = Plain) -> None:
        self.layers = layers

    def hidden_controls(self) -> dict[str, Control]:
        facts = self.layers.FACTS.items()
        return _CONTROLS | {HIDDEN + name: Control(value, rate="scalar") for name, value in facts}


class Playhead:
    """Control-rate signals that say where in the sample a synth is, as each block begins.

    `buffer`, `frame`, `fraction`: where to read, with the reader's `loop` on.
    `elapsed`, `remaining`: frames to either end of the sample, exact when they are few.
    `first`, `jumped`: 1 in the synth's first block; 1 there and after a seek or a change of page.
    `cued`: 1 in the first block, and after a seek that is not part of a scrub.
    `layers`, `facts`: the buffers and numbers of an analysis, if it `is_analysed`.
    `from_the_top`: whether it set out forwards from the sample's first frame.
    `rate`: the rate at which it really moves.
    `rate_scale`: the sample's rate over the server's.
    """

    def __init__(
        self, name: str, layers: type[Layers], channels: int, controls: Mapping[str, Any]
    ) -> None:
        source, paged = controls[name], controls[PAGED]
        rate, position = self._rate(controls), controls["position"]

        def fact(field: Any, of_plain_buffer: Any) -> Any:
            return ug.Select.kr(paged, [of_plain_buffer, ug.Index.kr(source, field)])

        whole = ug.BufFrames.kr(source).max(1)
        page_frames = fact(PageTable.PAGE_FRAMES, whole)
        last_page = fact(PageTable.LAST_PAGE, 0)
        last_page_frames = fact(PageTable.LAST_PAGE_FRAMES, whole)
        length = last_page * page_frames + last_page_frames
        self._pages = page_frames, last_page, last_page_frames

        self.channels, self.rate = channels, rate
        self.is_analysed = paged
        self.facts = {name: controls[HIDDEN + name] for name in layers.FACTS}
        self.looping = controls["loop"] >= 0.5
        self._has_seam, self._length = controls[SEAM] * self.looping, length
        self.sample_rate = fact(PageTable.SAMPLE_RATE, ug.BufSampleRate.kr(source))
        self.rate_scale = self.sample_rate / ug.SampleRate.ir()

        *old_seek, old_buffer, old_page, old_frame, old_fraction = fed_back(ug.LocalIn.kr(7))
        seeking, new_seek = self._seek(controls, old_seek, 0)
        self.from_the_top = ug.Latch.kr((position <= 0) * (rate >= 0), self.first)
        sought_page, sought_frame = self._carried(0, self._sought(controls))
        overshoot = (1 - self._distances(sought_page, sought_frame)[1]).max(0)
        run_up = (self.first * controls[RUN_UP] * rate * self.rate_scale).round(1)
        sought = [sought_page, sought_frame - overshoot - run_up, 0]
        page, frame, self.fraction = ug.Select.kr(
            seeking, [[old_page, old_frame, old_fraction], sought]
        )

        page, frame, laps = self._looped(page, frame)
        self.elapsed, self.remaining = self._distances(page, frame)

        held_page = page.max(0).min(last_page)
        entry = PageTable.PAGES + held_page * layers.COUNT
        self.buffer, *self.layers = (fact(entry + layer, source) for layer in range(layers.COUNT))
        self.frame = frame + (page - held_page) * page_frames + fact(PageTable.MARGIN_FRAMES, 0)
        turned = self.buffer.is_not_equal_to(old_buffer) + paged * abs(laps)
        self.jumped = (seeking + turned) > 0

        ug.SendReply.kr(ug.Impulse.kr(_REPORTS_A_SECOND) * paged, REPORT, self.elapsed)

        step = rate * (self.rate_scale * ug.BlockSize.ir())
        fraction = self.fraction + (step - floor(step))
        next_frame = frame + floor(step) + floor(fraction)
        ug.LocalOut.kr([*new_seek, self.buffer, page, next_frame, fraction - floor(fraction)])

    @cached_property
    def frame_in_block(self) -> Any:
        """At audio rate."""
        return ug.Phasor.ar(0, 1, 0, ug.BlockSize.ir())

    def seam_gain(self, from_seam: Any, step: Any) -> Any:
        """For a reader that is there at the block's end: it dips over a seam that would click."""
        frames = abs(from_seam.wrap2(self._length / 2)) - abs(step) * ug.BlockSize.ir()
        opening = frames / (_SEAM_FADE_SECONDS * self.sample_rate)
        return opening.s_curve().max(1 - self._has_seam)

    def trimmed(self, sound: Any) -> Any:
        """The channels that were read, cut to the part of the sample that is to be heard."""
        return sound

    def reaches(self, frames: Any) -> Any:
        """Whether it gets to the place so many frames later in the sample, before it loops."""
        return 1

    def _rate(self, controls: Mapping[str, Any]) -> Any:
        rate = controls["rate"].clip2(MAXIMUM_RATE)
        if not KEYBOARD.issubset(controls):
            return rate
        rate *= transposition(controls)
        return ug.Select.kr(controls[PAGED], [rate, rate.clip2(MAXIMUM_RATE)])

    def _sought(self, controls: Mapping[str, Any]) -> Any:
        """The frame that it goes to as it starts or seeks."""
        position = controls["position"]
        # Played backwards from its beginning, a sample would be over at once.
        wanted = position.max(self.first * (self.rate < 0) * (position <= 0)).clip(0, 1)
        return (wanted * self._length).round(1)

    def _looped(self, page: Any, frame: Any) -> tuple[Any, Any, Any]:
        """The page and frame, brought back inside the loop, and by how many laps."""
        (_, last_page, last_page_frames), length = self._pages, self._length
        elapsed, remaining = self._distances(page, frame)
        laps = (floor(-remaining / length) + 1).max(0) + floor(elapsed / length).min(0)
        laps *= self.looping
        return *self._carried(page - laps * last_page, frame - laps * last_page_frames), laps

    def _carried(self, page: Any, frame: Any) -> tuple[Any, Any]:
        pages = floor(frame / self._pages[0])
        return page + pages, frame - pages * self._pages[0]

    def _distances(self, page: Any, frame: Any) -> tuple[Any, Any]:
        page_frames, last_page, last_page_frames = self._pages
        to_end = (last_page - page) * page_frames + (last_page_frames - frame)
        return page * page_frames + frame, to_end

    def _seek(self, controls: Mapping[str, Any], old: list[Any], forced: Any) -> tuple[Any, Any]:
        """Whether it seeks in this block, and what `old` is to be in the next."""
        started, old_position, rest = old
        position = controls["position"]
        self.first = 1 - started
        seeking = (
            self.first + forced + (controls[SEEK] > 0) + position.is_not_equal_to(old_position)
        )
        seeking = seeking > 0
        is_repeat = position.is_equal_to(old_position)
        self.cued = (self.first + seeking * (is_repeat + (rest > _SCRUB_SECONDS))) > 0
        rest = (rest + ug.ControlDur.ir()).min(1) * (1 - seeking) + self.first
        return seeking, [1, position, rest]
