"""`sctk render`: what it plays, and whether that came to anything."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from ..audio.frames import Frames
from ..engine.options import BLOCK_FRAMES
from ..errors import UsageError
from ..studio.pieces import Piece
from ..studio.rendering import rendered
from ..studio.scores.settings import Progress, RenderSettings


@contextmanager
def render_job(
    source: Path,
    progress: Progress,
    instrument: str | None,
    is_one_of_many: bool = False,
    **options: Any,
) -> Iterator[Frames]:
    piece: Piece = source
    if is_one_of_many and options.get("stems"):
        options["stems"] /= source.stem
    if instrument is not None:
        from ..mapping.files.catalogue import instrument_named
        from ..midi import files, play

        if not files.is_midi_file(source):
            raise UsageError(f"--instrument is for a MIDI file, which {source} is not")
        piece = partial(play, source, instrument_named(instrument))
    with rendered(piece, RenderSettings(progress=progress, **options)) as sound:
        # A piece that plays nothing ends with the server's first block.
        if sound.frames <= BLOCK_FRAMES and not any(block.any() for block in sound.blocks()):
            from ..midi import files

            if not files.is_midi_file(source):  # which may well have no notes
                raise UsageError(f"{source} plays nothing, so nothing was written")
        yield sound
