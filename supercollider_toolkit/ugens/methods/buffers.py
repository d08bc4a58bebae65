"""The methods of local buffers and FFT chains, and looking a degree up in a buffer."""

from collections.abc import Callable
from functools import partial
from typing import Any

from supriya.ugens import LocalBuf, PV_ChainUGen

from ...errors import GraphError
from ..catalogue import maker
from ..functions import call_with
from ..makers import channels_of, transposed
from ..signals import Channels, Constant, Output, Signal, as_signal, expand, method, per_channel


def _ugen(signal: Signal, kind: Any, method_name: str) -> Any:
    if not (isinstance(signal, Output) and isinstance(signal.ugen, kind)):
        what = "a LocalBuf" if kind is LocalBuf else "an FFT chain"
        raise GraphError(f".{method_name} is for {what}, not {signal!r}")
    return signal.ugen


@method
def set(self: Signal, values: Signal, offset: Signal = 0) -> Signal:
    """Write values into a LocalBuf as the synth starts, and return the buffer."""
    maker("SetBuf")(self, values, offset)
    return self


@method
def clear(self: Signal) -> Signal:
    """Fill a LocalBuf with zeros as the synth starts, and return the buffer."""
    maker("ClearBuf")(self)
    return self


@method
@per_channel
def numFrames(self: Signal) -> Signal:
    """A LocalBuf's length."""
    return _ugen(self, LocalBuf, "numFrames").inputs[1]


@method
def numChannels(self: Signal) -> Signal:
    """How many channels a signal or a LocalBuf has."""
    if isinstance(self, Output) and isinstance(self.ugen, LocalBuf):
        count = self.ugen.inputs[0]
        return int(count) if isinstance(count, float) else count
    return len(channels_of(as_signal(self)))


def _note_of(scale: Signal, octave: Signal, degree: Signal) -> Signal:
    """As in sclang, a plain 1.1 is degree 1 made sharp, and 0.9 the same made flat."""
    whole = int(degree.round())
    accidental = (degree - whole) * 10 * (octave / 12) if degree != whole else 0
    return scale.wrapAt(whole) + whole // len(scale) * as_signal(octave) + accidental


@method
def degreeToKey(self: Signal, scale: Signal, stepsPerOctave: Signal = 12) -> Signal:
    """The note of a degree, in a scale that is a buffer or a list of semitones."""
    if isinstance(steps := as_signal(scale), Channels):
        if all(isinstance(each, Constant) for each in as_signal(self).flat()):
            return expand(partial(_note_of, steps, stepsPerOctave), as_signal(self))
        scale = maker("LocalBuf").newFrom(scale)
    return maker("DegreeToKey").kr(scale, self, stepsPerOctave)


@method
@per_channel
def fftSize(self: Signal) -> Signal:
    """The size of an FFT chain's frames."""
    return as_signal(_ugen(self, PV_ChainUGen, "fftSize").fft_size)


def _bins(chain: Signal, frames: int, first: int, last: int | None) -> tuple[Signal, Signal]:
    """The magnitudes and the phases."""
    _ugen(chain, PV_ChainUGen, "pvcalc")
    both = maker("UnpackFFT")(chain, frames, first, last)
    return both[::2], both[1::2]


def _packed(chain: Signal, result: Any, phases: Signal, frames: int, *bins: Any) -> Signal:
    """`result` is the magnitudes and phases, or the magnitudes alone."""
    rows = channels_of(as_signal(result))
    pairs = transposed(rows if len(rows) == 2 else [rows[0] if len(rows) == 1 else rows, phases])
    return maker("PackFFT")(chain, frames, [value for pair in pairs for value in pair], *bins)


@method
def pvcalc(
    self: Signal,
    numframes: int,
    func: Callable[..., Any],
    frombin: int = 0,
    tobin: int | None = None,
    zeroothers: Signal = 0,
) -> Signal:
    """Change an FFT chain by `func(magnitudes, phases)`, which returns both or the first."""

    def calculate(chain: Signal) -> Signal:
        bins = _bins(chain, numframes, frombin, tobin)
        result = call_with(func, *bins)
        return _packed(chain, result, bins[1], numframes, frombin, tobin, zeroothers)

    return expand(calculate, as_signal(self))


@method
def pvcalc2(
    self: Signal,
    chain2: Signal,
    numframes: int,
    func: Callable[..., Any],
    frombin: int = 0,
    tobin: int | None = None,
    zeroothers: Signal = 0,
) -> Signal:
    """Like `pvcalc`, but `func` gets the magnitudes and phases of a second chain too."""

    def calculate(chain: Signal, other: Signal) -> Signal:
        bins = _bins(chain, numframes, frombin, tobin)
        result = call_with(func, *bins, *_bins(other, numframes, frombin, tobin))
        return _packed(chain, result, bins[1], numframes, frombin, tobin, zeroothers)

    return expand(calculate, as_signal(self), as_signal(chain2))


@method
def pvcollect(
    self: Signal,
    numframes: int,
    func: Callable[..., Any],
    frombin: int = 0,
    tobin: int | None = None,
    zeroothers: Signal = 0,
) -> Signal:
    """Change each bin by `func(magnitude, phase, bin, index)`, which returns both or the first."""

    def each_bin(magnitudes: Signal, phases: Signal) -> Signal:
        changed = []
        for index, (magnitude, phase) in enumerate(zip(magnitudes, phases, strict=True)):
            result = call_with(func, magnitude, phase, index + frombin, index)
            changed.append([*channels_of(as_signal(result)), phase][:2])
        return transposed(changed)

    return pvcalc(self, numframes, each_bin, frombin, tobin, zeroothers)
