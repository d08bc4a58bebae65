"""A singing voice: a glottis and a chain of formants, after LIMSI's Cantor Digitalis."""

import math

from ...graph import Control, Signal, ug
from ...graph.controls import NamedControl
from ...graph.pitch import correction as tuning
from ...session.sounds.instrument import builtin
from ..parts import FREQ_RANGE, GATE, below_nyquist, held, hertz, loudness, noise, seconds, smoothed
from .vowels import VOICE_TYPES, VOWELS, Formant, formants

_PRESETS = {name: values | {"correction": 1.0} for name, values in tuning.PRESETS.items()}
_VOWEL = NamedControl("a", {name: index for index, name in enumerate(VOWELS)})
_VOICE_TYPE = NamedControl("tenor", {name: index for index, name in enumerate(VOICE_TYPES)})
_USUAL_EFFORT = 0.6
_MOUTH_SECONDS = 0.06
# In semitones a second. Any faster, and the formants would click.
_FASTEST_SLIDE = 1500
# The part of a period for which the glottis is open, and where its spectrum starts to fall faster:
# at no effort, and at full.
_OPEN_QUOTIENT = (0.9, 0.4)
_TILT_HZ = (400, 12_000)
_AIR_HZ = 300
_ABOVE_PITCH_HZ, _FORMANT_GAP_HZ = 30, 200
# An open glottis damps the formants, and so does a jaw that is dropped to lift them.
_WIDENING_HZ, _WIDTH_OF_A_LIFT = 20, 0.3
# A throat has more formants than the table, and they lift its treble: how far above the fifth two
# of them lie, and their widths. One faint, broad band stands for the rest.
_UPPER_FORMANTS = ((900, 400), (1900, 600))
_SHEEN, _SHEEN_HZ = 0.3, 7000
# Below this the pulses are heard one by one, and keep their size rather than their power.
_LOWEST_EVEN_HZ = 80


@builtin(_PRESETS)
def voice(
    freq: Signal = hertz(220, *FREQ_RANGE),
    effort: Signal = Control(_USUAL_EFFORT, 0, 1),
    vowel: Signal = _VOWEL,
    voice_type: Signal = _VOICE_TYPE,
    breath: Signal = Control(0.15, 0, 1),
    vibrato: Signal = Control(0, 0, 200, unit="cents"),
    vibrato_rate: Signal = hertz(5.5, 1, 12),
    glide: Signal = seconds(0.04, 0.005, 5),
    attack: Signal = seconds(0.04, 0.001, 20),
    release: Signal = seconds(0.2, 0.01, 20),
    amp: Signal = loudness(0.3),
    gate: Signal = GATE,
    correction: Signal = Control(0, 0, 1),
    function: Signal = tuning.FUNCTION,
    interval: Signal = tuning.INTERVAL,
    critical_time: Signal = tuning.CRITICAL_TIME,
    transition: Signal = tuning.TRANSITION,
    exponent: Signal = tuning.EXPONENT,
    scale: Signal = tuning.SCALE,
    root: Signal = tuning.ROOT,
) -> Signal:
    """A singing voice. It is silent at no `effort`, and grows louder and brighter with it.

    `vowel` and `voice_type` take names, or numbers that may lie between them. `correction=1`, or
    a preset, passes the pitch through `correct_pitch`, whose settings are the last controls.

    >>> voice(note="a3", vowel="o", vibrato=30, dur=4).ctl(vowel="a", effort=0.9, over=3)
    """
    played = freq.clip(*FREQ_RANGE).hz_to_midi()
    settings = tuning.Settings(function, interval, critical_time, transition, exponent, scale, root)
    note = ug.Lag.kr(played + tuning.offset_for(played, settings, correction), glide)
    note = ug.Slew.kr(note, _FASTEST_SLIDE, _FASTEST_SLIDE)
    wobble = ug.SinOsc.kr(vibrato_rate) * smoothed(vibrato) / 100
    hz = below_nyquist((note + wobble).midi_to_hz())
    effort, breath = smoothed(effort).clip(0, 1), smoothed(breath).squared()

    mouth = ug.Lag2.kr([vowel, voice_type], _MOUTH_SECONDS)
    tract = _vocal_tract(formants(*mouth), note.midi_to_hz())
    sound = source = _glottis(hz, effort, breath)
    # From the top down, so that the steps of a moving filter are smoothed by those below it.
    for formant in reversed(tract):
        sound = ug.BLowPass.ar(sound, formant.hz, formant.width / formant.hz)
    top = below_nyquist(ug.DC.kr(_SHEEN_HZ))
    sheen = ug.BPF.ar(ug.BPF.ar(source, top, 0.6), top, 0.6)

    level = effort / _USUAL_EFFORT / _strength(tract, hz.max(_LOWEST_EVEN_HZ), breath)
    return (sound + _SHEEN * sheen) * (held(gate, attack, release) * (1.7 * level * smoothed(amp)))


def _glottis(hz: Signal, effort: Signal, breath: Signal) -> Signal:
    """A saw has the spectrum of a glottis that shuts at once.

    The highpass gives it the resonance of the open phase, and the lowpass rounds off the closing.
    """
    saw = ug.Saw.ar(hz)
    # Air rushes through while the glottis is open.
    air = ug.OnePole.ar(noise(), _pole(_AIR_HZ)) * (1 + saw) * (hz / 220).sqrt()
    open_quotient = effort.scale(0, 1, *_OPEN_QUOTIENT)
    flow = saw * (1 - breath) + air * (3 * breath)
    flow = ug.RHPF.ar(flow, below_nyquist(hz / (2 * open_quotient)), 1)
    return ug.OnePole.ar(flow, _pole(_TILT_HZ[0] * (_TILT_HZ[1] / _TILT_HZ[0]) ** effort))


def _vocal_tract(vowel: list[Formant], hz: Signal) -> list[Formant]:
    """The vowel's formants, lifted clear of the pitch as singers do, and two more above them."""
    lifted, floor = [], hz + _ABOVE_PITCH_HZ
    for formant in [*vowel, *(Formant(vowel[-1].hz + up, width) for up, width in _UPPER_FORMANTS)]:
        centre = formant.hz.max(floor)
        floor = centre + _FORMANT_GAP_HZ
        width = formant.width + _WIDENING_HZ + _WIDTH_OF_A_LIFT * (centre - formant.hz)
        lifted.append(Formant(below_nyquist(centre), width))
    return lifted


def _pole(hz: Signal) -> Signal:
    return (-math.tau * hz * ug.SampleDur.ir()).exponential()


def _strength(tract: list[Formant], hz: Signal, breath: Signal) -> Signal:
    """The size of the harmonics together, which leaps wherever one meets a formant.

    Dividing by it keeps a scale even. A formant's power over all harmonics is Poisson's kernel.
    """

    def power_at(place: Signal) -> Signal:
        power = (hz / place).squared()
        for formant in tract:
            ratio = (place / formant.hz).squared()
            power /= (1 - ratio).squared() + ratio * (formant.width / formant.hz).squared()
        return power

    total: Signal = 0
    for formant in tract[:2]:
        ring = (-math.pi * formant.width / hz).exponential()
        beat = 2 * ring * (math.tau * formant.hz / hz).cos()
        kernel = (1 - ring.squared()) / (1 - beat + ring.squared())
        # Breath has no harmonics.
        kernel += (1 - kernel) * breath
        total += power_at(formant.hz) * (math.pi / 2) * formant.width / hz * kernel
    # The fundamental is in that sum already if it is near the first formant.
    return (total.squared() + power_at(hz).squared()).sqrt().sqrt()
