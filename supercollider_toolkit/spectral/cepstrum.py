"""The cepstrally smoothed envelope of the side input, as a piece of graph.

The log of its magnitudes is streamed out over one hop. The two transforms then take no time,
because an IFFT leaves its result in its buffer. The logs go in twice over, mirrored, in a buffer
of twice the size. That puts a zero after each value of the cepstrum, which is just how a real
spectrum is stored, so a second IFFT can take it back, at two values to the bin.
"""

from math import floor

from ..graph import Signal, ug
from .frames import RECTANGULAR, STREAMS, FrameClock, zeroed_buffer

# White noise of this RMS has an envelope near 0 dB, whatever the size. Speech at a usual level then
# leaves a chord about as loud as it was.
_UNITY_RMS = 0.25
_HANN_POWER = 3 / 8
_FLOOR = 1e-12
_SILENCE = 1e-4


class Cepstrum:
    """The graph that smooths the sidechain's spectrum into an envelope."""

    def __init__(self, frames: FrameClock) -> None:
        self._frames = frames
        self._held = frames.spectrum()
        self._logs, self._envelope = zeroed_buffer(frames.size, 2), zeroed_buffer(2 * frames.size)

    def smooth(self, side: Signal, smoothing: Signal, freeze: Signal) -> None:
        """Finish the last frame, and take the next. Ripples closer than `smoothing` Hz go."""
        frames, work = self._frames, self._frames.chain(self._envelope)
        ug.PV_Copy(frames.chain(self._logs), work)
        ug.IFFT.kr(work, RECTANGULAR)
        kept = floor(ug.SampleRate.ir() / smoothing.max(1) + 1e-3).min(frames.bins - 1)
        ug.PV_BrickWall(work, (kept - 0.5) / (frames.size - 1) - 1)
        ug.IFFT.kr(work, RECTANGULAR)

        # Frozen from the start, it waits for a whole frame of sound.
        has_begun = ug.Peak.kr(ug.T2K.kr(abs(side)), 0) > _SILENCE
        has_frame = ug.Integrator.kr(has_begun * ug.BlockSize.ir()) > frames.size + frames.hop
        follows = 1 - (freeze >= 0.5) * has_frame
        ug.PV_Copy(frames.chain(frames.side_spectrum, follows), frames.chain(self._held))

    def run(self) -> None:
        frames = self._frames
        scale = 1 / (frames.size * (_HANN_POWER * _UNITY_RMS**2))

        def log(power: Signal) -> Signal:
            return ug.MulAdd(power, scale, _FLOOR).log() * 0.5

        for stream in range(STREAMS):
            index = frames.bins_in_order(stream)
            real, imaginary = ug.BufRd.ar(2, self._held, index, 0, 1)
            if stream:
                own = mirrored = log(real.sum_of_squares(imaginary))
                beside, mirror = 0, frames.size - index
            else:  # DC is also the far end, and has no mirror: Nyquist is written in its turn
                is_first = index < 1
                own = log(real.sum_of_squares(imaginary * (1 - is_first)))
                mirrored = ug.Select.ar(is_first, [own, log(imaginary.squared())])
                beside, mirror = own * is_first, frames.size - index - is_first * frames.bins
            ug.BufWr.ar([own, beside], self._logs, index, 0)
            ug.BufWr.ar([mirrored, 0], self._logs, mirror, 0)

    def at(self, index: Signal) -> Signal:
        """Return the natural log of the envelope at a bin. Beyond the ends, those hold."""
        size = self._frames.size
        return ug.IndexL.ar(self._envelope, (index * 2).max(0).min(size)) * (2 * size)
