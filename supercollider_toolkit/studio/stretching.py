"""Time-stretching a whole sound."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..audio import Audio, Source, limits
from ..audio.clip import open_source, read_whole
from ..audio.frames import Excerpt, Frames
from ..engine.options import BLOCK_FRAMES
from ..errors import UsageError, finite, suggest
from ..graph.playhead import MAXIMUM_RATE
from ..instruments import granulator, phase_vocoder, vocoder, wsola
from ..session import Sample
from .rendering import Progress, rendered

METHODS = {"auto": granulator, "ola": granulator, "wsola": wsola, "pv": vocoder}
_SLOWEST_RATE = 0.001


def stretch(
    source: Source,
    rate: float = 1,
    *,
    pitch: float = 0,
    method: str = "auto",
    engine: str = "auto",
    **controls: Any,
) -> Audio:
    """Change a sound's speed and its pitch, each without the other.

    `rate` is speed: 0.5 lasts twice as long, and a negative one plays backwards. `pitch` is in
    semitones. Methods "ola" and "auto" are the `granulator`, "wsola" is `wsola`, and "pv" is the
    `vocoder`. Any other keyword is a control of that instrument.

    >>> stretch("song.flac", 0.5).save("slow.flac")
    """
    with stretched(source, rate, pitch, method, engine, controls) as sound:
        return read_whole(sound)


@contextmanager
def stretched(
    source: Source,
    rate: float,
    pitch: float,
    method: str,
    engine: str,
    controls: dict[str, Any],
    progress: Progress = lambda stage, done: None,
) -> Iterator[Frames]:
    if method not in METHODS:
        raise UsageError(f"{method!r} is not a stretch method. {suggest(str(method), METHODS)}")
    instrument = METHODS[method]
    rate = finite("rate", rate, -MAXIMUM_RATE, MAXIMUM_RATE)
    if abs(rate) < _SLOWEST_RATE:
        raise UsageError(
            f"rate={rate:g} would hardly move; a whole sound needs at least {_SLOWEST_RATE:g}"
        )
    controls = controls | {"rate": rate, "pitch": pitch}
    instrument._checker.check(controls)
    original = open_source(source)
    seconds = max(round(original.frames / abs(rate)), 1) / original.sample_rate
    limits.check_length(f"At rate {rate:g}, {original.name}", seconds)
    latency = 0
    if instrument is vocoder:
        size = phase_vocoder.size_at(original.sample_rate, original.frames, controls.get("size"))
        controls["size"], latency = size, phase_vocoder.latency(size, BLOCK_FRAMES)
    sample = Sample(original)
    with rendered(
        lambda: instrument(sample, **controls),
        seconds + latency / original.sample_rate,
        None,
        original.sample_rate,
        original.channels,
        0,
        engine,
        progress,
    ) as sound:
        yield Excerpt(sound, latency, original.subtype)
