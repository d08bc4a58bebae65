"""Running a whole sound through an effect."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, cast

from ..audio import Audio, Source
from ..audio.clip import open_source, read_whole
from ..audio.frames import Excerpt, Frames, Samples
from ..errors import ControlError
from ..graph.effect import FEED, EffectDefinition
from ..runtime.handles import impl
from ..session import Effect, Instrument
from ..session.sounds.effect import checked_effect
from ..session.sounds.synthdefs import SynthDefHandle, new_handle
from .rendering import rendered
from .scores.settings import Progress, RenderSettings, no_progress

_FEED = new_handle(Instrument, FEED)


def process(source: Source, effect: SynthDefHandle, /, **controls: Any) -> Audio:
    """Run a sound through an effect, offline, with the effect's latency taken out.

    The result has the source's length, sample rate and channels. `engine=` picks the engine.

    >>> process("voice.flac", reverb, mix=0.3).save("hall.flac")
    >>> process("pad.wav", resynth, envelope="speech.flac").save("talking.wav")
    """
    effect = checked_effect("process", effect)
    engine = pop_engine(effect, controls)
    with processed(source, no_progress, effect, controls, engine) as sound:
        return read_whole(sound)


def pop_engine(effect: Effect, controls: dict[str, Any]) -> Any:
    """Take `engine=` out of the controls, unless the effect has a control of that name."""
    return "auto" if "engine" in effect.controls else controls.pop("engine", "auto")


def check_controls(effect: Effect, controls: dict[str, Any]) -> None:
    effect(**controls)
    if routing := controls.keys() & {"out", impl(effect).definition.routing}:
        raise ControlError(
            f"{routing.pop()} cannot be set here: the result has the source's channels"
        )


@contextmanager
def processed(
    source: Source, progress: Progress, effect: Effect, controls: dict[str, Any], engine: str
) -> Iterator[Frames]:
    """Render with one effect for each pair of channels. One left over plays on both sides.

    An effect that hears more than a pair is given as many at a time.
    """
    check_controls(effect, controls)
    original = open_source(source)
    rate, channels = original.sample_rate, original.channels
    late = round(effect.latency(rate, **controls) * rate)
    heard = cast(EffectDefinition, impl(effect).definition).channels

    def piece() -> None:
        for start in range(0, channels, heard):
            with effect(**controls, out=start):
                for first in range(start, min(start + heard, channels), 2):
                    _FEED(first=first, last=min(first + 1, channels - 1), out=first - start)

    seconds, outputs = (original.frames + late) / rate, channels + channels % 2
    settings = RenderSettings(seconds, rate, outputs, engine, progress, input=original)
    with rendered(piece, settings, draws=False) as sound:
        yield Excerpt(_LastPairDownmixed(sound) if channels % 2 else sound, late, original.subtype)


class _LastPairDownmixed(Frames):
    def __init__(self, sound: Frames) -> None:
        super().__init__(sound.name, sound.frames, sound.channels - 1, sound.sample_rate)
        self._sound = sound

    def read(self, start: int, count: int) -> Samples:
        wide = self._sound.read(start, count)
        narrow = wide[:, :-1].copy()
        narrow[:, -1] = wide[:, -2:].mean(axis=1)
        return narrow
