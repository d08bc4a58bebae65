"""Rendering a piece offline."""

import math
import random
import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..audio import Audio, Source, limits
from ..audio.clip import read_whole
from ..audio.frames import BLOCK_FRAMES, Frames, first_bad_frame
from ..audio.writing import write_resampled
from ..engine import nrt, wire
from ..engine.locate import Engine
from ..errors import RenderError, UsageError, log
from ..graph.system_synths import END_WATCHER, ENDED, SEEDER
from ..session import active
from ..session.offline.session import OfflineSession
from .pieces import Piece, run_piece
from .render_settings import RenderSettings, no_progress
from .takes import is_take, rendered_take

_RANDOM_GENERATORS = 64
# With no length given: the tails to try, and the level that counts as silence.
_TAIL_SECONDS = (15, 300)
_SILENCE = 1e-5
_DUMPED_NODE = re.compile(r"(NODE TREE Group|-?\d+ \S+$)")


def render(
    piece: Piece,
    seconds: float | None = None,
    *,
    input: Source | None = None,
    midi: Any = None,
    sample_rate: int = 48000,
    channels: int = 2,
    seed: int = 0,
    engine: str = "auto",
) -> Audio:
    """Run a function, a script, a MIDI file or a take offline, and return what it plays.

    With no `seconds`, it lasts until the piece has ended and died away. `input` is what the piece
    hears on the audio inputs, and `midi` a MIDI file that stands in for its controllers. The same
    `seed` gives the same samples. There is no limiter.

    >>> render(lambda: tone(note="a4", dur=1)).save("a.wav")
    """
    settings = RenderSettings(
        seconds, sample_rate, channels, engine, no_progress, seed, input, midi
    )
    with rendered(piece, settings) as sound:
        return read_whole(sound)


@contextmanager
def rendered(piece: Piece, settings: RenderSettings) -> Iterator[Frames]:
    """Render to a temporary file, which can be read a block at a time."""
    seconds, seed, midi = settings.seconds, settings.seed, settings.midi
    if is_take(piece):
        if midi is not None:
            raise UsageError("A take has no controllers for midi to stand in for")
        seeding = wire.element("/d_recv", SEEDER.graph.to_bytes()) + _seeding(SEEDER.name, seed)
        with rendered_take(Path(str(piece)).expanduser(), settings, seeding) as sound:
            yield sound
        return
    session = OfflineSession(settings.sample_rate, settings.heard, is_fed=midi is not None)
    with closing(session):
        renderer = _ScoreRenderer(session, settings)
        session.seed, session.logical_time.length = seed, seconds or math.inf
        if midi is not None:
            from ..midi.file_input import FileFeed

            session.logical_time.feed = FileFeed(session, midi)
        with active.rendering_in(session):
            run_piece(piece, seed)
            session.close_attachments()
        yield renderer.to_its_end() if seconds is None else renderer.for_seconds(seconds)


class _ScoreRenderer:
    """Runs an offline session's score on scsynth, and explains what goes wrong."""

    def __init__(self, session: OfflineSession, settings: RenderSettings) -> None:
        self._session, self._timeline = session, session.timeline
        self._settings, self._rate = settings, settings.sample_rate
        self._input_file: Path | None = None
        if settings.heard:
            self._input_file = session.resources.scratch.new_file(".w64")
            write_resampled(settings.heard, self._rate, self._input_file)
        self._seeding = _seeding(session.resources.synthdefs.get(SEEDER.graph).name, settings.seed)
        self._watcher = session.resources.synthdefs.get(END_WATCHER.graph).name

    def for_seconds(self, seconds: float) -> Frames:
        frames = max(round(seconds * self._rate), 1)
        self._prepare(seconds)
        sound, printed = self._run(frames)
        _log_printed(printed)
        return sound

    def to_its_end(self) -> Frames:
        session = self._session
        over = self._last_event()
        start = round(over * self._rate)
        others = float(len(session.tree.signals.members))
        watch = (start, wire.new_synth(self._watcher, -1, wire.TAIL, 0, {"others": others}))
        for tail in _TAIL_SECONDS:
            self._prepare(over + tail)
            frames = start + tail * self._rate
            listing = (frames - 1, wire.element("/g_dumpTree", 0, 0))
            sound, printed = self._run(frames, watch, listing)
            ended = next((line for line in printed if line.text.startswith(ENDED)), None)
            if ended and session.tree.has_effects:  # which listen to the silence before they end
                end = _end_of_sound(sound, start)
            elif ended:
                blocks = round(float(ended.text.split()[-1]))
                end = start + round(blocks * session.timeline.block_seconds * self._rate)
                # The last block of a synth that started inside a block spills into the next.
                end = max(end, _end_of_sound(sound, end))
            else:
                end = _end_of_sound(sound, start)
            # A synth that is silent for now may yet sound again, so only the last try can tell.
            if ended or (tail == _TAIL_SECONDS[-1] and end < (start + frames) / 2):
                _log_printed(printed)
                sound.frames = end
                return sound
        playing = {int(line.text.split()[0]) for line in printed if re.match(r"\d+ ", line.text)}
        names = sorted({name for n, name in self._timeline.synth_names.items() if n in playing})
        raise _never_ends(f"{', '.join(names) or 'A synth'} still sounds {tail} s after its end")

    def _last_event(self) -> float:
        """Return the second by which the piece's commands, input and samples are all over."""
        session, timeline, heard = self._session, self._timeline, self._settings.heard
        limits.check_length("The piece", session.tempo.seconds_at(timeline.last_scheduled_beat()))
        session.play_until(math.inf, lambda time: None)
        over = max(timeline.seconds, session.tempo.seconds_at(session.now()))
        over = max(over, heard.seconds if heard else 0)
        for playhead in session.tree.playheads:
            ends, name = playhead.ends_at(), playhead.synth.desc.name
            if ends == math.inf:
                raise _never_ends(f"{name} is left looping, frozen or on the input")
            over = max(over, ends or 0)
        limits.check_length("The piece", over)
        session.end_input_recorders(over)
        return over

    def _prepare(self, seconds: float) -> None:
        def progress(time: float) -> None:
            if (engines := self._settings.engines).done():
                engines.result()  # with no engine, a long file need not be read to its end
            self._settings.progress("reading", time / seconds)

        self._session.play_until(seconds, progress)

    def _run(self, frames: int, *extras: tuple[int, bytes]) -> tuple[Frames, list[nrt.Printed]]:
        session, settings = self._session, self._settings
        score = [(frame, b"".join(each)) for frame, each in self._timeline.score if frame < frames]
        score = sorted([*score, *extras], key=lambda bundle: bundle[0])
        # At the head of the tree, after all else at frame 0, so that these run first.
        score.insert(sum(frame == 0 for frame, _ in score), (0, self._seeding))
        # The inputs lie just after the outputs, where a mono render's second channel would land.
        outputs = max(settings.channels, 2) if settings.heard else settings.channels
        options = session.resources.server_options(session.inputs, outputs)
        engine, folder = settings.engines.result()[0], session.resources.scratch.path
        progress = partial(settings.progress, "rendering")
        sound, printed = nrt.render(
            engine, options, score, frames, folder, self._input_file, progress
        )
        for line in printed:
            if line.is_failure:
                raise RenderError(self._explain(line, engine))
        sound.channels = settings.channels
        self._check_numbers(sound)
        return sound, printed

    def _explain(self, failure: nrt.Printed, engine: Engine) -> str:
        if missing := re.search(r"UGen '(.*)' not installed", failure.text):
            graphs = self._session.resources.graphs
            users = [graph.name for graph in graphs if missing[1] in graph.ugen_names]
            return (
                f"{', '.join(users)} needs a plugin that the {engine.kind} scsynth lacks, "
                f"for {missing[1]}. sc3-plugins has most, and the bundled engine includes those"
            )
        text = failure.text.removeprefix("FAILURE IN SERVER").strip(": ")
        if node := re.search(r"Node (\d+) not found", text):
            text += f" ({self._timeline.synth_names.get(int(node[1]), 'it')} had already ended)"
        if not failure.is_reply:
            seconds = failure.frame / self._rate
            return (
                f"At {seconds:.3f} s or soon after, a synth failed: {text} "
                f"(started last before then: {self._timeline.started_before(seconds)})"
            )
        return f"At {failure.frame / self._rate:.3f} s the server refused a command: {text}"

    def _check_numbers(self, sound: Frames) -> None:
        for index, block in enumerate(sound.blocks()):
            if (bad := first_bad_frame(block)) is not None:
                channel = int(np.argmin(np.isfinite(block[bad])))
                what = "NaN" if np.isnan(block[bad, channel]) else "infinity (which leads to NaN)"
                seconds = (index * BLOCK_FRAMES + bad) / self._rate
                raise RenderError(
                    f"The render holds {what} from {seconds:.3f} s, on channel {channel}. "
                    f"Started last before then: {self._timeline.started_before(seconds)}. "
                    "Look for a filter beyond its range, runaway feedback or a division by zero"
                )


def _seeding(name: str, seed: int) -> bytes:
    """The commands that seed the server's generators, which would follow the time of day."""
    seeds = random.Random(str(seed)).sample(range(1 << 24), _RANDOM_GENERATORS)
    return b"".join(
        wire.new_synth(name, -1, wire.HEAD, 0, {"id": float(index), "seed": float(value)})
        for index, value in enumerate(seeds)
    )


def _end_of_sound(sound: Frames, earliest: int) -> int:
    """The frame after the last audible one, but not before `earliest`."""
    for stop in range(sound.frames, earliest, -BLOCK_FRAMES):
        start = max(stop - BLOCK_FRAMES, earliest)
        audible = np.flatnonzero(np.abs(sound.read(start, stop - start)) > _SILENCE)
        if len(audible):
            return start + int(audible[-1]) // sound.channels + 1
    return earliest


def _never_ends(reason: str) -> RenderError:
    return RenderError(
        f"The piece never ends: {reason}. Release it, give it a dur, or give the render a length "
        "in seconds"
    )


def _log_printed(printed: list[nrt.Printed]) -> None:
    """Log the warnings of UGens, and what Poll prints."""
    for line in printed:
        if not line.text.startswith(ENDED) and not _DUMPED_NODE.match(line.text):
            log.warning("scsynth: %s", line.text)
