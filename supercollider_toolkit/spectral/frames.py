"""Cutting sound into spectra and joining them again, as pieces of graph.

The PV_ UGens can do little to a single bin. So between two frames a spectrum is *streamed*: read
at audio rate, worked on as a signal, and written back. A hop is a quarter of a frame and a
spectrum has half a frame of bins, so it takes two streams.

The PV_ UGens work in place, in the order in which they are made, and ahead of all that is made
after them.
"""

from math import floor

from ..graph import Signal, ug
from .windows import AnalysisWindow

STREAMS = 2
RECTANGULAR = -1
_HANN = 1
_LANES = 4
# Beyond this, the square of a bin's power would overflow.
_LOUDEST = 1e4


def zeroed_buffer(frames: Signal, channels: int = 1) -> Signal:
    buffer = ug.LocalBuf(frames, channels)
    ug.ClearBuf(buffer)
    return buffer


def after(signal: Signal, *writes: Signal) -> Signal:
    """Return the same signal, so ordered that what uses it runs after those BufWrs."""
    return ug.Select.ar(0, [signal, *writes]) if writes else signal


def sanitised(signal: Signal) -> Signal:
    """Remove NaNs and clip. A NaN would end up as a buffer index, and can crash the server."""
    return ug.Sanitize.ar(signal, 0).clip2(_LOUDEST)


class FrameClock:
    """The clock of the frames. It is led by an FFT of `side`, whose spectrum is `side_spectrum`.

    A spectrum is a buffer with a frame for each bin. The first holds DC and Nyquist.
    """

    def __init__(self, size: Signal, overlap: Signal, side: Signal) -> None:
        self.size, self.bins, self.hop_part = size, size / 2, 1 - overlap
        self.hop, self._block = size * self.hop_part, ug.BlockSize.ir()
        self.stream_length = size / (2 * STREAMS)
        self.side_spectrum, self._signs = self.spectrum(), zeroed_buffer(size / 4, 4)
        self._count = ug.Phasor.ar(0, 1, 0, size)
        pair = ug.Phasor.ar(0, 1, 0, size / 4)
        signs = ug.BufWr.ar([1, pair < 1, -1, 0], self._signs, pair)
        leader = ug.FFT(self.side_spectrum, after(side, signs), self.hop_part, _HANN)
        self.is_ready = leader >= 0
        self._is_new = self.is_ready + ug.Impulse.kr(0)
        # A frame comes in a hop's last block, and the time in the hop is counted from there.
        self.time = self._wrapped(ug.Phasor.ar(0, 1, 0, self.hop) + self._block, self.hop)
        # With less overlap the streams have time to go round twice.
        self.step = self._wrapped(self.time, self.stream_length)

    def spectrum(self) -> Signal:
        return zeroed_buffer(self.bins, 2)

    def chain(self, buffer: Signal, wanted: Signal = 1) -> Signal:
        """Return an FFT chain: the buffer's number in a block with a new frame, or else -1."""
        return self.is_ready * wanted * (buffer + 1) - 1

    def held(self, control: Signal) -> Signal:
        """Hold a control for a hop, so that all the bins of a frame get the same."""
        return ug.Gate.kr(control, self._is_new)

    def bins_in_order(self, stream: int) -> Signal:
        return self.step + self.stream_length * stream

    def bins_spread_out(self, stream: int) -> Signal:
        """Visit every bin once a hop, with those of one block as far apart as they can be."""
        blocks = floor((self.step + 0.5) / self._block)  # the server's division is not exact
        stride = self.bins / self._block
        return (self.step - blocks * self._block) * stride + (blocks * STREAMS + stream)

    def flip(self, spectrum: Signal) -> None:
        """Move the phases' origin from the frame's start to its middle, or back."""
        ug.PV_Mul(self.chain(spectrum), self.chain(self._signs))

    def analyse(self, sound: list[Signal], window: AnalysisWindow, spectra: list[Signal]) -> Signal:
        """Fill a spectrum for each channel. Returns the sum of the windows, there and back.

        An FFT has three windows of its own. For any other, the frames that overlap each need a
        lane, in which the sound is windowed first.
        """
        turn = floor((ug.Phasor.kr(0, self._block, 0, self.hop * _LANES) + 0.5) / self.hop)
        total = 0
        for lane in range(_LANES):
            ahead = -(lane + 1) * self.hop % self.size
            height, hann = window.at(self._wrapped(self._count + ahead, self.size) / self.size)
            total += height * hann
            for channel, spectrum in zip(sound, spectra, strict=True):
                is_due = turn.is_equal_to(lane)
                ug.FFT(spectrum, channel * height, self.hop_part, RECTANGULAR, is_due)
        return total / (self.hop_part * _LANES)  # with less overlap, lanes are in pairs

    def synthesise(self, spectrum: Signal) -> Signal:
        """Return the IFFT, always under a Hann window, which fades out a frame's altered ends."""
        return ug.IFFT.ar(self.chain(spectrum), _HANN)

    def normalised(self, sound: list[Signal], windows: Signal) -> list[Signal]:
        """Divide the sound by the windows that it went through, so a change of window is exact."""

        def delayed(signal: Signal, frames: Signal) -> Signal:
            seconds = (frames + 0.5) * ug.SampleDur.ir()
            return ug.DelayN.ar(signal, seconds, seconds)

        # FFT to IFFT is a block short of a frame. Making that up frees the latency from the block.
        gain = delayed(1 / windows, self.size + 2 * self.hop)
        return [delayed(channel, self._block) * gain for channel in sound]

    @staticmethod
    def _wrapped(count: Signal, length: Signal) -> Signal:
        return count - (count >= length) * length
