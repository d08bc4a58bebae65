"""A render's stems: recording each loop beside the mix, and writing their files."""

import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...audio import Audio
from ...audio.frames import Frames, Samples
from ...audio.paths import FileNames
from ...audio.writing import check_target, write_file
from ...engine import wire
from ...engine.options import BLOCK_FRAMES
from ...errors import AudioFileError, RenderError, reraising
from ...graph.system.mixing import stem_tape
from ...session.core.allocators import Lease
from ...session.offline.session import OfflineSession

_RING_FRAMES = 1 << 18


class Mixdown(Audio):
    """A render with `stems`: each loop's own sound, by its name, as long as the mix."""

    stems: dict[str, Audio]


class StemTapes:
    """Records each loop into a ring, which the score writes out each time that it is full.

    More outputs would change what `NumOutputBuses` says, and `DiskOut` cannot keep up offline.
    """

    def __init__(self, session: OfflineSession, channels: int) -> None:
        self._resources, self._channels = session.resources, channels
        self._rate = round(session.sample_rate)
        self._tapes: dict[str, tuple[Lease, Lease]] = {}
        self._synthdef = self._resources.synthdefs.get(stem_tape(channels).graph).name
        session.tree.stems.begin(self._bus_for)

    def __len__(self) -> int:
        return len(self._tapes)

    def commands(self, frames: int) -> list[tuple[int, bytes]]:
        """What a score of that length needs, each with its frame."""
        end, score = math.ceil(frames / BLOCK_FRAMES) * BLOCK_FRAMES, []
        for bus, buffer in self._tapes.values():
            values = {"bus": float(bus.number), "buffer": float(buffer.number)}
            making = wire.element("/b_alloc", buffer.number, _RING_FRAMES, self._channels)
            score.append((0, making + wire.new_synth(self._synthdef, -1, wire.TAIL, 0, values)))
            for lap, first in enumerate(range(0, end, _RING_FRAMES)):
                count = min(end - first, _RING_FRAMES)
                where = (_file_of(buffer.number, lap), "raw", "float", count)
                score.append((first + count, wire.element("/b_write", buffer.number, *where)))
        return score

    def sounds(self, frames: int) -> dict[str, Frames]:
        folder, shape = self._resources.scratch.path, (frames, self._channels, self._rate)
        return {
            name: _Laps(name, folder, buffer.number, *shape)
            for name, (_, buffer) in self._tapes.items()
        }

    def _bus_for(self, name: str) -> Lease:
        if name not in self._tapes:
            bus = self._resources.lease_audio_bus(max(self._channels, 2) + 1)
            self._tapes[name] = bus, self._resources.lease_buffer()
        return self._tapes[name][0]


class _Laps(Frames):
    """A sound that lies in one file for each lap of its ring."""

    def __init__(self, name: str, folder: Path, buffer: int, *shape: int) -> None:
        super().__init__(name, shape[0], shape[1], shape[2])
        self._folder, self._buffer = folder, buffer

    def read(self, start: int, count: int) -> Samples:
        samples, done = np.empty((count, self.channels), np.float32), 0
        while done < count:
            lap, first = divmod(start + done, _RING_FRAMES)
            part = samples[done : done + _RING_FRAMES - first]
            path = self._folder / _file_of(self._buffer, lap)
            flat = np.fromfile(path, np.float32, part.size, offset=4 * first * self.channels)
            if flat.size < part.size:
                raise RenderError(
                    f"The stem of {self.name} is cut off: the disk of {self._folder.parent} is "
                    "full. Free some space, or name another folder in TMPDIR"
                )
            part[:] = flat.reshape(part.shape)
            done += len(part)
        return samples


def _file_of(buffer: int, lap: int) -> str:
    return f"stem-{buffer}-{lap}.raw"


def stem_files(
    stems: Mapping[str, Frames], folder: Path, mix: Path | None = None
) -> dict[Path, Frames]:
    """Make the folder, and give each stem a file in it, of the same kind as the `mix`."""
    with reraising(OSError, AudioFileError, f"Cannot make the folder {folder}: "):
        folder.mkdir(parents=True, exist_ok=True)
    names = FileNames(folder, mix.suffix if mix else ".wav", mix)
    files = {names.take(name): sound for name, sound in stems.items()}
    for path in files:
        check_target(path)
    return files


def write_stems(files: Mapping[Path, Frames], sample_format: str | int | None = None) -> None:
    for path, sound in files.items():
        write_file(sound, path, sample_format)
