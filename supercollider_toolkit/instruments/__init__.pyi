# Made by `python -m tests.test_stubs`. Do not edit.
# fmt: off
# ruff: noqa
# mypy: disable-error-code="override"
"""The built-in instruments. `help()` on one shows its controls.

`kit` has the drums by their short and long names.
"""

from collections.abc import Mapping
from typing import Any, Literal

from ..session import Effect, Fx, Instrument, Synth

from ..graph.pitch.correction import correct_pitch as correct_pitch
from .pitch_correction import in_tune as in_tune
from .strings.pluck import strum as strum
kit: Mapping[str, Instrument]

__all__ = ['autotune', 'bass', 'clap', 'conga', 'correct_pitch', 'cowbell', 'crash', 'granulator', 'guiro', 'hat', 'high_tom', 'in_tune', 'karplus_strong', 'keys', 'kick', 'kit', 'lead', 'line_in', 'low_tom', 'mid_tom', 'open_hat', 'oscillator', 'pad', 'player', 'pluck', 'psola', 'ride', 'rim', 'sampler', 'shaker', 'snare', 'stretcher', 'strum', 'tambourine', 'tom', 'triangle', 'vocoder', 'voice', 'whistle', 'woodblock', 'wsola']

class _AutotuneFx(Fx):
    def ctl(self, over: float = 0, *, scale: Any = ..., root: Any = ..., correction: Any = ..., function: Any = ..., interval: Any = ..., critical_time: Any = ..., transition: Any = ..., exponent: Any = ..., keep_vibrato: Any = ..., mix: Any = ..., out: Any = ..., pan: Any = ..., preset: Literal['a', 'b', 'c', 'fastest'] | str = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Autotune(Effect):
    """Retunes one voice or instrument with `correct_pitch`, so its vibrato and slides survive.

    The preset "fastest" snaps everything to the scale. The sound comes out about 12 ms late.

    >>> with sc.fx(autotune, scale="minor", root="a"):
    ...     line_in(channels=1)

    Controls (default, range):
        scale          chromatic; a scale's name, a list of notes or a tuning
        root           60      0 to 127 MIDI note
        correction     1       0 to 1
        function       0       0 elastic, 1 extended, 2 convergence
        interval       0.1     0.01 to 1 semitones, exp
        critical_time  0.12    0 to 2 s
        transition     0.05    0 to 2 s
        exponent       12      1 to 40, exp
        keep_vibrato   1       0 to 1
        mix            1       0 to 1
        out            0       0 to infinity
        pan            0       -1 to 1
    Presets: a, b, c, fastest
    """
    def __call__(self, *, scale: Any = ..., root: Any = 60, correction: Any = 1, function: Any = 0, interval: Any = 0.1, critical_time: Any = 0.12, transition: Any = 0.05, exponent: Any = 12, keep_vibrato: Any = 1, mix: Any = 1, out: Any = 0, pan: Any = 0, preset: Literal['a', 'b', 'c', 'fastest'] | str = ...) -> _AutotuneFx:
        """Retunes one voice or instrument with `correct_pitch`, so its vibrato and slides survive.

        The preset "fastest" snaps everything to the scale. The sound comes out about 12 ms late.

        >>> with sc.fx(autotune, scale="minor", root="a"):
        ...     line_in(channels=1)

        Controls (default, range):
            scale          chromatic; a scale's name, a list of notes or a tuning
            root           60      0 to 127 MIDI note
            correction     1       0 to 1
            function       0       0 elastic, 1 extended, 2 convergence
            interval       0.1     0.01 to 1 semitones, exp
            critical_time  0.12    0 to 2 s
            transition     0.05    0 to 2 s
            exponent       12      1 to 40, exp
            keep_vibrato   1       0 to 1
            mix            1       0 to 1
            out            0       0 to infinity
            pan            0       -1 to 1
        Presets: a, b, c, fastest
        """

autotune: _Autotune
"""Retunes one voice or instrument with `correct_pitch`, so its vibrato and slides survive."""

class _BassSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., cutoff: Any = ..., resonance: Any = ..., sweep: Any = ..., decay: Any = ..., glide: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Bass(Instrument):
    """A saw bass. Its filter opens `sweep` octaves above `cutoff`, and closes over `decay`.

    >>> bass(note="e1", resonance=0.8, dur=0.5)

    Controls (default, range):
        freq       55      8 to 12600 Hz, exp
        cutoff     500     20 to 20000 Hz, exp
        resonance  0.3     0 to 1
        sweep      2.5     0 to 6 octaves
        decay      0.6     0.02 to 20 s, exp
        glide      0.03    0.005 to 5 s, exp
        attack     0.003   0.001 to 20 s, exp
        release    0.1     0.01 to 20 s, exp
        amp        0.3     0 to 4
        gate       1       0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
    """
    def __call__(self, freq: Any = 55, cutoff: Any = 500, resonance: Any = 0.3, sweep: Any = 2.5, decay: Any = 0.6, glide: Any = 0.03, attack: Any = 0.003, release: Any = 0.1, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _BassSynth:
        """A saw bass. Its filter opens `sweep` octaves above `cutoff`, and closes over `decay`.

        >>> bass(note="e1", resonance=0.8, dur=0.5)

        Controls (default, range):
            freq       55      8 to 12600 Hz, exp
            cutoff     500     20 to 20000 Hz, exp
            resonance  0.3     0 to 1
            sweep      2.5     0 to 6 octaves
            decay      0.6     0.02 to 20 s, exp
            glide      0.03    0.005 to 5 s, exp
            attack     0.003   0.001 to 20 s, exp
            release    0.1     0.01 to 20 s, exp
            amp        0.3     0 to 4
            gate       1       0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
        """

bass: _Bass
"""A saw bass. Its filter opens `sweep` octaves above `cutoff`, and closes over `decay`."""

class _ClapSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Clap(Instrument):
    """A hand clap: four bursts of noise around `cutoff`, the last of which rings on.

    >>> clap(decay=0.6)

    Controls (default, range):
        cutoff  1200    400 to 5000 Hz, exp
        decay   0.35    0.05 to 4 s, exp
        amp     0.4     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 1200, decay: Any = 0.35, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _ClapSynth:
        """A hand clap: four bursts of noise around `cutoff`, the last of which rings on.

        >>> clap(decay=0.6)

        Controls (default, range):
            cutoff  1200    400 to 5000 Hz, exp
            decay   0.35    0.05 to 4 s, exp
            amp     0.4     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

clap: _Clap
"""A hand clap: four bursts of noise around `cutoff`, the last of which rings on."""

class _CongaSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., snap: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Conga(Instrument):
    """A hand drum, and higher up a bongo. `snap` goes from an open tone to a slap.

    >>> conga(freq=400, decay=0.2)

    Controls (default, range):
        freq   220     100 to 800 Hz, exp
        decay  0.4     0.05 to 4 s, exp
        snap   0.3     0 to 1
        amp    0.35    0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 220, decay: Any = 0.4, snap: Any = 0.3, amp: Any = 0.35, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _CongaSynth:
        """A hand drum, and higher up a bongo. `snap` goes from an open tone to a slap.

        >>> conga(freq=400, decay=0.2)

        Controls (default, range):
            freq   220     100 to 800 Hz, exp
            decay  0.4     0.05 to 4 s, exp
            snap   0.3     0 to 1
            amp    0.35    0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

conga: _Conga
"""A hand drum, and higher up a bongo. `snap` goes from an open tone to a slap."""

class _CowbellSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Cowbell(Instrument):
    """A cowbell, and higher up an agogo.

    >>> cowbell(freq=900)

    Controls (default, range):
        freq   550     200 to 1500 Hz, exp
        decay  0.5     0.05 to 4 s, exp
        amp    0.3     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 550, decay: Any = 0.5, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _CowbellSynth:
        """A cowbell, and higher up an agogo.

        >>> cowbell(freq=900)

        Controls (default, range):
            freq   550     200 to 1500 Hz, exp
            decay  0.5     0.05 to 4 s, exp
            amp    0.3     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

cowbell: _Cowbell
"""A cowbell, and higher up an agogo."""

class _CrashSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Crash(Instrument):
    """A crash cymbal, which is strongest above `cutoff` and darkens as it dies. `dur` chokes it.

    >>> crash(cutoff=4000, decay=1)

    Controls (default, range):
        cutoff  2500    800 to 8000 Hz, exp
        decay   2.8     0.1 to 8 s, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 2500, decay: Any = 2.8, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _CrashSynth:
        """A crash cymbal, which is strongest above `cutoff` and darkens as it dies. `dur` chokes it.

        >>> crash(cutoff=4000, decay=1)

        Controls (default, range):
            cutoff  2500    800 to 8000 Hz, exp
            decay   2.8     0.1 to 8 s, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

crash: _Crash
"""A crash cymbal, which is strongest above `cutoff` and darkens as it dies. `dur` chokes it."""

class _GranulatorSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., pitch: Any = ..., position: Any = ..., loop: Any = ..., grain: Any = ..., spacing: Any = ..., trigger: Any = ..., jitter: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., preset: Literal['orchestra', 'electro', 'violin', 'metal', 'rnb', 'dance'] | str = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Granulator(Instrument):
    """A sample at any speed and any pitch, from overlapping grains.

    `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
    there. A grain is due every `spacing`, and is passed over if the last one's `trigger` is still
    held. `jitter` moves each grain's place in the sample at random. Without `loop`, the synth
    ends with the sample.

    >>> grains = granulator(sc.sample("song.flac"), rate=0.5, preset="electro")
    >>> grains.ctl(rate=0, over=4)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        pitch     0       -24 to 24 semitones
        position  0       0 to 1
        loop      0       0 to 1
        grain     0.2     0.01 to 1 s, exp
        spacing   0.5     0.125 to 1 grains
        trigger   0.1     0 to 0.5 grains
        jitter    0       0 to 0.5 s
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    Presets: orchestra, electro, violin, metal, rnb, dance
    """
    def __call__(self, sample: Any, rate: Any = 1, pitch: Any = 0, position: Any = 0, loop: Any = 0, grain: Any = 0.2, spacing: Any = 0.5, trigger: Any = 0.1, jitter: Any = 0, amp: Any = 1, out: Any = 0, pan: Any = 0, *, preset: Literal['orchestra', 'electro', 'violin', 'metal', 'rnb', 'dance'] | str = ..., dur: Any = ..., beats: Any = ...) -> _GranulatorSynth:
        """A sample at any speed and any pitch, from overlapping grains.

        `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
        there. A grain is due every `spacing`, and is passed over if the last one's `trigger` is still
        held. `jitter` moves each grain's place in the sample at random. Without `loop`, the synth
        ends with the sample.

        >>> grains = granulator(sc.sample("song.flac"), rate=0.5, preset="electro")
        >>> grains.ctl(rate=0, over=4)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            pitch     0       -24 to 24 semitones
            position  0       0 to 1
            loop      0       0 to 1
            grain     0.2     0.01 to 1 s, exp
            spacing   0.5     0.125 to 1 grains
            trigger   0.1     0 to 0.5 grains
            jitter    0       0 to 0.5 s
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        Presets: orchestra, electro, violin, metal, rnb, dance
        """

granulator: _Granulator
"""A sample at any speed and any pitch, from overlapping grains."""

class _GuiroSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., attack: Any = ..., rate: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Guiro(Instrument):
    """A stick that scrapes over `rate` ridges a second for `attack`. With none it is a vibraslap.

    >>> guiro(attack=0.001, decay=1.5, rate=30)

    Controls (default, range):
        cutoff  2400    800 to 5000 Hz, exp
        decay   0.15    0.02 to 4 s, exp
        attack  0.2     0.001 to 1 s, exp
        rate    60      20 to 300 Hz, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 2400, decay: Any = 0.15, attack: Any = 0.2, rate: Any = 60, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _GuiroSynth:
        """A stick that scrapes over `rate` ridges a second for `attack`. With none it is a vibraslap.

        >>> guiro(attack=0.001, decay=1.5, rate=30)

        Controls (default, range):
            cutoff  2400    800 to 5000 Hz, exp
            decay   0.15    0.02 to 4 s, exp
            attack  0.2     0.001 to 1 s, exp
            rate    60      20 to 300 Hz, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

guiro: _Guiro
"""A stick that scrapes over `rate` ridges a second for `attack`. With none it is a vibraslap."""

class _HatSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Hat(Instrument):
    """A closed hi-hat. It sounds above `cutoff`.

    >>> hat(amp=0.15)

    Controls (default, range):
        cutoff  7000    2000 to 12000 Hz, exp
        decay   0.1     0.02 to 4 s, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 7000, decay: Any = 0.1, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _HatSynth:
        """A closed hi-hat. It sounds above `cutoff`.

        >>> hat(amp=0.15)

        Controls (default, range):
            cutoff  7000    2000 to 12000 Hz, exp
            decay   0.1     0.02 to 4 s, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

hat: _Hat
"""A closed hi-hat. It sounds above `cutoff`."""

class _HighTomSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., punch: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _HighTom(Instrument):
    """The high one of three toms: `tom`, with more overtones.

    Controls (default, range):
        freq   175     40 to 800 Hz, exp
        decay  0.5     0.05 to 4 s, exp
        punch  0.5     0 to 1
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 175, decay: Any = 0.5, punch: Any = 0.5, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _HighTomSynth:
        """The high one of three toms: `tom`, with more overtones.

        Controls (default, range):
            freq   175     40 to 800 Hz, exp
            decay  0.5     0.05 to 4 s, exp
            punch  0.5     0 to 1
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

high_tom: _HighTom
"""The high one of three toms: `tom`, with more overtones."""

class _KarplusStrongSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., attenuation: Any = ..., blend: Any = ..., stretch: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ..., preset: Literal['string', 'stretched', 'drum', 'bottle'] | str = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _KarplusStrong(Instrument):
    """The plain algorithm: a table of noise, averaged as it repeats. `pluck` is the one in tune.

    Each frame is multiplied by `attenuation`. It keeps its sign with the chance `blend`, which at
    0.5 makes a drum, and is averaged with the chance 1 / `stretch`, so high notes last longer.

    >>> karplus_strong(freq=120, preset="drum")

    Controls (default, range):
        freq         220     8 to 12600 Hz, exp
        attenuation  0.99    0 to 1
        blend        1       0 to 1
        stretch      1       1 to 100, exp
        release      0.2     0.01 to 20 s, exp
        amp          0.3     0 to 4
        gate         1       0 to 1
        out          0       0 to infinity
        pan          0       -1 to 1
    Presets: string, stretched, drum, bottle
    """
    def __call__(self, freq: Any = 220, attenuation: Any = 0.99, blend: Any = 1, stretch: Any = 1, release: Any = 0.2, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., preset: Literal['string', 'stretched', 'drum', 'bottle'] | str = ..., dur: Any = ...) -> _KarplusStrongSynth:
        """The plain algorithm: a table of noise, averaged as it repeats. `pluck` is the one in tune.

        Each frame is multiplied by `attenuation`. It keeps its sign with the chance `blend`, which at
        0.5 makes a drum, and is averaged with the chance 1 / `stretch`, so high notes last longer.

        >>> karplus_strong(freq=120, preset="drum")

        Controls (default, range):
            freq         220     8 to 12600 Hz, exp
            attenuation  0.99    0 to 1
            blend        1       0 to 1
            stretch      1       1 to 100, exp
            release      0.2     0.01 to 20 s, exp
            amp          0.3     0 to 4
            gate         1       0 to 1
            out          0       0 to infinity
            pan          0       -1 to 1
        Presets: string, stretched, drum, bottle
        """

karplus_strong: _KarplusStrong
"""The plain algorithm: a table of noise, averaged as it repeats. `pluck` is the one in tune."""

class _KeysSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., brightness: Any = ..., decay: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Keys(Instrument):
    """An FM electric piano, brighter as `amp` rises. A note that is never released dies away.

    >>> keys(note="e4", amp=0.4)

    Controls (default, range):
        freq        261.63  8 to 12600 Hz, exp
        brightness  0.5     0 to 1
        decay       6       0.1 to 30 s, exp
        attack      0.002   0.001 to 20 s, exp
        release     0.3     0.01 to 20 s, exp
        amp         0.3     0 to 4
        gate        1       0 to 1
        out         0       0 to infinity
        pan         0       -1 to 1
    """
    def __call__(self, freq: Any = 261.63, brightness: Any = 0.5, decay: Any = 6, attack: Any = 0.002, release: Any = 0.3, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _KeysSynth:
        """An FM electric piano, brighter as `amp` rises. A note that is never released dies away.

        >>> keys(note="e4", amp=0.4)

        Controls (default, range):
            freq        261.63  8 to 12600 Hz, exp
            brightness  0.5     0 to 1
            decay       6       0.1 to 30 s, exp
            attack      0.002   0.001 to 20 s, exp
            release     0.3     0.01 to 20 s, exp
            amp         0.3     0 to 4
            gate        1       0 to 1
            out         0       0 to infinity
            pan         0       -1 to 1
        """

keys: _Keys
"""An FM electric piano, brighter as `amp` rises. A note that is never released dies away."""

class _KickSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., punch: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Kick(Instrument):
    """A bass drum: a sine that drops onto `freq`. `punch` is the drop and the beater's click.

    >>> kick(decay=1.5, punch=0.2)

    Controls (default, range):
        freq   50      20 to 400 Hz, exp
        decay  0.6     0.05 to 4 s, exp
        punch  0.5     0 to 1
        amp    0.5     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 50, decay: Any = 0.6, punch: Any = 0.5, amp: Any = 0.5, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _KickSynth:
        """A bass drum: a sine that drops onto `freq`. `punch` is the drop and the beater's click.

        >>> kick(decay=1.5, punch=0.2)

        Controls (default, range):
            freq   50      20 to 400 Hz, exp
            decay  0.6     0.05 to 4 s, exp
            punch  0.5     0 to 1
            amp    0.5     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

kick: _Kick
"""A bass drum: a sine that drops onto `freq`. `punch` is the drop and the beater's click."""

class _LeadSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., cutoff: Any = ..., resonance: Any = ..., detune: Any = ..., vibrato: Any = ..., glide: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Lead(Instrument):
    """A saw with a detuned one to each side, and a vibrato that comes in as the note is held.

    >>> lead(note="a4", dur=2).ctl(note="c5", over=1)

    Controls (default, range):
        freq       440     8 to 12600 Hz, exp
        cutoff     5000    20 to 20000 Hz, exp
        resonance  0.25    0 to 1
        detune     9       0 to 50 cents
        vibrato    10      0 to 100 cents
        glide      0.06    0.005 to 5 s, exp
        attack     0.005   0.001 to 20 s, exp
        release    0.25    0.01 to 20 s, exp
        amp        0.3     0 to 4
        gate       1       0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
    """
    def __call__(self, freq: Any = 440, cutoff: Any = 5000, resonance: Any = 0.25, detune: Any = 9, vibrato: Any = 10, glide: Any = 0.06, attack: Any = 0.005, release: Any = 0.25, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _LeadSynth:
        """A saw with a detuned one to each side, and a vibrato that comes in as the note is held.

        >>> lead(note="a4", dur=2).ctl(note="c5", over=1)

        Controls (default, range):
            freq       440     8 to 12600 Hz, exp
            cutoff     5000    20 to 20000 Hz, exp
            resonance  0.25    0 to 1
            detune     9       0 to 50 cents
            vibrato    10      0 to 100 cents
            glide      0.06    0.005 to 5 s, exp
            attack     0.005   0.001 to 20 s, exp
            release    0.25    0.01 to 20 s, exp
            amp        0.3     0 to 4
            gate       1       0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
        """

lead: _Lead
"""A saw with a detuned one to each side, and a vibrato that comes in as the note is held."""

class _LineInSynth(Synth):
    def ctl(self, over: float = 0, *, first: Any = ..., channels: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _LineIn(Instrument):
    """The audio input from the `first` channel on, counted from 0, until it is released.

    One channel sounds on both sides, and so does the server's last. Beyond that is silence.

    >>> microphone = line_in(channels=1)

    Controls (default, range):
        first     0       0 to 255
        channels  2       1 to 2
        amp       1       0 to 16
        gate      1       0 to 1
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, first: Any = 0, channels: Any = 2, amp: Any = 1, gate: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _LineInSynth:
        """The audio input from the `first` channel on, counted from 0, until it is released.

        One channel sounds on both sides, and so does the server's last. Beyond that is silence.

        >>> microphone = line_in(channels=1)

        Controls (default, range):
            first     0       0 to 255
            channels  2       1 to 2
            amp       1       0 to 16
            gate      1       0 to 1
            out       0       0 to infinity
            pan       0       -1 to 1
        """

line_in: _LineIn
"""The audio input from the `first` channel on, counted from 0, until it is released."""

class _LowTomSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., punch: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _LowTom(Instrument):
    """The low one of three toms: `tom`, with more overtones.

    Controls (default, range):
        freq   87      40 to 800 Hz, exp
        decay  0.8     0.05 to 4 s, exp
        punch  0.5     0 to 1
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 87, decay: Any = 0.8, punch: Any = 0.5, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _LowTomSynth:
        """The low one of three toms: `tom`, with more overtones.

        Controls (default, range):
            freq   87      40 to 800 Hz, exp
            decay  0.8     0.05 to 4 s, exp
            punch  0.5     0 to 1
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

low_tom: _LowTom
"""The low one of three toms: `tom`, with more overtones."""

class _MidTomSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., punch: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _MidTom(Instrument):
    """The mid one of three toms: `tom`, with more overtones.

    Controls (default, range):
        freq   123     40 to 800 Hz, exp
        decay  0.65    0.05 to 4 s, exp
        punch  0.5     0 to 1
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 123, decay: Any = 0.65, punch: Any = 0.5, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _MidTomSynth:
        """The mid one of three toms: `tom`, with more overtones.

        Controls (default, range):
            freq   123     40 to 800 Hz, exp
            decay  0.65    0.05 to 4 s, exp
            punch  0.5     0 to 1
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

mid_tom: _MidTom
"""The mid one of three toms: `tom`, with more overtones."""

class _OpenHatSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _OpenHat(Instrument):
    """An open hi-hat. `dur` or `release()` closes it.

    >>> open_hat(dur=0.5)

    Controls (default, range):
        cutoff  7000    2000 to 12000 Hz, exp
        decay   0.9     0.02 to 4 s, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 7000, decay: Any = 0.9, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _OpenHatSynth:
        """An open hi-hat. `dur` or `release()` closes it.

        >>> open_hat(dur=0.5)

        Controls (default, range):
            cutoff  7000    2000 to 12000 Hz, exp
            decay   0.9     0.02 to 4 s, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

open_hat: _OpenHat
"""An open hi-hat. `dur` or `release()` closes it."""

class _OscillatorSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., wave: Any = ..., attack: Any = ..., decay: Any = ..., sustain: Any = ..., release: Any = ..., cutoff: Any = ..., resonance: Any = ..., sweep: Any = ..., sweep_attack: Any = ..., sweep_decay: Any = ..., vibrato: Any = ..., vibrato_rate: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Oscillator(Instrument):
    """A sine, triangle, square, saw or noise, whose level falls to `sustain` over `decay`.

    Its filter moves `sweep` octaves from `cutoff` over `sweep_attack`, and back over
    `sweep_decay`. With no `sustain` it frees itself once it has died away.

    >>> oscillator(note="c3", wave="square", sustain=0, cutoff=400, sweep=3)

    Controls (default, range):
        freq          440     8 to 12600 Hz, exp
        wave          3       0 sine, 1 triangle, 2 square, 3 saw, 4 noise
        attack        0.003   0.001 to 20 s, exp
        decay         0.3     0.01 to 20 s, exp
        sustain       1       0 to 1
        release       0.05    0.01 to 20 s, exp
        cutoff        20000   20 to 20000 Hz, exp
        resonance     0       0 to 1
        sweep         0       -6 to 6 octaves
        sweep_attack  0       0 to 20 s
        sweep_decay   0.6     0.02 to 20 s, exp
        vibrato       0       0 to 1200 cents
        vibrato_rate  5.5     0.1 to 40 Hz, exp
        amp           0.3     0 to 4
        gate          1       0 to 1
        out           0       0 to infinity
        pan           0       -1 to 1
    """
    def __call__(self, freq: Any = 440, wave: Any = 3, attack: Any = 0.003, decay: Any = 0.3, sustain: Any = 1, release: Any = 0.05, cutoff: Any = 20000, resonance: Any = 0, sweep: Any = 0, sweep_attack: Any = 0, sweep_decay: Any = 0.6, vibrato: Any = 0, vibrato_rate: Any = 5.5, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _OscillatorSynth:
        """A sine, triangle, square, saw or noise, whose level falls to `sustain` over `decay`.

        Its filter moves `sweep` octaves from `cutoff` over `sweep_attack`, and back over
        `sweep_decay`. With no `sustain` it frees itself once it has died away.

        >>> oscillator(note="c3", wave="square", sustain=0, cutoff=400, sweep=3)

        Controls (default, range):
            freq          440     8 to 12600 Hz, exp
            wave          3       0 sine, 1 triangle, 2 square, 3 saw, 4 noise
            attack        0.003   0.001 to 20 s, exp
            decay         0.3     0.01 to 20 s, exp
            sustain       1       0 to 1
            release       0.05    0.01 to 20 s, exp
            cutoff        20000   20 to 20000 Hz, exp
            resonance     0       0 to 1
            sweep         0       -6 to 6 octaves
            sweep_attack  0       0 to 20 s
            sweep_decay   0.6     0.02 to 20 s, exp
            vibrato       0       0 to 1200 cents
            vibrato_rate  5.5     0.1 to 40 Hz, exp
            amp           0.3     0 to 4
            gate          1       0 to 1
            out           0       0 to infinity
            pan           0       -1 to 1
        """

oscillator: _Oscillator
"""A sine, triangle, square, saw or noise, whose level falls to `sustain` over `decay`."""

class _PadSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., cutoff: Any = ..., resonance: Any = ..., detune: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Pad(Instrument):
    """Six drifting saws, three to a side, that swell and fade slowly.

    >>> for note in sc.chord("a3", "minor7"):
    ...     pad(note=note, dur=4)

    Controls (default, range):
        freq       220     8 to 12600 Hz, exp
        cutoff     2000    20 to 20000 Hz, exp
        resonance  0.15    0 to 1
        detune     14      0 to 50 cents
        attack     0.6     0.001 to 20 s, exp
        release    2.5     0.01 to 20 s, exp
        amp        0.25    0 to 4
        gate       1       0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
    """
    def __call__(self, freq: Any = 220, cutoff: Any = 2000, resonance: Any = 0.15, detune: Any = 14, attack: Any = 0.6, release: Any = 2.5, amp: Any = 0.25, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _PadSynth:
        """Six drifting saws, three to a side, that swell and fade slowly.

        >>> for note in sc.chord("a3", "minor7"):
        ...     pad(note=note, dur=4)

        Controls (default, range):
            freq       220     8 to 12600 Hz, exp
            cutoff     2000    20 to 20000 Hz, exp
            resonance  0.15    0 to 1
            detune     14      0 to 50 cents
            attack     0.6     0.001 to 20 s, exp
            release    2.5     0.01 to 20 s, exp
            amp        0.25    0 to 4
            gate       1       0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
        """

pad: _Pad
"""Six drifting saws, three to a side, that swell and fade slowly."""

class _PlayerSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., position: Any = ..., loop: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Player(Instrument):
    """A sample played like a tape: `rate` changes speed and pitch together.

    A negative rate plays backwards. Setting `position` jumps there with a short crossfade. A call
    may also give `end`, `reverse`, `pitch` or `note`, `attack`, `decay`, `sustain` and `release`.

    >>> sc.sample("song.flac")(rate=0.5, loop=1)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        position  0       0 to 1
        loop      0       0 to 1
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, rate: Any = 1, position: Any = 0, loop: Any = 0, amp: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ..., beats: Any = ...) -> _PlayerSynth:
        """A sample played like a tape: `rate` changes speed and pitch together.

        A negative rate plays backwards. Setting `position` jumps there with a short crossfade. A call
        may also give `end`, `reverse`, `pitch` or `note`, `attack`, `decay`, `sustain` and `release`.

        >>> sc.sample("song.flac")(rate=0.5, loop=1)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            position  0       0 to 1
            loop      0       0 to 1
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        """

player: _Player
"""A sample played like a tape: `rate` changes speed and pitch together."""

class _PluckSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., brightness: Any = ..., pick: Any = ..., noise: Any = ..., velocity: Any = ..., bend: Any = ..., glide: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Pluck(Instrument):
    """A Karplus-Strong string, as of a guitar or a harp. It rings out, unless a release damps it.

    `decay` is the time in which its fundamental falls by 60 dB. `pick` is where it is plucked,
    from the bridge to the middle. A higher `velocity` is louder and brighter. `brightness`,
    `pick`, `noise` and `velocity` are read as it is plucked.

    >>> pluck(note="e3", decay=6).ctl(bend=2, over=1)

    Controls (default, range):
        freq        220     8 to 12600 Hz, exp
        decay       3       0.05 to 30 s, exp
        brightness  0.5     0 to 1
        pick        0.18    0.02 to 0.5
        noise       0.2     0 to 1
        velocity    0.8     0 to 1
        bend        0       -24 to 24 semitones
        glide       0.03    0.01 to 5 s, exp
        release     0.2     0.01 to 20 s, exp
        amp         0.3     0 to 4
        gate        1       0 to 1
        out         0       0 to infinity
        pan         0       -1 to 1
    """
    def __call__(self, freq: Any = 220, decay: Any = 3, brightness: Any = 0.5, pick: Any = 0.18, noise: Any = 0.2, velocity: Any = 0.8, bend: Any = 0, glide: Any = 0.03, release: Any = 0.2, amp: Any = 0.3, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _PluckSynth:
        """A Karplus-Strong string, as of a guitar or a harp. It rings out, unless a release damps it.

        `decay` is the time in which its fundamental falls by 60 dB. `pick` is where it is plucked,
        from the bridge to the middle. A higher `velocity` is louder and brighter. `brightness`,
        `pick`, `noise` and `velocity` are read as it is plucked.

        >>> pluck(note="e3", decay=6).ctl(bend=2, over=1)

        Controls (default, range):
            freq        220     8 to 12600 Hz, exp
            decay       3       0.05 to 30 s, exp
            brightness  0.5     0 to 1
            pick        0.18    0.02 to 0.5
            noise       0.2     0 to 1
            velocity    0.8     0 to 1
            bend        0       -24 to 24 semitones
            glide       0.03    0.01 to 5 s, exp
            release     0.2     0.01 to 20 s, exp
            amp         0.3     0 to 4
            gate        1       0 to 1
            out         0       0 to infinity
            pan         0       -1 to 1
        """

pluck: _Pluck
"""A Karplus-Strong string, as of a guitar or a harp. It rings out, unless a release damps it."""

class _PsolaSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., pitch: Any = ..., position: Any = ..., loop: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Psola(Instrument):
    """A voice or a solo instrument at any speed, and at any pitch with its formants kept.

    It needs a sound with one pitch at a time, from 40 to 2000 Hz.

    >>> psola(sc.sample("speech.flac"), rate=0.8, pitch=5)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        pitch     0       -24 to 24 semitones
        position  0       0 to 1
        loop      0       0 to 1
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, rate: Any = 1, pitch: Any = 0, position: Any = 0, loop: Any = 0, amp: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ..., beats: Any = ...) -> _PsolaSynth:
        """A voice or a solo instrument at any speed, and at any pitch with its formants kept.

        It needs a sound with one pitch at a time, from 40 to 2000 Hz.

        >>> psola(sc.sample("speech.flac"), rate=0.8, pitch=5)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            pitch     0       -24 to 24 semitones
            position  0       0 to 1
            loop      0       0 to 1
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        """

psola: _Psola
"""A voice or a solo instrument at any speed, and at any pitch with its formants kept."""

class _RideSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., bell: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Ride(Instrument):
    """A ride cymbal: the stick's ping over a quiet wash. `bell` moves from the bow to the bell.

    >>> ride(bell=1)

    Controls (default, range):
        cutoff  7000    2000 to 12000 Hz, exp
        decay   3       0.1 to 8 s, exp
        bell    0.2     0 to 1
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 7000, decay: Any = 3, bell: Any = 0.2, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _RideSynth:
        """A ride cymbal: the stick's ping over a quiet wash. `bell` moves from the bow to the bell.

        >>> ride(bell=1)

        Controls (default, range):
            cutoff  7000    2000 to 12000 Hz, exp
            decay   3       0.1 to 8 s, exp
            bell    0.2     0 to 1
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

ride: _Ride
"""A ride cymbal: the stick's ping over a quiet wash. `bell` moves from the bow to the bell."""

class _RimSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Rim(Instrument):
    """A stick on the snare's rim: a dry knock.

    >>> rim(freq=520)

    Controls (default, range):
        freq   460     200 to 1200 Hz, exp
        decay  0.09    0.02 to 4 s, exp
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 460, decay: Any = 0.09, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _RimSynth:
        """A stick on the snare's rim: a dry knock.

        >>> rim(freq=520)

        Controls (default, range):
            freq   460     200 to 1200 Hz, exp
            decay  0.09    0.02 to 4 s, exp
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

rim: _Rim
"""A stick on the snare's rim: a dry knock."""

class _SamplerSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., root: Any = ..., rate: Any = ..., position: Any = ..., loop: Any = ..., reverse: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Sampler(Instrument):
    """A sample played at a pitch. `root` is the note that it has as it is.

    It ends when it is released, or with the sample unless it loops.

    >>> sampler("trumpet.flac", root=65, note="c5", dur=1)

    Controls (default, range):
        sample    a Sample, Audio or path
        freq      261.626 8 to 12600 Hz, exp
        root      60      0 to 127 MIDI note
        rate      1       -4 to 4
        position  0       0 to 1
        loop      0       0 to 1
        reverse   0       0 to 1
        attack    0       0 to 20 s
        release   0.1     0.01 to 20 s, exp
        amp       1       0 to 16
        gate      1       0 to 1
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, freq: Any = 261.626, root: Any = 60, rate: Any = 1, position: Any = 0, loop: Any = 0, reverse: Any = 0, attack: Any = 0, release: Any = 0.1, amp: Any = 1, gate: Any = 1, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ..., beats: Any = ...) -> _SamplerSynth:
        """A sample played at a pitch. `root` is the note that it has as it is.

        It ends when it is released, or with the sample unless it loops.

        >>> sampler("trumpet.flac", root=65, note="c5", dur=1)

        Controls (default, range):
            sample    a Sample, Audio or path
            freq      261.626 8 to 12600 Hz, exp
            root      60      0 to 127 MIDI note
            rate      1       -4 to 4
            position  0       0 to 1
            loop      0       0 to 1
            reverse   0       0 to 1
            attack    0       0 to 20 s
            release   0.1     0.01 to 20 s, exp
            amp       1       0 to 16
            gate      1       0 to 1
            out       0       0 to infinity
            pan       0       -1 to 1
        """

sampler: _Sampler
"""A sample played at a pitch. `root` is the note that it has as it is."""

class _ShakerSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., attack: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Shaker(Instrument):
    """A shaker: seeds that gather speed for `attack`, in a band around `cutoff`.

    >>> shaker(attack=0.004)

    Controls (default, range):
        cutoff  6000    2000 to 12000 Hz, exp
        decay   0.16    0.02 to 4 s, exp
        attack  0.018   0.001 to 0.1 s, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 6000, decay: Any = 0.16, attack: Any = 0.018, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _ShakerSynth:
        """A shaker: seeds that gather speed for `attack`, in a band around `cutoff`.

        >>> shaker(attack=0.004)

        Controls (default, range):
            cutoff  6000    2000 to 12000 Hz, exp
            decay   0.16    0.02 to 4 s, exp
            attack  0.018   0.001 to 0.1 s, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

shaker: _Shaker
"""A shaker: seeds that gather speed for `attack`, in a band around `cutoff`."""

class _SnareSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., snap: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Snare(Instrument):
    """A snare drum. `snap` goes from the skin alone to the wires alone.

    >>> snare(snap=0.8, decay=0.2)

    Controls (default, range):
        freq   185     80 to 800 Hz, exp
        decay  0.35    0.05 to 4 s, exp
        snap   0.6     0 to 1
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 185, decay: Any = 0.35, snap: Any = 0.6, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _SnareSynth:
        """A snare drum. `snap` goes from the skin alone to the wires alone.

        >>> snare(snap=0.8, decay=0.2)

        Controls (default, range):
            freq   185     80 to 800 Hz, exp
            decay  0.35    0.05 to 4 s, exp
            snap   0.6     0 to 1
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

snare: _Snare
"""A snare drum. `snap` goes from the skin alone to the wires alone."""

class _StretcherSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., pitch: Any = ..., position: Any = ..., loop: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Stretcher(Instrument):
    """A sample at any speed and any pitch, with steady chords, a clear voice and sharp drums.

    `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
    there. Without `loop`, the synth ends with the sample.

    >>> song = stretcher(sc.sample("song.flac"), rate=0.8, pitch=-2)
    >>> song.ctl(rate=0, over=4)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        pitch     0       -24 to 24 semitones
        position  0       0 to 1
        loop      0       0 to 1
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, rate: Any = 1, pitch: Any = 0, position: Any = 0, loop: Any = 0, amp: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ..., beats: Any = ...) -> _StretcherSynth:
        """A sample at any speed and any pitch, with steady chords, a clear voice and sharp drums.

        `rate` is the speed: 0 freezes and a negative one reverses. Setting `position` (0 to 1) jumps
        there. Without `loop`, the synth ends with the sample.

        >>> song = stretcher(sc.sample("song.flac"), rate=0.8, pitch=-2)
        >>> song.ctl(rate=0, over=4)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            pitch     0       -24 to 24 semitones
            position  0       0 to 1
            loop      0       0 to 1
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        """

stretcher: _Stretcher
"""A sample at any speed and any pitch, with steady chords, a clear voice and sharp drums."""

class _TambourineSynth(Synth):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Tambourine(Instrument):
    """A tambourine, whose jingles ring around `cutoff` and strike each other again and again.

    >>> tambourine(decay=0.8)

    Controls (default, range):
        cutoff  7000    3000 to 10000 Hz, exp
        decay   0.45    0.05 to 4 s, exp
        amp     0.3     0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, cutoff: Any = 7000, decay: Any = 0.45, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, dur: Any = ...) -> _TambourineSynth:
        """A tambourine, whose jingles ring around `cutoff` and strike each other again and again.

        >>> tambourine(decay=0.8)

        Controls (default, range):
            cutoff  7000    3000 to 10000 Hz, exp
            decay   0.45    0.05 to 4 s, exp
            amp     0.3     0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

tambourine: _Tambourine
"""A tambourine, whose jingles ring around `cutoff` and strike each other again and again."""

class _TomSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., punch: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Tom(Instrument):
    """A tom, which sags onto `freq`. `punch` is the sag and the stick's click.

    >>> tom(note="e2")

    Controls (default, range):
        freq   110     40 to 800 Hz, exp
        decay  0.7     0.05 to 4 s, exp
        punch  0.5     0 to 1
        amp    0.4     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 110, decay: Any = 0.7, punch: Any = 0.5, amp: Any = 0.4, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _TomSynth:
        """A tom, which sags onto `freq`. `punch` is the sag and the stick's click.

        >>> tom(note="e2")

        Controls (default, range):
            freq   110     40 to 800 Hz, exp
            decay  0.7     0.05 to 4 s, exp
            punch  0.5     0 to 1
            amp    0.4     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

tom: _Tom
"""A tom, which sags onto `freq`. `punch` is the sag and the stick's click."""

class _TriangleSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Triangle(Instrument):
    """A triangle. A short `decay`, or `dur`, mutes it.

    >>> triangle(decay=0.2)

    Controls (default, range):
        freq   1400    600 to 2000 Hz, exp
        decay  2.5     0.05 to 8 s, exp
        amp    0.3     0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 1400, decay: Any = 2.5, amp: Any = 0.3, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _TriangleSynth:
        """A triangle. A short `decay`, or `dur`, mutes it.

        >>> triangle(decay=0.2)

        Controls (default, range):
            freq   1400    600 to 2000 Hz, exp
            decay  2.5     0.05 to 8 s, exp
            amp    0.3     0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

triangle: _Triangle
"""A triangle. A short `decay`, or `dur`, mutes it."""

class _VocoderSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., pitch: Any = ..., position: Any = ..., loop: Any = ..., size: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Vocoder(Instrument):
    """A sample at any speed and any pitch, with steady notes and a clean freeze.

    `size` is the FFT's, rounded to a power of two: larger suits chords, and smaller suits a voice.

    >>> chord = vocoder(sc.sample("strings.flac"), rate=0.25, size=8192)
    >>> chord.ctl(rate=0)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        pitch     0       -24 to 24 semitones
        position  0       0 to 1
        loop      0       0 to 1
        size      4096    1024 to 32768 frames, exp
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, rate: Any = 1, pitch: Any = 0, position: Any = 0, loop: Any = 0, size: Any = 4096, amp: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ..., beats: Any = ...) -> _VocoderSynth:
        """A sample at any speed and any pitch, with steady notes and a clean freeze.

        `size` is the FFT's, rounded to a power of two: larger suits chords, and smaller suits a voice.

        >>> chord = vocoder(sc.sample("strings.flac"), rate=0.25, size=8192)
        >>> chord.ctl(rate=0)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            pitch     0       -24 to 24 semitones
            position  0       0 to 1
            loop      0       0 to 1
            size      4096    1024 to 32768 frames, exp
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        """

vocoder: _Vocoder
"""A sample at any speed and any pitch, with steady notes and a clean freeze."""

class _VoiceSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., effort: Any = ..., vowel: Any = ..., voice_type: Any = ..., breath: Any = ..., vibrato: Any = ..., vibrato_rate: Any = ..., glide: Any = ..., attack: Any = ..., release: Any = ..., amp: Any = ..., gate: Any = ..., correction: Any = ..., function: Any = ..., interval: Any = ..., critical_time: Any = ..., transition: Any = ..., exponent: Any = ..., scale: Any = ..., root: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ..., preset: Literal['a', 'b', 'c'] | str = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Voice(Instrument):
    """A singing voice. It is silent at no `effort`, and grows louder and brighter with it.

    `vowel` and `voice_type` take names, or numbers that may lie between them. `correction=1`, or
    a preset, passes the pitch through `correct_pitch`, whose settings are the last controls.

    >>> voice(note="a3", vowel="o", vibrato=30, dur=4).ctl(vowel="a", effort=0.9, over=3)

    Controls (default, range):
        freq           220     8 to 12600 Hz, exp
        effort         0.6     0 to 1
        vowel          0       0 a, 1 e, 2 i, 3 o, 4 u
        voice_type     1       0 bass, 1 tenor, 2 alto, 3 soprano
        breath         0.15    0 to 1
        vibrato        0       0 to 200 cents
        vibrato_rate   5.5     1 to 12 Hz, exp
        glide          0.04    0.005 to 5 s, exp
        attack         0.04    0.001 to 20 s, exp
        release        0.2     0.01 to 20 s, exp
        amp            0.3     0 to 4
        gate           1       0 to 1
        correction     0       0 to 1
        function       0       0 elastic, 1 extended, 2 convergence
        interval       0.1     0.01 to 1 semitones, exp
        critical_time  0.25    0 to 2 s
        transition     0.08    0 to 2 s
        exponent       12      1 to 40, exp
        scale          chromatic; a scale's name, a list of notes or a tuning
        root           60      0 to 127 MIDI note
        out            0       0 to infinity
        pan            0       -1 to 1
    Presets: a, b, c
    """
    def __call__(self, freq: Any = 220, effort: Any = 0.6, vowel: Any = 0, voice_type: Any = 1, breath: Any = 0.15, vibrato: Any = 0, vibrato_rate: Any = 5.5, glide: Any = 0.04, attack: Any = 0.04, release: Any = 0.2, amp: Any = 0.3, gate: Any = 1, correction: Any = 0, function: Any = 0, interval: Any = 0.1, critical_time: Any = 0.25, transition: Any = 0.08, exponent: Any = 12, scale: Any = ..., root: Any = 60, out: Any = 0, pan: Any = 0, *, note: Any = ..., preset: Literal['a', 'b', 'c'] | str = ..., dur: Any = ...) -> _VoiceSynth:
        """A singing voice. It is silent at no `effort`, and grows louder and brighter with it.

        `vowel` and `voice_type` take names, or numbers that may lie between them. `correction=1`, or
        a preset, passes the pitch through `correct_pitch`, whose settings are the last controls.

        >>> voice(note="a3", vowel="o", vibrato=30, dur=4).ctl(vowel="a", effort=0.9, over=3)

        Controls (default, range):
            freq           220     8 to 12600 Hz, exp
            effort         0.6     0 to 1
            vowel          0       0 a, 1 e, 2 i, 3 o, 4 u
            voice_type     1       0 bass, 1 tenor, 2 alto, 3 soprano
            breath         0.15    0 to 1
            vibrato        0       0 to 200 cents
            vibrato_rate   5.5     1 to 12 Hz, exp
            glide          0.04    0.005 to 5 s, exp
            attack         0.04    0.001 to 20 s, exp
            release        0.2     0.01 to 20 s, exp
            amp            0.3     0 to 4
            gate           1       0 to 1
            correction     0       0 to 1
            function       0       0 elastic, 1 extended, 2 convergence
            interval       0.1     0.01 to 1 semitones, exp
            critical_time  0.25    0 to 2 s
            transition     0.08    0 to 2 s
            exponent       12      1 to 40, exp
            scale          chromatic; a scale's name, a list of notes or a tuning
            root           60      0 to 127 MIDI note
            out            0       0 to infinity
            pan            0       -1 to 1
        Presets: a, b, c
        """

voice: _Voice
"""A singing voice. It is silent at no `effort`, and grows louder and brighter with it."""

class _WhistleSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., length: Any = ..., trill: Any = ..., bend: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Whistle(Instrument):
    """A blast that rises by `bend` onto `freq`. Low, and with no `trill`, it is a cuica.

    >>> whistle(freq=600, trill=0, bend=7, length=0.15)

    Controls (default, range):
        freq    2300    200 to 4000 Hz, exp
        length  0.3     0.03 to 4 s, exp
        trill   0.7     0 to 1
        bend    1       -12 to 12 semitones
        amp     0.15    0 to 4
        out     0       0 to infinity
        pan     0       -1 to 1
    """
    def __call__(self, freq: Any = 2300, length: Any = 0.3, trill: Any = 0.7, bend: Any = 1, amp: Any = 0.15, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _WhistleSynth:
        """A blast that rises by `bend` onto `freq`. Low, and with no `trill`, it is a cuica.

        >>> whistle(freq=600, trill=0, bend=7, length=0.15)

        Controls (default, range):
            freq    2300    200 to 4000 Hz, exp
            length  0.3     0.03 to 4 s, exp
            trill   0.7     0 to 1
            bend    1       -12 to 12 semitones
            amp     0.15    0 to 4
            out     0       0 to infinity
            pan     0       -1 to 1
        """

whistle: _Whistle
"""A blast that rises by `bend` onto `freq`. Low, and with no `trill`, it is a cuica."""

class _WoodblockSynth(Synth):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Woodblock(Instrument):
    """A woodblock, and at 2500 Hz a pair of claves.

    >>> woodblock(freq=2500)

    Controls (default, range):
        freq   900     300 to 3000 Hz, exp
        decay  0.13    0.02 to 4 s, exp
        amp    0.35    0 to 4
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, freq: Any = 900, decay: Any = 0.13, amp: Any = 0.35, out: Any = 0, pan: Any = 0, *, note: Any = ..., dur: Any = ...) -> _WoodblockSynth:
        """A woodblock, and at 2500 Hz a pair of claves.

        >>> woodblock(freq=2500)

        Controls (default, range):
            freq   900     300 to 3000 Hz, exp
            decay  0.13    0.02 to 4 s, exp
            amp    0.35    0 to 4
            out    0       0 to infinity
            pan    0       -1 to 1
        """

woodblock: _Woodblock
"""A woodblock, and at 2500 Hz a pair of claves."""

class _WsolaSynth(Synth):
    def ctl(self, over: float = 0, *, rate: Any = ..., pitch: Any = ..., position: Any = ..., loop: Any = ..., amp: Any = ..., out: Any = ..., pan: Any = ..., beats: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Wsola(Instrument):
    """A sample at any speed and any pitch, from grains that are joined where they match.

    It is cheap, starts at once, and suits speech and single instruments.

    >>> wsola(sc.sample("speech.flac"), rate=1.5)

    Controls (default, range):
        sample    a Sample, Audio or path
        rate      1       -4 to 4
        pitch     0       -24 to 24 semitones
        position  0       0 to 1
        loop      0       0 to 1
        amp       1       0 to 16
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, sample: Any, rate: Any = 1, pitch: Any = 0, position: Any = 0, loop: Any = 0, amp: Any = 1, out: Any = 0, pan: Any = 0, *, dur: Any = ..., beats: Any = ...) -> _WsolaSynth:
        """A sample at any speed and any pitch, from grains that are joined where they match.

        It is cheap, starts at once, and suits speech and single instruments.

        >>> wsola(sc.sample("speech.flac"), rate=1.5)

        Controls (default, range):
            sample    a Sample, Audio or path
            rate      1       -4 to 4
            pitch     0       -24 to 24 semitones
            position  0       0 to 1
            loop      0       0 to 1
            amp       1       0 to 16
            out       0       0 to infinity
            pan       0       -1 to 1
        """

wsola: _Wsola
"""A sample at any speed and any pitch, from grains that are joined where they match."""
