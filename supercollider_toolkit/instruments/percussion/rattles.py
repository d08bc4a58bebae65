"""What is shaken or scraped: many small collisions, which ring a few resonances."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import below_nyquist, glided, hertz, loudness, noise, one_shot, seconds, struck

_JINGLES = ((0.39, 0.35), (0.81, 0.8), (1, 1), (1.17, 0.9), (1.43, 0.8), (1.79, 0.6))


@builtin()
def shaker(
    cutoff: Signal = hertz(6000, 2000, 12_000),
    decay: Signal = seconds(0.16, 0.02, 4),
    attack: Signal = seconds(0.018, 0.001, 0.1),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A shaker: seeds that gather speed for `attack`, in a band around `cutoff`.

    >>> shaker(attack=0.004)
    """
    centre = below_nyquist(glided(cutoff))
    seeds = noise() * (0.6 + 0.8 * abs(ug.LFNoise1.ar(900)))
    band = ug.HPF.ar(ug.BPF.ar(seeds, centre, 0.7), centre / 2) * (105 / centre.sqrt())
    return one_shot((band * struck(decay, attack)).tanh() * 1.25, decay + attack, amp)


@builtin()
def tambourine(
    cutoff: Signal = hertz(7000, 3000, 10_000),
    decay: Signal = seconds(0.45, 0.05, 4),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A tambourine, whose jingles ring around `cutoff` and strike each other again and again.

    >>> tambourine(decay=0.8)
    """
    centre = glided(cutoff)
    clashes = noise() * (0.45 + ug.LFSaw.ar(-47, 1).max(0).squared())
    rings = [
        ug.BPF.ar(clashes, below_nyquist(centre * ratio), 0.02) * level for ratio, level in _JINGLES
    ]
    jingles = ug.Mix(rings) * (260 / centre.sqrt()) + 0.3 * ug.HPF.ar(clashes, 5000)
    hand = ug.BPF.ar(noise(), 500, 1) * struck(0.05)
    return one_shot((jingles * struck(decay, 0.002) + hand).tanh() * 1.3, decay, amp)


@builtin()
def guiro(
    cutoff: Signal = hertz(2400, 800, 5000),
    decay: Signal = seconds(0.15, 0.02, 4),
    attack: Signal = seconds(0.2, 0.001, 1),
    rate: Signal = Control(60, 20, 300, "exp", "Hz"),
    amp: Signal = loudness(0.3),
) -> Signal:
    """A stick that scrapes over `rate` ridges a second for `attack`. With none it is a vibraslap.

    >>> guiro(attack=0.001, decay=1.5, rate=30)
    """
    centre = glided(cutoff)
    ridges = noise() * ug.Decay.ar(
        ug.Impulse.ar(glided(rate) * ug.Line.kr(0.8, 1.1, attack)), 0.012
    )
    gourd = ug.Mix(ug.BPF.ar(ridges, [centre, below_nyquist(1.6 * centre)], 0.15))
    stroke = struck(3 * attack) * 0.5 + struck(decay, attack)
    return one_shot((gourd * (280 / centre.sqrt()) * stroke).tanh() * 1.1, decay + attack, amp)
