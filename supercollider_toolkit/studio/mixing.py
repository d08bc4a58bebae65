"""Mixing tracks one into the next, on the beat."""

import math
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from ..analysis.beat_map import BeatMap
from ..analysis.flux import onsets_of
from ..analysis.loudness import level_of
from ..analysis.rhythm import checked_bpm, usable_rhythm
from ..audio import Audio, Source, limits
from ..audio.clip import open_source, read_whole
from ..audio.frames import Excerpt, Frames
from ..audio.reading import open_file
from ..audio.writing import write_resampled
from ..engine.locate import checked_choice
from ..errors import UsageError, finite, warn
from .mix_playback import SETTLING_SECONDS, lay_out, play_tracks
from .rendering import rendered
from .scores.settings import Progress, RenderSettings, no_progress
from .stretching import instrument_for
from .transitions import Transition, matched_transition, plain_transition

_USUAL_CROSSFADE_SECONDS = 8
_LOUDEST_GAIN = 100
_SUBTYPES_BY_DEPTH = ("PCM_U8", "PCM_S8", "PCM_16", "PCM_24", "PCM_32", "FLOAT", "DOUBLE")


@dataclass
class _Track:
    name: str
    sound: Frames
    beats: BeatMap | None


def mix(
    sources: Iterable[Source],
    *,
    crossfade: float | None = None,
    ramp: float | None = None,
    bpms: Sequence[float | None] | None = None,
    method: str = "auto",
    match_loudness: bool = True,
    engine: str = "auto",
) -> Audio:
    """Play two or more tracks in turn, each fading into the next with their beats together.

    The outgoing track takes `ramp` seconds to reach the next one's tempo, at its own pitch, and
    then fades over `crossfade` seconds. They are 16 and 8, or less if a track is short. `bpms` has
    a tempo for each track, or None to detect it. `method` is one of `stretch`'s.

    >>> mix(["one.flac", "two.flac"], crossfade=12).save("set.flac")
    """
    with mixed(sources, crossfade, ramp, bpms, method, match_loudness, engine) as sound:
        return read_whole(sound)


@contextmanager
def mixed(
    sources: Iterable[Source],
    crossfade: float | None,
    ramp: float | None,
    bpms: Sequence[float | None] | None,
    method: str,
    match_loudness: bool,
    engine: str,
    progress: Progress = no_progress,
) -> Iterator[Frames]:
    instrument = instrument_for(method)
    ramp = None if ramp is None else finite("ramp", ramp, 0)
    crossfade = None if crossfade is None else finite("crossfade", crossfade, 0)
    checked_choice(engine)
    sources = _listed(sources)
    tempos = _tempos(bpms, len(sources))
    sounds = [open_source(source) for source in sources]
    tracks = []
    for number, (source, sound, bpm) in enumerate(zip(sources, sounds, tempos, strict=True), 1):
        name = f"Track {number}" if isinstance(source, Audio) else sound.name
        limits.check_playable(name, sound.channels)
        progress("finding beats", (number - 1) / len(sounds))
        rhythm = usable_rhythm(onsets_of(sound), bpm)
        tracks.append(_Track(name, sound, BeatMap(rhythm) if rhythm else None))
    transitions = list(_transitions(tracks, crossfade, ramp))
    rate, channels = max(s.sample_rate for s in sounds), max(s.channels for s in sounds)
    gains = _gains(sounds, channels) if match_loudness else [1.0] * len(sounds)
    with TemporaryDirectory(prefix="sctk-") as folder:
        at_rate = [_resampled(s, rate, Path(folder, f"{n}.w64")) for n, s in enumerate(sounds)]
        placed = lay_out(at_rate, gains, transitions)
        seconds = (placed[-1].start + at_rate[-1].frames) / rate
        settings = RenderSettings(seconds, rate, channels, engine, progress)
        with rendered(lambda: play_tracks(placed, instrument), settings, draws=False) as sound:
            yield Excerpt(sound, 0, _deepest_subtype(sounds))


def _listed(sources: Any) -> list[Source]:
    is_one = isinstance(sources, str | bytes | os.PathLike) or not isinstance(sources, Iterable)
    listed = [sources] if is_one else list(sources)
    if len(listed) < 2:
        raise UsageError(f"A mix needs a list of two or more tracks, and was given {len(listed)}")
    return listed


def _tempos(bpms: Any, count: int) -> list[float | None]:
    if bpms is None:
        return [None] * count
    listed = [bpms] if isinstance(bpms, str) or not isinstance(bpms, Iterable) else list(bpms)
    if len(listed) != count:
        raise UsageError(f"There are {count} tracks, so give {count} tempos, not {len(listed)}")
    return [None if bpm is None else checked_bpm("A track's tempo", bpm) for bpm in listed]


def _transitions(
    tracks: list[_Track], asked: float | None, ramp: float | None
) -> Iterator[Transition]:
    free_from = 0.0
    for outgoing, incoming in pairwise(tracks):
        left, coming = outgoing.sound.seconds - free_from, incoming.sound.seconds
        if asked is None:
            crossfade = min(_USUAL_CROSSFADE_SECONDS, left / 3, coming / 3)
        else:  # a track in the middle must keep enough for its way out
            crossfade = min(asked, left, coming if incoming is tracks[-1] else coming / 2)
        crossfade = max(crossfade, 0)
        if outgoing.beats and incoming.beats:
            transition = matched_transition(
                outgoing.beats, incoming.beats, free_from, crossfade, ramp
            )
        else:
            transition = plain_transition(outgoing.sound.seconds, crossfade)
            lacking = " or ".join(each.name for each in (outgoing, incoming) if not each.beats)
            warn(
                f"No usable beat was found in {lacking}, so {outgoing.name} goes into "
                f"{incoming.name} by a plain crossfade. Give a tempo to match them all the same",
                stacklevel=5,
            )
        if asked is not None and transition.crossfade < asked - 0.01:
            warn(
                f"{outgoing.name} and {incoming.name} have room for a crossfade of "
                f"{transition.crossfade:.1f} s, not {asked:g} s",
                stacklevel=5,
            )
        free_from = transition.entry + transition.crossfade + 2 * SETTLING_SECONDS
        yield transition


def _gains(sounds: list[Frames], channels: int) -> list[float]:
    """Match each track to the first one's loudness, and lower all if one would then clip."""
    levels = [level_of(sound) for sound in sounds]
    # A mono track sounds on two channels.
    powers = [
        level.power * (2 if sound.channels == 1 < channels else 1)
        for sound, level in zip(sounds, levels, strict=True)
    ]
    wanted = next(filter(None, powers), 0)
    gains = [math.sqrt(wanted / power) if power else 1.0 for power in powers]
    peak = max(gain * level.peak for gain, level in zip(gains, levels, strict=True))
    excess = max(peak / max(levels[0].peak, 1), 1)
    return [min(gain / excess, _LOUDEST_GAIN) for gain in gains]


def _resampled(sound: Frames, sample_rate: int, path: Path) -> Frames:
    """Resample a sound: the server's own interpolation would leave images of the treble."""
    if sound.sample_rate == sample_rate:
        return sound
    write_resampled(sound, sample_rate, path)
    return open_file(path)


def _deepest_subtype(sounds: list[Frames]) -> str:
    known = [sound.subtype for sound in sounds if sound.subtype in _SUBTYPES_BY_DEPTH]
    return max(known, key=_SUBTYPES_BY_DEPTH.index, default=sounds[0].subtype)
