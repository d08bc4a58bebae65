"""Hi-hats and cymbals: the high partials of square waves that share no pitch, and some noise."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import (
    below_nyquist,
    glided,
    hertz,
    loudness,
    noise,
    one_shot,
    seconds,
    smoothed,
    struck,
)
from .modes import partials

_CUTOFF = hertz(7000, 2000, 12_000)
_SQUARES_HZ = (211.3, 307.9, 373.1, 521.7, 547.3, 809.9)
_TOP_HZ = 16_000
# A large plate has far more partials than a hat. Products of these pairs have their sums and
# differences.
_PLATE_HZ = ((163.7, 1051.3), (241.9, 1433.9), (337.1, 787.7), (439.3, 1913.1))
# Each partial's Hz, level, and share of the decay.
_BELL = (
    *((731, 0.35, 1), (1187, 0.2, 0.8), (2477, 0.8, 0.9), (2969, 1, 0.8), (3583, 0.8, 0.7)),
    *((4391, 0.5, 0.6), (5347, 0.6, 0.5), (6719, 0.45, 0.4), (8231, 0.35, 0.3)),
)


@builtin()
def hat(
    cutoff: Signal = _CUTOFF,
    decay: Signal = seconds(0.1, 0.02, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A closed hi-hat. It sounds above `cutoff`.

    >>> hat(amp=0.15)
    """
    return one_shot(_metal(cutoff) * struck(decay), decay, amp)


@builtin()
def open_hat(
    cutoff: Signal = _CUTOFF,
    decay: Signal = seconds(0.9, 0.02, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """An open hi-hat. `dur` or `release()` closes it.

    >>> open_hat(dur=0.5)
    """
    level = 0.7 * struck(decay) + 0.3 * struck(0.1 * decay)
    return one_shot(_metal(cutoff) * level, decay, amp)


@builtin()
def crash(
    cutoff: Signal = hertz(2500, 800, 8000),
    decay: Signal = seconds(2.8, 0.1, 8),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A crash cymbal, which is strongest above `cutoff` and darkens as it dies. `dur` chokes it.

    >>> crash(cutoff=4000, decay=1)
    """
    plate, edge = _plate(), below_nyquist(glided(cutoff))
    body = ug.BPF.ar(plate, 0.3 * edge, 1.5) * 0.45 + ug.BPF.ar(plate, 1.4 * edge, 1)
    # The treble builds up after the blow, and is the first to go.
    sizzle = ug.HPF.ar(plate + 0.6 * noise(), below_nyquist(2 * edge)) * struck(0.6 * decay, 0.015)
    return one_shot((body * struck(decay) + 0.6 * sizzle).tanh(), decay, amp)


@builtin()
def ride(
    cutoff: Signal = hertz(7000, 2000, 12_000),
    decay: Signal = seconds(3, 0.1, 8),
    bell: Signal = Control(0.2, 0, 1),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A ride cymbal: the stick's ping over a quiet wash. `bell` moves from the bow to the bell.

    >>> ride(bell=1)
    """
    plate, edge, bell = _plate(), below_nyquist(glided(cutoff)), smoothed(bell)
    wash = ug.BPF.ar(plate, edge, 0.6) * 0.45 + ug.BPF.ar(plate, 450, 1) * 0.12
    ping = ug.HPF.ar(plate + 0.5 * noise(), edge) * struck(0.06 * decay)
    sound = (wash * struck(decay) + ping) * (1 - 0.5 * bell)
    return one_shot(
        (sound + partials(1, _BELL, decay) * (0.02 + 0.2 * bell)).tanh() * 1.15, decay, amp
    )


def _plate() -> Signal:
    lows, highs = (ug.Pulse.ar(list(each)) for each in zip(*_PLATE_HZ, strict=True))
    # Tilted, since a square's partials fall by 6 dB an octave.
    products = ug.Mix(lows * highs)
    tilted = products - ug.OnePole.ar(products, (-25_000 * ug.SampleDur.ir()).exponential()) * 0.92
    return ug.LPF.ar(2.5 * tilted, below_nyquist(ug.DC.kr(_TOP_HZ))) + 0.3 * noise()


def _metal(cutoff: Signal) -> Signal:
    squares = ug.LPF.ar(ug.Mix(ug.Pulse.ar(list(_SQUARES_HZ))), below_nyquist(ug.DC.kr(_TOP_HZ)))
    edge = below_nyquist(glided(cutoff))
    # The squares' edges are spikes up here. Rounded off, they are denser and as loud for less peak.
    shimmer = (ug.HPF.ar(1.3 * squares + 0.45 * noise(), edge) * (0.03 * edge.sqrt())).tanh()
    return ug.HPF.ar(shimmer, 0.7 * edge)
