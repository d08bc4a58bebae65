"""`sctk render`: what it plays, and whether that came to anything."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path

from ..audio.frames import Frames
from ..engine.options import BLOCK_FRAMES
from ..errors import UsageError
from ..studio.pieces import Piece


def on_instrument(piece: Path, name: str | None) -> Piece:
    if name is None:
        return piece
    from ..mapping.files.catalogue import instrument_named
    from ..midi import files, play

    if not files.is_midi_file(piece):
        raise UsageError(f"--instrument is for a MIDI file, which {piece} is not")
    return partial(play, piece, instrument_named(name))


@contextmanager
def unless_empty(piece: Path, render: AbstractContextManager[Frames]) -> Iterator[Frames]:
    """A piece that plays nothing ends with the server's first block."""
    with render as sound:
        if sound.frames <= BLOCK_FRAMES and not any(block.any() for block in sound.blocks()):
            from ..midi import files

            if not files.is_midi_file(piece):  # which may well have no notes
                raise UsageError(f"{piece} plays nothing, so nothing was written")
        yield sound
