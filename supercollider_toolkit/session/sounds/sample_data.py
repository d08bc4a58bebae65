"""A sample's sound, and the buffers or pages that hold it in each session."""

import math
import os
import threading
from collections.abc import Mapping
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from ...analysis.loop_seams import seam_clicks
from ...analysis.slice_points import cuts_at_onsets, is_at_attack
from ...audio import Audio, limits
from ...audio.clip import open_source, read_whole
from ...audio.frames import UNNAMED, ArrayFrames, Frames
from ...audio.slicing import Slice
from ...engine.wire import Value
from ...errors import ControlError, UsageError, whole
from ...graph.definition import Definition
from ...graph.samples.layers import Layers, Plain, ShortPages
from ...graph.samples.playhead import MAXIMUM_RATE, SEAM
from ...graph.samples.region import SHARP_END, SHARP_START
from ...runtime.handles import unwrap
from .. import active
from ..base import BaseSession
from ..core.allocators import Lease
from ..nodes.checker import ControlSource
from ..nodes.paging import Pages
from ..nodes.playhead import PlayheadTracker, RegionTracker
from ..nodes.region_desc import RegionDesc
from ..nodes.synth import SynthNode
from .buffers.state import BufferImpl
from .inputs import as_input

# Beyond either, a sample is paged. A float32 can still tell half frames apart below the first.
_MOST_FRAMES_WHOLE = 1 << 23
_MOST_VALUES_WHOLE = 1 << 24
_MOST_VALUES_IN_A_BUFFER = 1 << 28
_DEFAULT_SAMPLE_RATE = 48_000
# More slices than this are each loaded as they are first played.
_MOST_SLICES_LOADED = 128
_MOST_CUTS_KNOWN = 1024

_open_files: WeakValueDictionary[tuple[Any, ...], "SampleImpl"] = WeakValueDictionary()


class SampleImpl(ControlSource):
    """What is behind a `Sample`. One that `stays_in_file` is read only as it is loaded."""

    is_from_kit = False

    def __init__(self, sound: Frames, *, paged: bool = False, stays_in_file: bool = False) -> None:
        limits.check_playable(sound.name, sound.channels)
        self.name = Path(sound.name).name
        self.frames = sound.frames
        self.channels = sound.channels
        self.sample_rate = sound.sample_rate
        self.seconds = sound.seconds
        self.is_paged = paged or (
            sound.frames > _MOST_FRAMES_WHOLE or sound.frames * sound.channels > _MOST_VALUES_WHOLE
        )
        if not (self.is_paged or stays_in_file or isinstance(sound, ArrayFrames | Slice)):
            # In memory it needs no open file, of which a process may have only a few hundred.
            sound = ArrayFrames(read_whole(sound).samples, sound.sample_rate)
        self.sound = sound
        # What a mapping file needs to make it again: its file, and which slice of how many it is.
        self.path: Path | None = None
        self.slice: tuple[int, int | None] | None = None
        self._lock = threading.Lock()
        self._attacks: dict[tuple[int, int], bool] = {}

    def slices(self, count: int | None) -> list["SampleImpl"]:
        if count is None:
            cuts = cuts_at_onsets(self.sound)
        else:
            count = whole("count", count, 1, self.frames)
            cuts = [round(index * self.frames / count) for index in range(count)]
        slices = [
            SampleImpl(Slice(self.sound, f"{self.name}[{index}]", first, stop))
            for index, (first, stop) in enumerate(pairwise([*cuts, self.frames]))
        ]
        if not self.slice:
            for index, each in enumerate(slices):
                each.path, each.slice = self.path, (index, count)
        if not self.is_paged and len(slices) <= _MOST_SLICES_LOADED:
            for each in slices:
                each.load_if_live()
        return slices

    def __repr__(self) -> str:
        name = self.name.replace(UNNAMED, "in memory", self.name.partition("[")[0] == UNNAMED)
        return f"<Sample {name}, {self.seconds:.3f} s, {self.channels} ch, {self.sample_rate} Hz>"

    def load_if_live(self) -> None:
        if (session := active.existing()) and not active.rendering():
            with session.preparing():
                self.store(session)

    def store(self, session: BaseSession, kind: type[Layers] | None = Plain) -> Lease | Pages:
        """Its pages in a session. With no `kind`, or plain and short, its one buffer there."""
        if kind is Plain and not self.is_paged:
            kind = None
        sound = self.sound
        with self._lock:
            stores = session.tree.pager.stores.setdefault(self, {})
            if kind in stores:
                return stores[kind]
            if kind is None:
                stores[kind] = session.resources.load_buffer(
                    lambda: sound.read(0, sound.frames), sound.sample_rate
                )
            else:
                pages = Pages(session.resources, kind(sound), not self.is_paged, kind is ShortPages)
                stores[kind] = session.tree.pager.add(pages)
            return stores[kind]

    def free_in(self, session: BaseSession) -> None:
        session.tree.pager.stores.pop(self, None)

    def played_by(
        self, session: BaseSession, synth: SynthNode, kind: type[Layers]
    ) -> tuple[Lease | Pages, dict[str, float], PlayheadTracker]:
        """What the synth reads, the hidden controls that go with it, and its playhead."""
        store = self.store(session, kind)
        pages = store if isinstance(store, Pages) else None
        hidden = {SEAM: float(self._seam_clicks), **(pages.controls if pages else {})}
        playhead = PlayheadTracker(synth, self.seconds, pages)
        if isinstance(synth.desc, RegionDesc):
            hidden |= self._sharp_cuts(synth.values)
            playhead = RegionTracker(synth, self.seconds, pages)
        if pages and abs(rate := playhead.wanted_rate(0) or 0) > MAXIMUM_RATE:
            raise ControlError(
                f"{self.name} is too long to be played {abs(rate):.3g} times as fast; "
                f"{MAXIMUM_RATE:g} is the most. Play a lower note, or one of its slices()"
            )
        return store, hidden, playhead

    def _sharp_cuts(self, values: Mapping[str, Value]) -> dict[str, float]:
        """Which of a region's ends are at an attack."""
        ends = (values.get("position", 0.0), values.get("end", 1.0))
        frames = sorted(round(at * self.frames) for at in ends if isinstance(at, float))
        if len(frames) < 2:
            return {}
        first, stop = frames
        # All that comes before the sample's first frame is the end of the last lap.
        cuts = {SHARP_START: (first or stop, first), SHARP_END: (stop, stop)}
        return {name: float(self._is_at_attack(*cut)) for name, cut in cuts.items()}

    def _is_at_attack(self, before: int, after: int) -> bool:
        if (found := self._attacks.get((before, after))) is None:
            if len(self._attacks) > _MOST_CUTS_KNOWN:
                self._attacks = {}
            found = self._attacks[before, after] = is_at_attack(self.sound, before, after)
        return found

    @cached_property
    def _seam_clicks(self) -> bool:
        return seam_clicks(self.sound)

    def prepare(self, session: BaseSession, kind: type[Layers]) -> None:
        if isinstance(store := self.store(session, kind), Pages):
            store.want(0, 0, session.clock())
            while store.fill():
                pass

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[Value, object]:
        """The number of one buffer that holds the whole sound, for an ordinary control."""
        if self.frames * self.channels > _MOST_VALUES_IN_A_BUFFER:
            raise ControlError(
                f"{self.name} is too long for the single buffer that {definition.name} needs "
                f"as {name}. The built-in instruments play it in pages"
            )
        store = self.store(session, None)
        return float(store.number), (self, store)


class Variations(tuple[Any, ...]):
    """The samples that a kit has under one name. Called, or as a sample, it is the first."""

    __slots__ = ()

    def __call__(self, /, **controls: Any) -> Any:
        return self[0](**controls)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self[0], name)


def first_variation(thing: Any) -> Any:
    """The sample that a kit's folder stands for. Anything else is left as it is."""
    return thing[0] if isinstance(thing, Variations) else thing


class _BufferSample(SampleImpl):
    """A buffer as an instrument's sample. It is played as it is at each moment, with no pages."""

    _seam_clicks = True

    def __init__(self, buffer: BufferImpl) -> None:
        if buffer.frames > _MOST_FRAMES_WHOLE:
            raise ControlError(
                f"{buffer!r} is too long to be played as it is; {_MOST_FRAMES_WHOLE:,} frames are "
                "the most. Play buffer.read(), or read it with ug.PlayBuf"
            )
        silence = np.broadcast_to(np.float32(0), (buffer.frames, buffer.channels))
        super().__init__(ArrayFrames(silence, buffer.sample_rate))
        self.name, self.is_paged, self._buffer = "a buffer", False, buffer

    def store(self, session: BaseSession, kind: type[Layers] | None = Plain) -> Lease:
        if kind and not kind.IS_OPTIONAL:
            raise ControlError(
                "This instrument must analyse a sound before it plays it, so it cannot take a "
                "buffer, which may change. Give it buffer.read()"
            )
        return self._buffer.placed_in(session).lease


def as_sample(source: Any, sample_rate: int | None = None) -> SampleImpl:
    """The sample for a file, an `Audio`, an array, a `Sample` or a `Buffer`, not yet loaded."""
    source = unwrap(first_variation(source))
    if isinstance(source, BufferImpl):
        return _BufferSample(source)
    if as_input(source):
        raise UsageError("The audio input needs no sc.sample: give it to an instrument as it is")
    if sample_rate is not None and isinstance(source, SampleImpl | Audio | str | os.PathLike):
        raise UsageError("sample_rate is for a bare array; this sound has its own")
    if isinstance(source, SampleImpl):
        return source
    if isinstance(source, str | os.PathLike):
        return from_file(Path(source).expanduser())
    if not isinstance(source, Audio):
        session = active.existing()
        own_rate = round(session.sample_rate) if session else _DEFAULT_SAMPLE_RATE
        source = Audio(source, own_rate if sample_rate is None else sample_rate)
    return SampleImpl(open_source(Audio(source.samples.copy(), source.sample_rate)))


def from_file(path: Path, most_frames_read: float = math.inf) -> SampleImpl:
    """The sample for a file: the same each time, so that naming it in a loop loads it once."""
    if not (version := file_version(path)):
        return SampleImpl(open_source(path))
    key = (path.resolve(), version, most_frames_read)
    if not (made := _open_files.get(key)):
        sound = open_source(path)
        made = SampleImpl(sound, stays_in_file=sound.frames > most_frames_read)
    _open_files[key], made.path = made, key[0]
    return made


def file_version(path: Path) -> tuple[int, ...]:
    """What changes when the file does. Empty if there is none."""
    try:
        facts = path.stat()
    except OSError:
        return ()
    return facts.st_ino, facts.st_size, facts.st_mtime_ns, facts.st_ctime_ns
