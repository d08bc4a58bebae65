"""Time-stretching a whole sound."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from ..analysis.frame_size import LONG, SHORT, USUAL
from ..audio import Audio, Source, limits
from ..audio.clip import open_source, read_whole
from ..audio.filtering import LowPassed
from ..audio.frames import Excerpt, Frames
from ..errors import UsageError, suggest
from ..graph.samples.playhead import RUN_UP
from ..instruments import granulator, psola, stretcher, vocoder, wsola
from ..instruments.stretch.phase_vocoder import LARGEST_SIZE, SMALLEST_SIZE, run_up
from ..runtime.handles import impl
from ..session import Instrument, Sample, sleep
from ..session.sounds.sample_data import SampleImpl
from .rate_curves import Rate, RateCurve, rate_curve
from .rendering import rendered
from .scores.settings import Progress, RenderSettings, no_progress

METHODS = {"auto": stretcher, "ola": granulator, "wsola": wsola, "psola": psola, "pv": vocoder}


def stretch(
    source: Source,
    rate: Rate = 1,
    *,
    pitch: float = 0,
    method: str = "auto",
    seconds: float | None = None,
    engine: str = "auto",
    **controls: Any,
) -> Audio:
    """Change a sound's speed and its pitch, each without the other.

    `rate` is speed: 0.5 lasts twice as long, and a negative one plays backwards. A list of (second
    of the source, rate) points makes a curve. `seconds` sets the result's length instead. `pitch`
    is in semitones. The methods "auto", "ola", "wsola", "psola" and "pv" are the instruments
    `stretcher`, `granulator`, `wsola`, `psola` and `vocoder`; any other keyword is a control.

    >>> stretch("song.flac", 0.5).save("slow.flac")
    >>> stretch("song.flac", [(4, 1), (8, 0.25)]).save("slowing.flac")
    """
    controls["pitch"] = pitch
    with stretched(source, no_progress, rate, seconds, method, engine, controls) as sound:
        return read_whole(sound)


@contextmanager
def stretched(
    source: Source,
    progress: Progress,
    rate: Rate,
    seconds: float | None,
    method: str,
    engine: str,
    controls: dict[str, Any],
) -> Iterator[Frames]:
    instrument = instrument_for(method)
    impl(instrument).checker.check(controls)
    original = open_source(source)
    curve = rate_curve(rate, original.seconds, seconds)
    sample_rate = original.sample_rate
    frames = max(round(curve.seconds * sample_rate), 1)
    limits.check_length(f"Stretched, {original.name}", frames / sample_rate)
    if instrument is vocoder:
        usual = max(min(USUAL * sample_rate, original.frames, LARGEST_SIZE), SMALLEST_SIZE)
        controls = {"size": usual} | controls
    if instrument is not granulator and original.seconds < SHORT:
        controls = {"loop": 1} | controls  # shorter than a frame or a grain, it would be lost
    if controls["pitch"] > 0 and instrument is not psola:
        # Read faster, what lies above this would fold back.
        original = LowPassed(original, 2 ** (-controls["pitch"] / 12))
    sample, early = Sample(SampleImpl(original)), _run_up(instrument, controls, sample_rate)
    length = (early + frames) / sample_rate
    settings = RenderSettings(length, sample_rate, original.channels, engine, progress)
    piece = partial(_play, instrument, sample, curve, early, controls)
    with rendered(piece, settings, draws=False) as sound:
        yield Excerpt(sound, early, original.subtype)


def instrument_for(method: str) -> Instrument:
    if not isinstance(method, str) or method not in METHODS:
        raise UsageError(f"{method!r} is not a stretch method. {suggest(str(method), METHODS)}")
    return METHODS[method]


def _run_up(instrument: Instrument, controls: dict[str, Any], sample_rate: int) -> int:
    """Return how many frames early to start: a vocoder's first moments are not stretched."""
    if instrument not in (vocoder, stretcher):
        return 0
    return run_up(controls.get("size", LONG * sample_rate), sample_rate)


def _play(
    instrument: Instrument, sample: Sample, curve: RateCurve, early: int, controls: dict[str, Any]
) -> None:
    rate = curve.first_rate
    synth = instrument(sample, rate=rate, **controls)
    impl(synth).values[RUN_UP] = float(early)  # its playhead reaches its position so much later
    sleep(early / sample.sample_rate)
    for segment in curve.segments:
        if segment.rate != rate:
            synth.ctl(rate=segment.rate, over=segment.seconds)
        rate = segment.rate
        sleep(segment.seconds)
