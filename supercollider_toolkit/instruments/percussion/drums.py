"""Kick, snare and tom: a few sines that fall in pitch, and noise for the stick and the wires."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import builtin
from ..parts import glided, hertz, loudness, noise, one_shot, seconds, smoothed, struck

_KICK_DRIVE = 1.6
# The lowest modes of an ideal round membrane, over its first.
_SECOND_MODE, _THIRD_MODE = 1.593, 2.136


@builtin()
def kick(
    freq: Signal = hertz(50, 20, 400),
    decay: Signal = seconds(0.6, 0.05, 4),
    punch: Signal = Control(0.5, 0, 1),
    amp: Signal = loudness(0.5),
) -> Signal:
    """A bass drum: a sine that drops onto `freq`. `punch` is the drop and the beater's click.

    >>> kick(decay=1.5, punch=0.2)
    """
    punch = smoothed(punch)
    drop = 1 + punch * (10 * struck(0.03, 0) + 3 * struck(0.16, 0))
    body = ug.SinOsc.ar(glided(freq) * drop) * struck(decay)
    beater = ug.BPF.ar(noise(), 3000, 1.2) * struck(0.02) * punch
    return one_shot((_KICK_DRIVE * body + beater).tanh(), decay, amp)


@builtin()
def snare(
    freq: Signal = hertz(185, 80, 800),
    decay: Signal = seconds(0.35, 0.05, 4),
    snap: Signal = Control(0.6, 0, 1),
    amp: Signal = loudness(0.4),
) -> Signal:
    """A snare drum. `snap` goes from the skin alone to the wires alone.

    >>> snare(snap=0.8, decay=0.2)
    """
    snap = smoothed(snap)
    pitch = glided(freq) * (1 + 0.5 * struck(0.05, 0))
    skin = ug.SinOsc.ar(pitch) * struck(0.7 * decay)
    skin += ug.SinOsc.ar(pitch * _SECOND_MODE) * struck(0.4 * decay) * 0.5
    wires = ug.OnePole.ar(ug.HPF.ar(noise(), 1100), (-50_000 * ug.SampleDur.ir()).exponential())
    sound = skin * (1.3 * (1 - snap).sqrt()) + wires * struck(decay) * (1.7 * snap.sqrt())
    return one_shot(sound.tanh(), decay, amp)


@builtin()
def tom(
    freq: Signal = hertz(110, 40, 800),
    decay: Signal = seconds(0.7, 0.05, 4),
    punch: Signal = Control(0.5, 0, 1),
    amp: Signal = loudness(0.4),
) -> Signal:
    """A tom, which sags onto `freq`. `punch` is the sag and the stick's click.

    >>> tom(note="e2")
    """
    punch = smoothed(punch)
    pitch = glided(freq) * (1 + 0.9 * punch * struck(0.5 * decay, 0))
    skin = ug.SinOsc.ar(pitch) * struck(decay)
    overtones = ug.Mix(ug.SinOsc.ar([pitch * _SECOND_MODE, pitch * _THIRD_MODE]) * [0.3, 0.2])
    stick = ug.BPF.ar(noise(), 2200, 1.5) * struck(0.04) * punch
    return one_shot(0.8 * (skin + overtones * struck(0.35 * decay) + stick), decay, amp)
