"""`Buffer`: samples on the server that can be changed."""

import os
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ....audio import Audio, Source, limits
from ....audio.clip import open_source, read_whole
from ....errors import UsageError, whole
from ....runtime.handles import Forwarded, Handle
from ...core.advice import Advising
from ...core.buffer_contents import Contents
from .arrays import check_channels, check_size, checked_values, wavetable_of
from .state import BufferImpl, BufferSet

_ON_WRITING = "Change it with write(values, start)"


class Buffer(Handle[BufferImpl], Advising):
    """Samples on the server, to write, record into and read back.

    As a control's value, or inside a graph, it is its `number`. It is freed when no variable, synth
    or instrument refers to it.
    """

    _ADVICE: ClassVar = {
        **dict.fromkeys(("set", "setn", "fill", "zero", "sendCollection"), _ON_WRITING),
        **dict.fromkeys(("get", "getn", "samples", "save", "plot"), "Fetch it with read()"),
        **{name: f"Write gen({name!r}, flags, ...)" for name in ("sine1", "sine2", "sine3")},
        **dict.fromkeys(("index", "id"), "Its number is .number"),
        "cheby": "Write gen('cheby', flags, ...)",
        "normalize": "Write gen('normalize')",
        "numFrames": "Write .frames",
        "numChannels": "Write .channels",
        "play": "Give it to an instrument, as in player(buffer)",
    }

    frames = Forwarded[int]()
    channels = Forwarded[int]()

    @property
    def number(self) -> int:
        """Its number on the server."""
        return self._impl.number

    @property
    def bufnum(self) -> int:
        """sclang's name for `number`."""
        return self.number

    @property
    def sample_rate(self) -> int:
        """The session's, unless it was made of a file or an `Audio`."""
        return self._impl.sample_rate

    @property
    def seconds(self) -> float:
        return self.frames / self.sample_rate

    def write(self, array: ArrayLike | Audio, start: int = 0) -> None:
        """Put frames by channels into it from the frame `start` on, at the current logical time."""
        self._impl.write(array, start)

    def write_wavetable(self, values: ArrayLike, *, wrap: bool | None = None) -> None:
        """Replace all of it with a cycle or a curve of any length, as `wavetable` takes them."""
        if self.frames % 2 or self.channels != 1:
            raise UsageError(f"A wavetable has one channel and even frames, unlike {self!r}")
        self._impl.write(wavetable_of(values, wrap, self.frames // 2), 0)

    def gen(self, name: str, *arguments: Any) -> None:
        """Fill it as `/b_gen` does, at the current logical time.

        The flags of "sine1", "sine2", "sine3" and "cheby" add up: 1 normalizes, 2 makes a
        wavetable, and 4 clears it first.

        >>> table.gen("sine1", 7, 1, 1 / 2, 1 / 3)
        """
        self._impl.generate(name, arguments)

    def read(self) -> Audio:
        """What it holds, once the caller's logical time has been played. Live only."""
        return self._impl.read()

    def free(self) -> None:
        """Give it back, once the synths and the instruments that use it are gone."""
        self._impl.free()

    def __index__(self) -> int:
        return self.number

    def __float__(self) -> float:
        return float(self.number)


def buffer(frames_or_array: int | ArrayLike | Source, channels: int = 1) -> Buffer:
    """A buffer of so many silent frames, or one that holds an array, an `Audio` or a file.

    An array is frames by channels, and its values are taken as they are.

    >>> tape = sc.buffer(4 * 48000, channels=2)
    >>> steps = sc.buffer([60, 63, 67, 70])
    """
    given, rate = frames_or_array, None
    channels = whole("channels", channels, 1, limits.MOST_CHANNELS)
    if isinstance(given, Handle):
        raise UsageError(
            f"A buffer is made of a number of frames, an array, an Audio or a file, not {given!r}"
        )
    if isinstance(given, int | float | np.number):
        frames = whole("A buffer's frames", given, 1)
        check_size(frames, channels)
        return Buffer(BufferImpl(BufferSet([Contents.blank(frames, channels)])))
    if isinstance(given, str | os.PathLike):
        sound = open_source(given)
        check_size(sound.frames, sound.channels)
        given = read_whole(sound)
    if isinstance(given, Audio):
        rate = given.sample_rate
        given = given.samples
    samples = checked_values(given)
    check_channels(samples, None if channels == 1 else channels)
    return Buffer(BufferImpl(BufferSet([Contents(samples, rate)])))


def wavetable(values: ArrayLike, *, wrap: bool | None = None) -> Buffer:
    """A buffer of one cycle or a transfer curve, in the form that `Osc`, `VOsc` and `Shaper` read.

    Any length is resampled to a power of two. A cycle `wrap`s from its last value to its first,
    and a curve does not; unless told, it goes by the values.

    Several rows give tables with consecutive numbers, for `VOsc`. The first is returned, and
    keeps the others.

    >>> soft_clip = sc.wavetable(np.tanh(np.linspace(-3, 3, 513)))
    """
    given = values.samples if isinstance(values, Audio) else values
    rows = checked_values(given)
    if rows.shape[1] <= 2 or isinstance(values, Audio):  # so that stereo is refused
        tables = [wavetable_of(rows, wrap)]
    else:
        steps = 1 << (rows.shape[1] - 2).bit_length()
        # VOsc reads the table after the one that it is on, even at the last.
        tables = [wavetable_of(row, wrap, steps) for row in (*rows, rows[-1])]
    return Buffer(BufferImpl(BufferSet([Contents(each, None) for each in tables])))
