"""Sounds to be played from a server's buffers."""

import os
import threading
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any
from weakref import WeakValueDictionary

from numpy.typing import ArrayLike

from ...analysis.loop_seams import seam_clicks
from ...analysis.slice_points import cuts_at_onsets
from ...audio import Audio, Source, limits
from ...audio.clip import open_source, read_whole
from ...audio.frames import UNNAMED, ArrayFrames, Frames
from ...audio.slicing import Slice
from ...engine.wire import Value
from ...errors import ControlError, UsageError, whole
from ...graph.definition import Definition
from ...graph.samples.layers import Layers, Plain
from ...graph.samples.playhead import MAXIMUM_RATE, SEAM
from .. import active
from ..core.advice import ON_PLAYING, Advising
from ..core.allocators import Lease
from ..nodes.paging import Pages
from ..nodes.playhead import Follower
from .inputs import AudioInput

if TYPE_CHECKING:
    from ..base import Session
    from ..nodes.synth import Synth

# Beyond either, a sample is paged. A float32 can still tell half frames apart below the first.
_MOST_FRAMES_WHOLE = 1 << 23
_MOST_VALUES_WHOLE = 1 << 24
_MOST_VALUES_IN_A_BUFFER = 1 << 28
_DEFAULT_SAMPLE_RATE = 48_000
# More slices than this are each loaded as they are first played.
_MOST_SLICES_LOADED = 128

_open_files: WeakValueDictionary[tuple[Any, ...], "Sample"] = WeakValueDictionary()


class Sample(Advising):
    """A sound for instruments to play. Call it to play it as it is.

    It loads itself into each session that uses it, and its buffers are given back when neither
    a variable nor a synth refers to it.
    """

    _ADVICE = ON_PLAYING

    def __init__(self, sound: Frames, *, paged: bool = False) -> None:
        limits.check_playable(sound.name, sound.channels)
        self.name = Path(sound.name).name
        self.frames = sound.frames
        self.channels = sound.channels
        self.sample_rate = sound.sample_rate
        self.seconds = sound.seconds
        self._is_paged = paged or (
            sound.frames > _MOST_FRAMES_WHOLE or sound.frames * sound.channels > _MOST_VALUES_WHOLE
        )
        if not self._is_paged and not isinstance(sound, ArrayFrames | Slice):
            # In memory it needs no open file, of which a process may have only a few hundred.
            sound = ArrayFrames(read_whole(sound).samples, sound.sample_rate)
        self._sound = sound
        # What a mapping file needs to make it again: its file, and which slice of how many it is.
        self._path: Path | None = None
        self._slice: tuple[int, int | None] | None = None
        self._lock = threading.Lock()

    def __call__(self, /, **controls: Any) -> "Synth":
        """Play it, with `rate`, `position`, `loop`, `amp`, `pan`, `out` and `dur`."""
        from .playback import player

        return player(self, **controls)

    def slices(self, count: int | None = None) -> list["Sample"]:
        """Cut it into `count` equal parts or, with no count, just before each attack.

        The cuts do not click. Silence before the first attack is left out.

        >>> sc.sample("break.flac").slices(8)[3]()
        """
        if count is None:
            cuts = cuts_at_onsets(self._sound)
        else:
            count = whole("count", count, 1, self.frames)
            cuts = [round(index * self.frames / count) for index in range(count)]
        slices = [
            Sample(Slice(self._sound, f"{self.name}[{index}]", first, stop))
            for index, (first, stop) in enumerate(pairwise([*cuts, self.frames]))
        ]
        if not self._slice:
            for index, each in enumerate(slices):
                each._path, each._slice = self._path, (index, count)
        if not self._is_paged and len(slices) <= _MOST_SLICES_LOADED:
            for each in slices:
                each._load_if_live()
        return slices

    def free(self) -> None:
        """Give its buffers back, once the synths on it have ended. Playing it loads it again."""
        for session in [*active.live_sessions, active.rendering()]:
            if session:
                session.stores.pop(self, None)

    def __repr__(self) -> str:
        name = self.name.replace(UNNAMED, "in memory", self.name.partition("[")[0] == UNNAMED)
        return f"<Sample {name}, {self.seconds:.3f} s, {self.channels} ch, {self.sample_rate} Hz>"

    def _load_if_live(self) -> None:
        if (session := active.existing()) and not active.rendering():
            with session.preparing():
                self._store(session)

    def _store(self, session: "Session", kind: type[Layers] | None = Plain) -> Lease | Pages:
        """Its pages in a session. With no `kind`, or plain and short, its one buffer there."""
        if kind is Plain and not self._is_paged:
            kind = None
        sound = self._sound
        with self._lock:
            stores = session.stores.setdefault(self, {})
            if kind in stores:
                return stores[kind]
            if kind is None:
                stores[kind] = session.load_buffer(
                    lambda: sound.read(0, sound.frames), sound.sample_rate
                )
            else:
                stores[kind] = Pages(session, kind(sound), keeps_all=not self._is_paged)
            return stores[kind]

    def _played_by(
        self, synth: "Synth", kind: type[Layers]
    ) -> tuple[Lease | Pages, dict[str, float], Follower]:
        """What the synth reads, the hidden controls that go with it, and its follower."""
        store = self._store(synth._session, kind)
        pages = store if isinstance(store, Pages) else None
        hidden = {SEAM: float(self._seam_clicks), **(pages.controls if pages else {})}
        follower = Follower(synth, self.seconds, pages)
        if pages and abs(rate := follower.wanted_rate(0) or 0) > MAXIMUM_RATE:
            raise ControlError(
                f"{self.name} is too long to be played {abs(rate):.3g} times as fast; "
                f"{MAXIMUM_RATE:g} is the most. Play a lower note, or one of its slices()"
            )
        return store, hidden, follower

    @cached_property
    def _seam_clicks(self) -> bool:
        return seam_clicks(self._sound)

    def _prepare(self, session: "Session", kind: type[Layers]) -> None:
        if isinstance(store := self._store(session, kind), Pages):
            store.want(0, 0, session.clock())
            while store.fill():
                pass

    def _as_value(
        self, session: "Session", definition: Definition, name: str
    ) -> tuple[Value, object]:
        """An ordinary control takes a buffer number, and so the whole sound in one buffer."""
        if self.frames * self.channels > _MOST_VALUES_IN_A_BUFFER:
            raise ControlError(
                f"{self.name} is too long for the single buffer that {definition.name} needs "
                f"as {name}. The built-in instruments play it in pages"
            )
        store = self._store(session, None)
        return float(store.number), (self, store)


def sample(source: Source | Sample | ArrayLike, sample_rate: int | None = None) -> Sample:
    """A file, an `Audio` or an array, ready to be played.

    An array is frames by channels. Its `sample_rate` is the session's unless given.
    """
    made = as_sample(source, sample_rate)
    if made is not source:
        made._load_if_live()
    return made


def as_sample(source: Source | Sample | ArrayLike, sample_rate: int | None = None) -> Sample:
    """The same, but not yet loaded: an instrument may want it in other buffers."""
    if isinstance(source, AudioInput):
        raise UsageError("The audio input needs no sc.sample: give it to an instrument as it is")
    if sample_rate is not None and isinstance(source, Sample | Audio | str | os.PathLike):
        raise UsageError("sample_rate is for a bare array; this sound has its own")
    if isinstance(source, Sample):
        return source
    if isinstance(source, str | os.PathLike):
        return _from_file(Path(source).expanduser())
    if not isinstance(source, Audio):
        session = active.existing()
        own_rate = round(session.sample_rate) if session else _DEFAULT_SAMPLE_RATE
        source = Audio(source, own_rate if sample_rate is None else sample_rate)
    return Sample(open_source(Audio(source.samples.copy(), source.sample_rate)))


def _from_file(path: Path) -> Sample:
    """The same file gives the same sample, so naming it in a loop loads it once."""
    try:
        facts = path.stat()
    except OSError:
        return Sample(open_source(path))
    key = (path.resolve(), facts.st_ino, facts.st_size, facts.st_mtime_ns, facts.st_ctime_ns)
    made = _open_files.get(key) or Sample(open_source(path))
    _open_files[key], made._path = made, key[0]
    return made
