"""`Sample`: a sound for instruments to play."""

from typing import Any

from numpy.typing import ArrayLike

from ...audio import Source
from ...runtime.handles import Forwarded, Handle, handle_for
from .. import active
from ..core.advice import ON_PLAYING, Advising
from .buffers.handle import Buffer
from .sample_data import SampleImpl, as_sample
from .synth import Synth, start_synth
from .voices import PLAYER


class Sample(Handle[SampleImpl], Advising):
    """A sound for instruments to play. Call it to play it as it is.

    It loads itself into each session that uses it, and its buffers are given back when neither
    a variable nor a synth refers to it.
    """

    _ADVICE = ON_PLAYING

    name = Forwarded[str]()
    frames = Forwarded[int]()
    channels = Forwarded[int]()
    sample_rate = Forwarded[int]()
    seconds = Forwarded[float]()

    def __call__(self, /, **controls: Any) -> Synth:
        """Play it, with `rate`, `position`, `end`, `loop`, `amp`, `pan`, `out` and `dur`.

        It also takes `reverse`, `pitch` or `note`, `beats`, `cut`, and an envelope:
        `attack`, `decay`, `sustain` and `release`.
        """
        return start_synth(PLAYER, (self,), controls)

    def slices(self, count: int | None = None) -> list["Sample"]:
        """Cut it into `count` equal parts or, with no count, just before each attack.

        The cuts do not click. Silence before the first attack is left out.

        >>> sc.sample("break.flac").slices(8)[3]()
        """
        return [handle_for(Sample, each) for each in self._impl.slices(count)]

    def free(self) -> None:
        """Give its buffers back, once the synths on it have ended. Playing it loads it again."""
        for session in [*active.live_sessions, active.rendering()]:
            if session:
                self._impl.free_in(session)


def sample(source: Source | Sample | Buffer | ArrayLike, sample_rate: int | None = None) -> Sample:
    """A file, an `Audio` or an array, ready to be played.

    An array is frames by channels. Its `sample_rate` is the session's unless given. A `Buffer`
    gives a copy of what it holds now.
    """
    made = as_sample(source.read() if isinstance(source, Buffer) else source, sample_rate)
    if isinstance(source, Sample):
        return source
    made.load_if_live()
    return handle_for(Sample, made)


def unloaded_sample(source: Source | Sample | ArrayLike) -> Sample:
    """As `sample`, but not yet loaded: an instrument may want it in other buffers."""
    return source if isinstance(source, Sample) else handle_for(Sample, as_sample(source))
