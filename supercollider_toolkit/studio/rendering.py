"""Rendering a piece offline."""

import math
import os
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any, Literal, overload

from ..audio import Audio, Source
from ..audio.clip import read_whole
from ..audio.frames import Frames
from ..audio.reading import watching_reads
from ..engine import wire
from ..errors import UsageError, warn_each_time
from ..graph.system_synths import SEEDER
from ..session import active
from ..session.offline.session import OfflineSession
from .files import protect
from .pieces import Piece, run_piece
from .scores.checks import RenderedSound
from .scores.renderer import ScoreRenderer, seeding
from .scores.settings import RenderSettings, no_progress
from .scores.stems import Mixdown, stem_files, write_stems
from .takes import is_take, rendered_take


@overload
def render(
    piece: Piece,
    seconds: float | None = None,
    *,
    stems: Literal[True] | str | os.PathLike[str],
    **options: Any,
) -> Mixdown: ...
@overload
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
    strict: bool = False,
    stems: bool = False,
) -> Audio: ...
def render(  # type: ignore[misc]
    piece: Piece,
    seconds: float | None = None,
    *,
    input: Source | None = None,
    midi: Any = None,
    sample_rate: int = 48000,
    channels: int = 2,
    seed: int = 0,
    engine: str = "auto",
    strict: bool = False,
    stems: bool | str | os.PathLike[str] = False,
) -> Audio:
    """Run a function, a script, a MIDI file or a take offline, and return what it plays.

    With no `seconds`, it lasts until the piece has ended and died away. `input` is what the piece
    hears on the audio inputs, and `midi` a MIDI file that stands in for its controllers. The same
    `seed` gives the same samples. There is no limiter.

    A loop or a handler that raises gives a `ToolkitWarning`, and the render goes on as a live set
    would. If it is `strict`, that is a `RenderError`.

    With `stems=True` the result has `.stems`: each loop's own sound, by its name. Given a folder,
    they are also written there.

    >>> render(lambda: tone(note="a4", dur=1)).save("a.wav")
    """
    settings = RenderSettings(
        seconds, sample_rate, channels, engine, no_progress, seed, input, midi, strict, stems
    )
    with ExitStack() as ending:
        read = ending.enter_context(watching_reads()) if stems else []
        sound = ending.enter_context(rendered(piece, settings))
        if not (stems and isinstance(sound, RenderedSound)):
            return read_whole(sound)
        if sound.stem_folder:
            files = stem_files(sound.stems, sound.stem_folder)
            protect(list(read), *files)
            write_stems(files)
        mix = Mixdown(read_whole(sound).samples, sound.sample_rate)
        mix.stems = {name: read_whole(stem) for name, stem in sound.stems.items()}
        return mix


@contextmanager
def rendered(piece: Piece, settings: RenderSettings, draws: bool = True) -> Iterator[Frames]:
    """Render to a temporary file, which can be read a block at a time.

    A piece that never `draws` from Python's generators leaves them, and other pieces, alone.
    """
    seconds, seed, midi = settings.seconds, settings.seed, settings.midi
    if is_take(piece):
        if midi is not None:
            raise UsageError("A take has no controllers for midi to stand in for")
        if settings.stems:
            raise UsageError("A take does not know its loops. Record with stems=True to get stems")
        opening = wire.element("/d_recv", SEEDER.graph.to_bytes()) + seeding(SEEDER.name, seed)
        with rendered_take(Path(str(piece)).expanduser(), settings, opening) as sound:
            yield sound
        return
    session = OfflineSession(settings.sample_rate, settings.heard, is_fed=midi is not None)
    with closing(session):
        renderer, timeline = ScoreRenderer(session, settings), session.timeline
        session.seed, session.logical_time.length = seed, seconds or math.inf
        timeline.is_strict, session.tree.outputs = settings.strict, settings.channels
        if midi is not None:
            from ..midi.file_input import FileFeed

            session.logical_time.feed = FileFeed(session, midi)
        with active.rendering_in(session):
            run_piece(piece, seed if draws else None)
            session.close_attachments()
        if timeline.failure:
            raise timeline.failure
        sound = renderer.to_its_end() if seconds is None else renderer.for_seconds(seconds)
        for problem in timeline.warnings:
            warn_each_time(problem)
        yield sound
