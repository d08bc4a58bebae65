"""Running an offline session's score on scsynth, for a given length or until it has ended."""

import math
import random
import re
from functools import partial
from pathlib import Path

import numpy as np

from ...audio import limits
from ...audio.frames import BLOCK_FRAMES, Frames, RawFrames
from ...audio.writing import write_resampled
from ...engine import nrt, wire
from ...engine.bundled_faults import check_for_bundled
from ...errors import RenderError, log
from ...graph.system_synths import END_WATCHER, ENDED, SEEDER
from ...session.offline.session import OfflineSession
from .checks import RenderedSound, check_log, check_numbers, late_commands
from .crashes import Score, naming_crashes
from .settings import RenderSettings
from .stems import StemTapes

_RANDOM_GENERATORS = 64
# With no length given: the tails to try, and the level that counts as silence.
_TAIL_SECONDS = (15, 300)
_SILENCE = 1e-5
# A `dur` or a ramp that outlasts the sound by so much does not keep the render going.
_LONGEST_SILENCE_SECONDS = 5
# A fade frees its synth a little before the command that makes sure of it.
_SLACK_SECONDS = 0.05
_DUMPED_NODE = re.compile(r"(NODE TREE Group|-?\d+ \S+$)")


class ScoreRenderer:
    def __init__(self, session: OfflineSession, settings: RenderSettings) -> None:
        self._session, self._timeline = session, session.timeline
        self._settings, self._rate = settings, settings.sample_rate
        self._input_file: Path | None = None
        if settings.heard:
            self._input_file = session.resources.scratch.new_file(".w64")
            write_resampled(settings.heard, self._rate, self._input_file)
        self._seeding = seeding(session.resources.synthdefs.get(SEEDER.graph).name, settings.seed)
        self._watcher = session.resources.synthdefs.get(END_WATCHER.graph).name
        self._stems = StemTapes(session, settings.channels) if settings.stems else None

    def for_seconds(self, seconds: float) -> Frames:
        return self._finished(*self._run(max(round(seconds * self._rate), 1)))

    def to_its_end(self) -> Frames:
        """Render until the piece's last call is past, and its last synth is over."""
        rate, tails = self._rate, _TAIL_SECONDS
        least, over = self._play_all()
        start, last = round(least * rate), round(over * rate)
        others = float(len(self._session.tree.signals.members) + len(self._stems or ()))
        watch = (start, wire.new_synth(self._watcher, -1, wire.TAIL, 0, {"others": others}))
        tries = [last + tail * rate for tail in tails]
        if over > 2 * (least + tails[0]):  # a hit may be over long before its `dur`
            tries.insert(0, start + tails[0] * rate)
        for frames in tries:
            if frames > last:
                limits.check_length("The piece", over)
            listing = (frames - 1, wire.element("/g_dumpTree", 0, 0))
            sound, printed = self._run(frames, watch, listing)
            ended = next((line for line in printed if line.text.startswith(ENDED)), None)
            heard = _end_of_sound(sound)
            # A synth that is silent for now may yet sound again, so only the last try can tell.
            if ended or (frames == tries[-1] and heard < (last + frames) / 2):
                freed = start + self._frames_until(ended) if ended else last
                # A synth or a ramp that was still there when its time was up.
                was_cut_off = freed >= last - _SLACK_SECONDS * rate
                if self._session.tree.has_effects:  # which listen to the silence before they end
                    freed = last if was_cut_off else start
                silence = last - max(heard, start)
                if was_cut_off and heard and silence > _LONGEST_SILENCE_SECONDS * rate:
                    freed = start
                # The last block of a synth that started inside a block spills into the next.
                sound.frames = max(freed, heard)
                return self._finished(sound, printed)
        playing = {int(line.text.split()[0]) for line in printed if re.match(r"\d+ ", line.text)}
        names = sorted({name for n, name in self._timeline.synth_names.items() if n in playing})
        raise _never_ends(
            f"{', '.join(names) or 'A synth'} still sounds {tails[-1]} s after its end"
        )

    def _frames_until(self, ended: nrt.Printed) -> int:
        """How long the watcher ran before it was alone."""
        blocks = round(float(ended.text.split()[-1]))
        return round(blocks * self._timeline.block_seconds * self._rate)

    def _play_all(self) -> tuple[float, float]:
        """Run every action, and return two seconds.

        By the first, the piece's calls, its input and its samples are over. By the second, so is
        every `dur` and every ramp.
        """
        session, heard = self._session, self._settings.heard
        beat = max(self._timeline.last_scheduled_beat(), session.now())
        least = max(session.tempo.seconds_at(beat), heard.seconds if heard else 0)
        limits.check_length("The piece", least)
        session.play_until(math.inf, lambda time: None)
        for playhead in session.tree.playheads:
            ends, name = playhead.ends_at(), playhead.synth.desc.name
            if ends == math.inf:
                raise _never_ends(f"{name} is left looping, frozen or on the input")
            least = max(least, ends or 0)
        limits.check_length("The piece", least)
        over = max(least, self._timeline.seconds)
        session.end_input_recorders(over)
        return least, over

    def _run(self, frames: int, *extras: tuple[int, bytes]) -> tuple[Frames, list[nrt.Printed]]:
        session, settings, seconds = self._session, self._settings, frames / self._rate

        def reading(time: float) -> None:
            if settings.engines.done():
                settings.engines.result()  # with no engine, a long file need not be read to its end
            settings.progress("reading", time / seconds)

        session.play_until(seconds, reading)
        score = [(frame, b"".join(each)) for frame, each in self._timeline.score if frame < frames]
        score += self._stems.commands(frames) if self._stems else []
        score = sorted([*score, *extras], key=lambda bundle: bundle[0])
        # At the head of the tree, after all else at frame 0, so that these run first.
        score.insert(sum(frame == 0 for frame, _ in score), (0, self._seeding))
        # The inputs lie just after the outputs, where a mono render's second channel would land.
        outputs = max(settings.channels, 2) if settings.heard else settings.channels
        options = session.resources.server_options(session.inputs, outputs)
        engine, folder = settings.engines.result()[0], session.resources.scratch.path
        if engine.kind == "bundled":
            check_for_bundled(session.resources.graphs)
        progress = partial(settings.progress, "rendering")

        def run(score: Score, frames: int) -> tuple[RawFrames, list[nrt.Printed]]:
            return nrt.render(engine, options, score, frames, folder, self._input_file, progress)

        sound, printed = naming_crashes(run, score, frames)
        check_log(printed, session, engine)
        sound.channels = settings.channels
        check_numbers(RenderedSound(sound, self._timeline.started_before))
        return sound, printed

    def _finished(self, sound: Frames, printed: list[nrt.Printed]) -> Frames:
        """Pass on the warnings of UGens, and what Poll prints."""
        for problem in late_commands(printed, self._session):
            self._timeline.warn(problem)
        for line in printed:
            is_ours = line.text.startswith(ENDED) or _DUMPED_NODE.match(line.text)
            if not (is_ours or line.is_reply):
                log.warning("scsynth: %s", line.text)
        result = RenderedSound(sound, self._timeline.started_before)
        if self._stems is not None:
            result.stems = self._stems.sounds(sound.frames)
            if isinstance(self._settings.stems, Path):
                result.stem_folder = self._settings.stems
            if not result.stems:
                self._timeline.warn("The piece has no loops, so there are no stems")
        return result


def seeding(name: str, seed: int) -> bytes:
    """The commands that seed the server's generators, which would follow the time of day."""
    seeds = random.Random(str(seed)).sample(range(1 << 24), _RANDOM_GENERATORS)
    return b"".join(
        wire.new_synth(name, -1, wire.HEAD, 0, {"id": float(index), "seed": float(value)})
        for index, value in enumerate(seeds)
    )


def _end_of_sound(sound: Frames) -> int:
    """The frame after the last audible one, or 0."""
    for stop in range(sound.frames, 0, -BLOCK_FRAMES):
        start = max(stop - BLOCK_FRAMES, 0)
        audible = np.flatnonzero(np.abs(sound.read(start, stop - start)) > _SILENCE)
        if len(audible):
            return start + int(audible[-1]) // sound.channels + 1
    return 0


def _never_ends(reason: str) -> RenderError:
    return RenderError(
        f"The piece never ends: {reason}. Release it, give it a dur, or give the render a length "
        "in seconds"
    )
