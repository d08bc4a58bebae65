"""Drums with skins: a few sines that fall in pitch, and noise for the stick and the wires."""

from ...graph import Control, Signal, ug
from ...session.sounds.instrument import Instrument, builtin
from ..parts import glided, hertz, loudness, noise, one_shot, seconds, smoothed, struck

_KICK_DRIVE = 1.6
# The lowest modes of an ideal round membrane, over its first.
_SECOND_MODE, _THIRD_MODE, _FIFTH_MODE = 1.593, 2.136, 2.653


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
    return one_shot(_tom(freq, decay, punch), decay, amp)


def _tom(freq: Signal, decay: Signal, punch: Signal) -> Signal:
    punch = smoothed(punch)
    pitch = glided(freq) * (1 + 0.9 * punch * struck(0.5 * decay, 0))
    skin = ug.SinOsc.ar(pitch) * struck(decay)
    overtones = ug.Mix(ug.SinOsc.ar([pitch * _SECOND_MODE, pitch * _THIRD_MODE]) * [0.3, 0.2])
    stick = ug.BPF.ar(noise(), 2200, 1.5) * struck(0.04) * punch
    return 0.8 * (skin + overtones * struck(0.35 * decay) + stick)


def _tuned_tom(name: str, hz: float, seconds_to_decay: float) -> Instrument:
    def drum(
        freq: Signal = hertz(hz, 40, 800),
        decay: Signal = seconds(seconds_to_decay, 0.05, 4),
        punch: Signal = Control(0.5, 0, 1),
        amp: Signal = loudness(0.4),
    ) -> Signal:
        # The skin's higher modes lie too close together to be heard apart.
        modes = ug.OnePole.ar(ug.BPF.ar(noise(), 5 * glided(freq), 1.5), 0.6) * struck(0.6 * decay)
        return one_shot(0.95 * _tom(freq, decay, punch) + 0.5 * modes, decay, amp)

    drum.__name__ = name
    drum.__doc__ = f"The {name.removesuffix('_tom')} one of three toms: `tom`, with more overtones."
    return builtin()(drum)


low_tom = _tuned_tom("low_tom", 87, 0.8)
mid_tom = _tuned_tom("mid_tom", 123, 0.65)
high_tom = _tuned_tom("high_tom", 175, 0.5)


@builtin()
def conga(
    freq: Signal = hertz(220, 100, 800),
    decay: Signal = seconds(0.4, 0.05, 4),
    snap: Signal = Control(0.3, 0, 1),
    amp: Signal = loudness(0.35),
) -> Signal:
    """A hand drum, and higher up a bongo. `snap` goes from an open tone to a slap.

    >>> conga(freq=400, decay=0.2)
    """
    snap = smoothed(snap)
    pitch = glided(freq) * (1 + 0.15 * struck(0.06, 0))
    skin = ug.SinOsc.ar(pitch) * struck(decay, 0.001) * (1 - 0.5 * snap)
    modes = ug.SinOsc.ar([pitch * each for each in (_SECOND_MODE, _THIRD_MODE, _FIFTH_MODE)])
    ring = ug.Mix(modes * [0.5, -0.4, 0.3]) * struck(0.4 * decay) * (0.4 + snap)
    hand = ug.BPF.ar(noise(), 1800, 1.2) * struck(0.05) * (0.2 + 2 * snap)
    return one_shot((1.1 * (skin + ring + hand)).tanh() * 1.1, decay, amp)
