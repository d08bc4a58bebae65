"""Decoding a compressed sound from its start to its end, a block at a time."""

import tempfile
from collections.abc import Iterator

import numpy as np

from . import mpeg
from .frames import BLOCK_FRAMES, Samples
from .headers import CutOff
from .libsndfile import FileView, SoundFile
from .resampling import resampled

_MPEG_BIT_RATE_RANGE = 20
# Encoders differ a little in what they count.
_SLACK_MPEG_FRAMES = 4
_SLACK_FRAMES = 4608


def blocks_of(sound: SoundFile, promised: int = 0) -> Iterator[Samples]:
    """Raise CutOff at the end if there were fewer frames than `promised`."""
    frames = 0
    while count := sound.read_next(block := np.empty((BLOCK_FRAMES, sound.channels), "<f4")):
        frames += count
        yield block[:count]
    if frames < promised - _SLACK_FRAMES:
        raise _cut_off(frames / sound.samplerate, promised / sound.samplerate)


def mpeg_blocks(
    data: mpeg.Bytes, streams: list[mpeg.Stream], sample_rate: int, channels: int
) -> Iterator[Samples]:
    """The streams one after another, all at this rate and with so many channels."""
    for stream in streams:
        own = stream.format
        if stream.count < stream.promised - _SLACK_MPEG_FRAMES:
            seconds = own.samples / own.sample_rate
            raise _cut_off(stream.count * seconds, stream.promised * seconds)
        blocks = _stream_blocks(data, stream) if stream.count else iter(())
        if own.sample_rate != sample_rate:
            blocks = resampled(blocks, own.sample_rate, sample_rate, own.channels)
        for block in blocks:
            yield block if own.channels == channels else np.repeat(block, channels, axis=1)


def _stream_blocks(data: mpeg.Bytes, stream: mpeg.Stream) -> Iterator[Samples]:
    with tempfile.TemporaryFile() as clean:
        mpeg.write_clean(data, stream, clean)
        # With no tag, libsndfile stops at a length that it guesses from the first frame and the
        # file's size, so it is shown a size that no change of bit rate can outlast.
        size = clean.seek(0, 2) * (1 if stream.tag else _MPEG_BIT_RATE_RANGE)
        no_closing_tag = None if stream.tag else (size - 128, bytes(128))
        left = stream.count * stream.format.samples
        with SoundFile(FileView(clean, 0, size, no_closing_tag)) as sound:
            for block in blocks_of(sound):
                yield block[:left]
                left = max(left - len(block), 0)


def _cut_off(seconds: float, promised: float) -> CutOff:
    return CutOff(f"it holds {seconds:.2f} s of {promised:.2f} s")
