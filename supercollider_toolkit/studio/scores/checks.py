"""Finding what went wrong in a render, from the engine's log and from the sound."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...audio.frames import BLOCK_FRAMES, Excerpt, Frames, first_bad_frame
from ...audio.reading import open_file
from ...engine.locate import Engine
from ...engine.nrt import Printed
from ...errors import AudioFileError, RenderError
from ...graph.fitting import LOUDEST
from ...session.offline.session import OfflineSession

_ADVICE = "Look for a filter beyond its range, runaway feedback or a division by zero"
# A blow-up's level is followed back in steps of this length, which hold a period of any note.
_STEP_SECONDS = 0.05


class RenderedSound(Excerpt):
    """A piece's sound. `started_before` names the instruments that began last before a second."""

    def __init__(self, sound: Frames, started_before: Callable[[float], str]) -> None:
        super().__init__(sound, 0, sound.subtype)
        self.started_before = started_before
        # Each loop's sound, if that was asked for, and where it is to be written.
        self.stems: dict[str, Frames] = {}
        self.stem_folder: Path | None = None


def check_log(printed: list[Printed], session: OfflineSession, engine: Engine) -> None:
    """Raise the first failure, but for a command to a synth that has ended."""
    for line in printed:
        is_refused = line.is_failure or line.missing_node is not None
        if is_refused and line.missing_node not in session.timeline.synth_names:
            raise RenderError(_explain(line, session, engine))


def late_commands(printed: list[Printed], session: OfflineSession) -> Iterator[str]:
    """A warning for each instrument whose synths were given commands after their end."""
    frames: dict[str, list[int]] = {}
    for line in printed:
        if (node := line.missing_node) is not None:
            frames.setdefault(session.timeline.synth_names[node], []).append(line.frame)
    for name, (first, *more) in frames.items():
        again = f" The same happened {len(more)} more time{'s' * (len(more) > 1)}" * bool(more)
        yield (
            f"At {first / session.sample_rate:.3f} s {name} had already ended, so a change to it "
            f"did nothing.{again}"
        ).removesuffix(".")


def check_numbers(sound: RenderedSound) -> None:
    """Refuse NaN and infinity."""
    for index, block in enumerate(sound.blocks()):
        if (bad := first_bad_frame(block)) is not None:
            channel = int(np.argmin(np.isfinite(block[bad])))
            what = "NaN" if np.isnan(block[bad, channel]) else "infinity (which leads to NaN)"
            frame = index * BLOCK_FRAMES + bad
            began, seconds = _beginning(sound, frame) / sound.sample_rate, frame / sound.sample_rate
            grown = f"It began to blow up at {began:.3f} s. " * (began < seconds)
            raise RenderError(
                f"The render holds {what} from {seconds:.3f} s, on channel {channel}. {grown}"
                f"Started last before then: {sound.started_before(began)}. {_ADVICE}"
            )


def refuse_blow_up(sound: Frames, inputs: Iterable[Path]) -> None:
    """Refuse a sound that a live server's guards would stop, unless its `inputs` are as loud."""
    peak = _peak(sound)
    if not LOUDEST < peak < math.inf or any(peak < LOUDEST * _peak_of(each) for each in inputs):
        return
    blown = next(
        index * BLOCK_FRAMES + int(np.argmax(is_over))
        for index, block in enumerate(sound.blocks())
        if (is_over := (np.abs(block) > LOUDEST).any(axis=1)).any()
    )
    began = _beginning(sound, blown) / sound.sample_rate
    started = isinstance(sound, RenderedSound) and sound.started_before(began)
    raise RenderError(
        f"The sound blows up from {began:.3f} s, and reaches {20 * math.log10(peak):+.0f} dBFS, so "
        f"nothing was written. {f'Started last before then: {started}. ' * bool(started)}{_ADVICE}"
    )


def _beginning(sound: Frames, frame: int) -> int:
    """The frame from which the sound stayed above full scale, until that one."""
    step = math.ceil(_STEP_SECONDS * sound.sample_rate)
    while frame:
        start = max(frame - step, 0)
        over = np.flatnonzero((np.abs(sound.read(start, frame - start)) > 1).any(axis=1))
        if not len(over):
            break
        frame = start + int(over[0])
    return frame


def _peak(sound: Frames) -> float:
    return max((float(np.abs(block).max()) for block in sound.blocks()), default=0.0)


def _peak_of(path: Path) -> float:
    with suppress(AudioFileError):  # a script is an input too
        return _peak(open_file(path))
    return 0.0


def _explain(failure: Printed, session: OfflineSession, engine: Engine) -> str:
    if missing := re.search(r"UGen '(.*)' not installed", failure.text):
        from ...ugens.plugins.packages import where_to_get  # it imports supriya

        users = [graph.name for graph in session.resources.graphs if missing[1] in graph.ugen_names]
        return (
            f"{', '.join(users)} needs a plugin that the {engine.kind} scsynth lacks, "
            f"for {missing[1]}. {where_to_get([missing[1]])}"
        )
    text = failure.text.removeprefix("FAILURE IN SERVER").strip(": ")
    seconds = failure.frame / session.sample_rate
    if not failure.is_reply:
        return (
            f"At {seconds:.3f} s or soon after, a synth failed: {text} "
            f"(started last before then: {session.timeline.started_before(seconds)})"
        )
    return f"At {seconds:.3f} s the server refused a command: {text}"
