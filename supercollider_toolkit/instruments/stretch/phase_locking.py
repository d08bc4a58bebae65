"""Locking a spectrum's bins to its peaks, as a piece of graph.

No PV_ UGen can do that. So between two frames the bins are streamed out at audio rate, once
upwards and once downwards, and each pass holds a peak's value down the slope that follows it.
A hop has room for the bins up to about 8 kHz. Those above are smoothed together instead.
"""

from ...graph import Signal, ug

# How many of the upper bins are read at a time, and share a turn.
_GROUP = 4
# A pass knows a bin's neighbours this many frames after it has read the bin.
_LAG = 2
_NEIGHBOUR_WEIGHT = 0.3
# In this bin of 4,096, a bin and its peak count the same; above it the peak wins. A partial's
# vibrato is wider the higher it lies, and low notes that lie close must keep their own pitch and
# place. But hits hold together only if the peak wins almost everywhere.
_EVEN_BIN, _EVEN_BIN_WITH_TRANSIENTS = 90, 10
_ONSET_RISE, _ONSET_REACH = 8, 6
# Silence has no phase; this gives it zero.
_TINY = 1e-15


class PhaseLock:
    """Makes a spectrum's phase rotations, or turns: each bin has size 1 and its peak's phase.

    The spectrum goes into `fine` and `coarse`, which differ only in how they are read. A hop later
    the turns are in `fine_turns`, for the lowest `fine_share` of the bins, and in `coarse_turns`.
    If the sound `has_transients`, they are left unturned, which smears them less.
    """

    def __init__(self, size: Signal, hop: Signal, has_transients: bool) -> None:
        def spectrum(bins_in_a_frame: int) -> Signal:
            buffer = ug.LocalBuf(size / (2 * bins_in_a_frame), 2 * bins_in_a_frame)
            ug.ClearBuf(buffer)
            ug.SetBuf(buffer, [1, 1])  # DC and Nyquist are real, and cannot turn
            return buffer

        self._size, self._hop, self._has_transients = size, hop, has_transients
        self.fine, self.fine_turns = spectrum(1), spectrum(1)
        self.coarse, self.coarse_turns = spectrum(_GROUP), spectrum(_GROUP)
        self.fine_share = (hop - 4 * _LAG) / (size / 2)

    def run(self, time: Signal, pull: Signal) -> None:
        """Add the locking UGens, after the spectrum is written. `time` counts frames since then.

        `pull` draws the phases towards zero.
        """
        is_opening, spare = time < _LAG + 1, self._hop + _LAG
        even_bin = _EVEN_BIN_WITH_TRANSIENTS if self._has_transients else _EVEN_BIN
        even_bin *= (self._size / 4096).squared()
        for index, direction in ((time, 1), ((self._hop - 1 - _LAG) - time, -1)):
            real, imaginary = ug.BufRd.ar(2, self.fine, index, 0, 1)
            parts = [real, imaginary * (index >= 1)]  # Nyquist is stored beside DC
            index -= _LAG * direction
            own, peak, power, is_held = _slope(parts, is_opening)
            firmness = (index * (1 / even_bin)).squared()
            turn = _unit(
                [ug.MulAdd(a, firmness, b) for a, b in zip(peak, own, strict=True)],
                self._with_onsets(pull, power),
            )
            target = ug.MulAdd(index - spare, is_held * (index >= 1), spare)
            ug.BufWr.ar(turn, self.fine_turns, target, 0)

        parts = ug.BufRd.ar(2 * _GROUP, self.coarse, time, 0, 1)
        parts = [ug.Mix(parts[first::2]) for first in (0, 1)]
        power = ug.LPZ2.ar(parts[0].sum_of_squares(parts[1]))
        turn = _unit(ug.LPZ2.ar(parts), self._with_onsets(pull, power))
        ug.BufWr.ar(turn * _GROUP, self.coarse_turns, (time - 1).max(1), 0)

    def _with_onsets(self, pull: Signal, power: Signal) -> Signal:
        """A bin that is far stronger than any near it was a hop ago is not turned at all."""
        if not self._has_transients:
            return pull
        delay = (self._hop - _ONSET_REACH + 0.5) * ug.SampleDur.ir()
        earlier = ug.DelayN.ar(ug.PeakFollower.ar(power, 1 - 1 / _ONSET_REACH), 2 * delay, delay)
        return ug.MulAdd(power > earlier * _ONSET_RISE, 100, pull)


def _slope(parts: Signal, is_opening: Signal) -> tuple[list[Signal], list[Signal], Signal, Signal]:
    """A bin, the last peak, and whether the bin is that peak's: on it, or on the way down."""
    parts = [ug.SOS.ar(part, _NEIGHBOUR_WEIGHT, 1, _NEIGHBOUR_WEIGHT, 0, 0) for part in parts]
    power = parts[0].sum_of_squares(parts[1])
    will_rise = power > ug.Delay1.ar(power)
    has_risen = ug.Delay1.ar(will_rise)
    own = [ug.Delay1.ar(part) for part in parts]
    is_followed = has_risen + is_opening
    return own, [ug.Gate.ar(part, is_followed) for part in own], power, 1 - will_rise * has_risen


def _unit(parts: list[Signal], pull: Signal) -> list[Signal]:
    real, imaginary = parts
    real = ug.MulAdd(abs(real) + abs(imaginary), pull, real + _TINY)
    scale = 1 / (real.sum_of_squares(imaginary) + (_TINY / 1000) ** 2).sqrt()
    return [real * scale, imaginary * scale]
