# Made by `python -m tests.test_stubs`. Do not edit.
# fmt: off
# ruff: noqa
# mypy: disable-error-code="override"
"""The built-in effects. `help()` on one shows its controls."""

from collections.abc import Mapping
from typing import Any, Literal

from ..session import Effect, Fx, Instrument, Synth


__all__ = ['autopan', 'autotune', 'bandpass', 'chorus', 'compressor', 'convolution', 'crusher', 'delay', 'distortion', 'eq', 'flanger', 'highpass', 'lowpass', 'phaser', 'resonator', 'reverb', 'ring_mod', 'slicer', 'wobble']

class _AutopanFx(Fx):
    def ctl(self, over: float = 0, *, beats: Any = ..., depth: Any = ..., shape: Any = ..., phase_offset: Any = ..., bpm: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Autopan(Effect):
    """Moves the sound from left to right and back once in so many `beats`, at constant power.

    >>> with sc.fx(autopan, beats=1, depth=0.8):
    ...     keys(note="e4", dur=4)

    Controls (default, range):
        beats         2       0.03125 to 64 beats, exp
        depth         1       0 to 1
        shape         sine    sine, triangle, up, down, square
        phase_offset  0       0 to 1
        bpm           the session's tempo
        out           0       0 to infinity
        pan           0       -1 to 1
        mix           1       0 to 1
    """
    def __call__(self, *, beats: Any = 2, depth: Any = 1, shape: Any = 0, phase_offset: Any = 0, bpm: Any = 60, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _AutopanFx:
        """Moves the sound from left to right and back once in so many `beats`, at constant power.

        >>> with sc.fx(autopan, beats=1, depth=0.8):
        ...     keys(note="e4", dur=4)

        Controls (default, range):
            beats         2       0.03125 to 64 beats, exp
            depth         1       0 to 1
            shape         sine    sine, triangle, up, down, square
            phase_offset  0       0 to 1
            bpm           the session's tempo
            out           0       0 to infinity
            pan           0       -1 to 1
            mix           1       0 to 1
        """

autopan: _Autopan
"""Moves the sound from left to right and back once in so many `beats`, at constant power."""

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

class _BandpassFx(Fx):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., resonance: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Bandpass(Effect):
    """Keeps what is around `cutoff`, at its own level. `resonance` narrows the band.

    Controls (default, range):
        cutoff     1000    20 to 20000 Hz, exp
        resonance  0.2     0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
    """
    def __call__(self, *, cutoff: Any = 1000, resonance: Any = 0.2, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _BandpassFx:
        """Keeps what is around `cutoff`, at its own level. `resonance` narrows the band.

        Controls (default, range):
            cutoff     1000    20 to 20000 Hz, exp
            resonance  0.2     0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
        """

bandpass: _Bandpass
"""Keeps what is around `cutoff`, at its own level. `resonance` narrows the band."""

class _ChorusFx(Fx):
    def ctl(self, over: float = 0, *, rate: Any = ..., depth: Any = ..., mix: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Chorus(Effect):
    """Widens and thickens. With `mix=1` it is a vibrato.

    >>> with sc.fx(chorus, depth=0.7):
    ...     keys(note="e4")

    Controls (default, range):
        rate   0.6     0.05 to 8 Hz, exp
        depth  0.4     0 to 1
        mix    0.5     0 to 1
        out    0       0 to infinity
        pan    0       -1 to 1
    """
    def __call__(self, *, rate: Any = 0.6, depth: Any = 0.4, mix: Any = 0.5, out: Any = 0, pan: Any = 0) -> _ChorusFx:
        """Widens and thickens. With `mix=1` it is a vibrato.

        >>> with sc.fx(chorus, depth=0.7):
        ...     keys(note="e4")

        Controls (default, range):
            rate   0.6     0.05 to 8 Hz, exp
            depth  0.4     0 to 1
            mix    0.5     0 to 1
            out    0       0 to infinity
            pan    0       -1 to 1
        """

chorus: _Chorus
"""Widens and thickens. With `mix=1` it is a vibrato."""

class _CompressorFx(Fx):
    def ctl(self, over: float = 0, *, threshold: Any = ..., ratio: Any = ..., attack: Any = ..., release: Any = ..., knee: Any = ..., makeup: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ..., key: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Compressor(Effect):
    """Turns down peaks above `threshold`, both sides by the louder one.

    `attack` and `release` are the times in which the gain goes 63 % of its way. Given a `key`,
    such as a loop of drums, it listens to that and not to its own sound.

    >>> with sc.fx(compressor, threshold=-24, makeup=8):
    ...     kick()

    Controls (default, range):
        threshold  -18     -60 to 0 dB
        ratio      4       1 to 50, exp
        attack     0.01    0.0001 to 0.5 s, exp
        release    0.15    0.01 to 3 s, exp
        knee       6       0 to 24 dB
        makeup     0       -12 to 36 dB
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
        key        a sound, a playing synth or loop, or the audio input
    """
    def __call__(self, *, threshold: Any = -18, ratio: Any = 4, attack: Any = 0.01, release: Any = 0.15, knee: Any = 6, makeup: Any = 0, out: Any = 0, pan: Any = 0, mix: Any = 1, key: Any = None) -> _CompressorFx:
        """Turns down peaks above `threshold`, both sides by the louder one.

        `attack` and `release` are the times in which the gain goes 63 % of its way. Given a `key`,
        such as a loop of drums, it listens to that and not to its own sound.

        >>> with sc.fx(compressor, threshold=-24, makeup=8):
        ...     kick()

        Controls (default, range):
            threshold  -18     -60 to 0 dB
            ratio      4       1 to 50, exp
            attack     0.01    0.0001 to 0.5 s, exp
            release    0.15    0.01 to 3 s, exp
            knee       6       0 to 24 dB
            makeup     0       -12 to 36 dB
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
            key        a sound, a playing synth or loop, or the audio input
        """

compressor: _Compressor
"""Turns down peaks above `threshold`, both sides by the louder one."""

class _ConvolutionFx(Fx):
    def ctl(self, over: float = 0, *, ir: Any = ..., normalize: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Convolution(Effect):
    """Puts the sound in the room, or through the speaker, whose impulse response is `ir`.

    With `normalize` it stays about as loud as it came. With 0 the response has its own level.

    >>> with sc.fx(convolution, ir="hall.wav", mix=0.3):
    ...     clap()

    Controls (default, range):
        ir         an impulse response: a file, a Sample, an Audio or an array
        normalize  1       0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
    """
    def __call__(self, *, ir: Any = None, normalize: Any = 1, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _ConvolutionFx:
        """Puts the sound in the room, or through the speaker, whose impulse response is `ir`.

        With `normalize` it stays about as loud as it came. With 0 the response has its own level.

        >>> with sc.fx(convolution, ir="hall.wav", mix=0.3):
        ...     clap()

        Controls (default, range):
            ir         an impulse response: a file, a Sample, an Audio or an array
            normalize  1       0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
        """

convolution: _Convolution
"""Puts the sound in the room, or through the speaker, whose impulse response is `ir`."""

class _CrusherFx(Fx):
    def ctl(self, over: float = 0, *, bits: Any = ..., sample_rate: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Crusher(Effect):
    """Fewer bits and a lower sample rate, with all their grit and aliasing.

    >>> with sc.fx(crusher, bits=4, sample_rate=3000):
    ...     snare()

    Controls (default, range):
        bits         6       2 to 16
        sample_rate  8000    100 to 96000 Hz, exp
        out          0       0 to infinity
        pan          0       -1 to 1
        mix          1       0 to 1
    """
    def __call__(self, *, bits: Any = 6, sample_rate: Any = 8000, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _CrusherFx:
        """Fewer bits and a lower sample rate, with all their grit and aliasing.

        >>> with sc.fx(crusher, bits=4, sample_rate=3000):
        ...     snare()

        Controls (default, range):
            bits         6       2 to 16
            sample_rate  8000    100 to 96000 Hz, exp
            out          0       0 to infinity
            pan          0       -1 to 1
            mix          1       0 to 1
        """

crusher: _Crusher
"""Fewer bits and a lower sample rate, with all their grit and aliasing."""

class _DelayFx(Fx):
    def ctl(self, over: float = 0, *, beats: Any = ..., feedback: Any = ..., damping: Any = ..., ping_pong: Any = ..., mix: Any = ..., bpm: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Delay(Effect):
    """Echoes `beats` apart, which follow the tempo. `ping_pong` sends them from side to side.

    Each is `feedback` times the last, and duller by `damping`. A time over 5.4 s is halved to fit.

    >>> with sc.fx(delay, beats=0.75, ping_pong=1):
    ...     lead(dur=0.25)

    Controls (default, range):
        beats      0.75    0.015625 to 4 beats, exp
        feedback   0.4     0 to 0.98
        damping    0.3     0 to 1
        ping_pong  0       0 to 1
        mix        0.3     0 to 1
        bpm        the session's tempo
        out        0       0 to infinity
        pan        0       -1 to 1
    """
    def __call__(self, *, beats: Any = 0.75, feedback: Any = 0.4, damping: Any = 0.3, ping_pong: Any = 0, mix: Any = 0.3, bpm: Any = 60, out: Any = 0, pan: Any = 0) -> _DelayFx:
        """Echoes `beats` apart, which follow the tempo. `ping_pong` sends them from side to side.

        Each is `feedback` times the last, and duller by `damping`. A time over 5.4 s is halved to fit.

        >>> with sc.fx(delay, beats=0.75, ping_pong=1):
        ...     lead(dur=0.25)

        Controls (default, range):
            beats      0.75    0.015625 to 4 beats, exp
            feedback   0.4     0 to 0.98
            damping    0.3     0 to 1
            ping_pong  0       0 to 1
            mix        0.3     0 to 1
            bpm        the session's tempo
            out        0       0 to infinity
            pan        0       -1 to 1
        """

delay: _Delay
"""Echoes `beats` apart, which follow the tempo. `ping_pong` sends them from side to side."""

class _DistortionFx(Fx):
    def ctl(self, over: float = 0, *, drive: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Distortion(Effect):
    """From warmth to fuzz. The sound stays about as loud as it came, whatever the `drive`.

    >>> with sc.fx(distortion, drive=36):
    ...     bass(dur=1)

    Controls (default, range):
        drive  24      0 to 60 dB
        out    0       0 to infinity
        pan    0       -1 to 1
        mix    1       0 to 1
    """
    def __call__(self, *, drive: Any = 24, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _DistortionFx:
        """From warmth to fuzz. The sound stays about as loud as it came, whatever the `drive`.

        >>> with sc.fx(distortion, drive=36):
        ...     bass(dur=1)

        Controls (default, range):
            drive  24      0 to 60 dB
            out    0       0 to infinity
            pan    0       -1 to 1
            mix    1       0 to 1
        """

distortion: _Distortion
"""From warmth to fuzz. The sound stays about as loud as it came, whatever the `drive`."""

class _EqFx(Fx):
    def ctl(self, over: float = 0, *, low: Any = ..., mid: Any = ..., high: Any = ..., low_freq: Any = ..., mid_freq: Any = ..., high_freq: Any = ..., q: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Eq(Effect):
    """Turns the bass, the middle and the treble up or down. At 0 dB each changes nothing.

    `low` and `high` are shelves, which have half their gain at `low_freq` and `high_freq`. `mid` is
    a bell at `mid_freq`, which `q` narrows.

    >>> with sc.fx(eq, low=-24, high=3):
    ...     kick()

    Controls (default, range):
        low        0       -36 to 18 dB
        mid        0       -36 to 18 dB
        high       0       -36 to 18 dB
        low_freq   200     40 to 2000 Hz, exp
        mid_freq   1000    100 to 10000 Hz, exp
        high_freq  4000    500 to 16000 Hz, exp
        q          0.7     0.3 to 10, exp
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
    """
    def __call__(self, *, low: Any = 0, mid: Any = 0, high: Any = 0, low_freq: Any = 200, mid_freq: Any = 1000, high_freq: Any = 4000, q: Any = 0.7, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _EqFx:
        """Turns the bass, the middle and the treble up or down. At 0 dB each changes nothing.

        `low` and `high` are shelves, which have half their gain at `low_freq` and `high_freq`. `mid` is
        a bell at `mid_freq`, which `q` narrows.

        >>> with sc.fx(eq, low=-24, high=3):
        ...     kick()

        Controls (default, range):
            low        0       -36 to 18 dB
            mid        0       -36 to 18 dB
            high       0       -36 to 18 dB
            low_freq   200     40 to 2000 Hz, exp
            mid_freq   1000    100 to 10000 Hz, exp
            high_freq  4000    500 to 16000 Hz, exp
            q          0.7     0.3 to 10, exp
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
        """

eq: _Eq
"""Turns the bass, the middle and the treble up or down. At 0 dB each changes nothing."""

class _FlangerFx(Fx):
    def ctl(self, over: float = 0, *, rate: Any = ..., depth: Any = ..., feedback: Any = ..., spread: Any = ..., mix: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Flanger(Effect):
    """A comb that sweeps: a delay of 2 ms, which full `depth` moves from 0.5 to 8 ms.

    `feedback` makes it ring, and hollow if it is negative. `spread` sets the sides' sweeps apart.

    >>> with sc.fx(flanger, feedback=0.8):
    ...     crash()

    Controls (default, range):
        rate      0.25    0.01 to 10 Hz, exp
        depth     0.7     0 to 1
        feedback  0.5     -0.9 to 0.9
        spread    0.25    0 to 1
        mix       0.5     0 to 1
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, *, rate: Any = 0.25, depth: Any = 0.7, feedback: Any = 0.5, spread: Any = 0.25, mix: Any = 0.5, out: Any = 0, pan: Any = 0) -> _FlangerFx:
        """A comb that sweeps: a delay of 2 ms, which full `depth` moves from 0.5 to 8 ms.

        `feedback` makes it ring, and hollow if it is negative. `spread` sets the sides' sweeps apart.

        >>> with sc.fx(flanger, feedback=0.8):
        ...     crash()

        Controls (default, range):
            rate      0.25    0.01 to 10 Hz, exp
            depth     0.7     0 to 1
            feedback  0.5     -0.9 to 0.9
            spread    0.25    0 to 1
            mix       0.5     0 to 1
            out       0       0 to infinity
            pan       0       -1 to 1
        """

flanger: _Flanger
"""A comb that sweeps: a delay of 2 ms, which full `depth` moves from 0.5 to 8 ms."""

class _HighpassFx(Fx):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., resonance: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Highpass(Effect):
    """Keeps what is above `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`.

    Controls (default, range):
        cutoff     500     20 to 20000 Hz, exp
        resonance  0.2     0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
    """
    def __call__(self, *, cutoff: Any = 500, resonance: Any = 0.2, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _HighpassFx:
        """Keeps what is above `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`.

        Controls (default, range):
            cutoff     500     20 to 20000 Hz, exp
            resonance  0.2     0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
        """

highpass: _Highpass
"""Keeps what is above `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`."""

class _LowpassFx(Fx):
    def ctl(self, over: float = 0, *, cutoff: Any = ..., resonance: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Lowpass(Effect):
    """Keeps what is below `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`.

    >>> with sc.fx(lowpass, cutoff=200) as sweep:
    ...     pad(dur=8)
    >>> sweep.ctl(cutoff=8000, over=8)

    Controls (default, range):
        cutoff     1000    20 to 20000 Hz, exp
        resonance  0.2     0 to 1
        out        0       0 to infinity
        pan        0       -1 to 1
        mix        1       0 to 1
    """
    def __call__(self, *, cutoff: Any = 1000, resonance: Any = 0.2, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _LowpassFx:
        """Keeps what is below `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`.

        >>> with sc.fx(lowpass, cutoff=200) as sweep:
        ...     pad(dur=8)
        >>> sweep.ctl(cutoff=8000, over=8)

        Controls (default, range):
            cutoff     1000    20 to 20000 Hz, exp
            resonance  0.2     0 to 1
            out        0       0 to infinity
            pan        0       -1 to 1
            mix        1       0 to 1
        """

lowpass: _Lowpass
"""Keeps what is below `cutoff`. There it is 3 dB down, or 21 dB up at full `resonance`."""

class _PhaserFx(Fx):
    def ctl(self, over: float = 0, *, rate: Any = ..., depth: Any = ..., cutoff: Any = ..., feedback: Any = ..., spread: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Phaser(Effect):
    """Two notches that sweep around `cutoff`, by two octaves each way at full `depth`.

    `feedback` raises a peak between them. `spread` sets the sides' sweeps apart.

    >>> with sc.fx(phaser, rate=0.2, feedback=0.6):
    ...     pad(dur=8)

    Controls (default, range):
        rate      0.5     0.01 to 10 Hz, exp
        depth     0.7     0 to 1
        cutoff    800     200 to 4000 Hz, exp
        feedback  0.3     0 to 0.9
        spread    0.25    0 to 1
        out       0       0 to infinity
        pan       0       -1 to 1
        mix       1       0 to 1
    """
    def __call__(self, *, rate: Any = 0.5, depth: Any = 0.7, cutoff: Any = 800, feedback: Any = 0.3, spread: Any = 0.25, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _PhaserFx:
        """Two notches that sweep around `cutoff`, by two octaves each way at full `depth`.

        `feedback` raises a peak between them. `spread` sets the sides' sweeps apart.

        >>> with sc.fx(phaser, rate=0.2, feedback=0.6):
        ...     pad(dur=8)

        Controls (default, range):
            rate      0.5     0.01 to 10 Hz, exp
            depth     0.7     0 to 1
            cutoff    800     200 to 4000 Hz, exp
            feedback  0.3     0 to 0.9
            spread    0.25    0 to 1
            out       0       0 to infinity
            pan       0       -1 to 1
            mix       1       0 to 1
        """

phaser: _Phaser
"""Two notches that sweep around `cutoff`, by two octaves each way at full `depth`."""

class _ResonatorFx(Fx):
    def ctl(self, over: float = 0, *, freq: Any = ..., decay: Any = ..., brightness: Any = ..., mix: Any = ..., out: Any = ..., pan: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Resonator(Effect):
    """The string of `pluck`, rung by whatever passes through. `note=` tunes it too.

    >>> with sc.fx(resonator, note="a2", decay=4):
    ...     snare()

    Controls (default, range):
        freq        220     25 to 4200 Hz, exp
        decay       2       0.05 to 30 s, exp
        brightness  0.6     0 to 1
        mix         0.5     0 to 1
        out         0       0 to infinity
        pan         0       -1 to 1
    """
    def __call__(self, *, freq: Any = 220, decay: Any = 2, brightness: Any = 0.6, mix: Any = 0.5, out: Any = 0, pan: Any = 0, note: Any = ...) -> _ResonatorFx:
        """The string of `pluck`, rung by whatever passes through. `note=` tunes it too.

        >>> with sc.fx(resonator, note="a2", decay=4):
        ...     snare()

        Controls (default, range):
            freq        220     25 to 4200 Hz, exp
            decay       2       0.05 to 30 s, exp
            brightness  0.6     0 to 1
            mix         0.5     0 to 1
            out         0       0 to infinity
            pan         0       -1 to 1
        """

resonator: _Resonator
"""The string of `pluck`, rung by whatever passes through. `note=` tunes it too."""

class _ReverbFx(Fx):
    def ctl(self, over: float = 0, *, decay: Any = ..., damping: Any = ..., predelay: Any = ..., mix: Any = ..., out: Any = ..., pan: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Reverb(Effect):
    """A hall. `decay` is its time to fall 60 dB at 1 kHz, and `damping` shortens the treble's.

    >>> with sc.fx(reverb, decay=4):
    ...     clap()

    Controls (default, range):
        decay     2       0.3 to 30 s, exp
        damping   0.3     0 to 1
        predelay  0.02    0 to 0.25 s
        mix       0.3     0 to 1
        out       0       0 to infinity
        pan       0       -1 to 1
    """
    def __call__(self, *, decay: Any = 2, damping: Any = 0.3, predelay: Any = 0.02, mix: Any = 0.3, out: Any = 0, pan: Any = 0) -> _ReverbFx:
        """A hall. `decay` is its time to fall 60 dB at 1 kHz, and `damping` shortens the treble's.

        >>> with sc.fx(reverb, decay=4):
        ...     clap()

        Controls (default, range):
            decay     2       0.3 to 30 s, exp
            damping   0.3     0 to 1
            predelay  0.02    0 to 0.25 s
            mix       0.3     0 to 1
            out       0       0 to infinity
            pan       0       -1 to 1
        """

reverb: _Reverb
"""A hall. `decay` is its time to fall 60 dB at 1 kHz, and `damping` shortens the treble's."""

class _RingModFx(Fx):
    def ctl(self, over: float = 0, *, freq: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ..., note: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _RingMod(Effect):
    """Multiplies by a sine, so that each partial becomes two, `freq` above and below it.

    >>> with sc.fx(ring_mod, note="a3", mix=0.7):
    ...     keys(note="e4")

    Controls (default, range):
        freq  220     0.1 to 5000 Hz, exp
        out   0       0 to infinity
        pan   0       -1 to 1
        mix   1       0 to 1
    """
    def __call__(self, *, freq: Any = 220, out: Any = 0, pan: Any = 0, mix: Any = 1, note: Any = ...) -> _RingModFx:
        """Multiplies by a sine, so that each partial becomes two, `freq` above and below it.

        >>> with sc.fx(ring_mod, note="a3", mix=0.7):
        ...     keys(note="e4")

        Controls (default, range):
            freq  220     0.1 to 5000 Hz, exp
            out   0       0 to infinity
            pan   0       -1 to 1
            mix   1       0 to 1
        """

ring_mod: _RingMod
"""Multiplies by a sine, so that each partial becomes two, `freq` above and below it."""

class _SlicerFx(Fx):
    def ctl(self, over: float = 0, *, beats: Any = ..., depth: Any = ..., shape: Any = ..., pulse_width: Any = ..., phase_offset: Any = ..., smooth: Any = ..., bpm: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Slicer(Effect):
    """Opens at each multiple of `beats`, and shuts after `pulse_width` of them.

    With `shape="sine"` it is a tremolo, and with "up" it pumps. `smooth` softens the edges.

    >>> with sc.fx(slicer, beats=0.25):
    ...     pad(dur=8)

    Controls (default, range):
        beats         0.25    0.03125 to 64 beats, exp
        depth         1       0 to 1
        shape         square  sine, triangle, up, down, square
        pulse_width   0.5     0 to 1
        phase_offset  0       0 to 1
        smooth        0.008   0.004 to 0.5 s, exp
        bpm           the session's tempo
        out           0       0 to infinity
        pan           0       -1 to 1
        mix           1       0 to 1
    """
    def __call__(self, *, beats: Any = 0.25, depth: Any = 1, shape: Any = 4, pulse_width: Any = 0.5, phase_offset: Any = 0, smooth: Any = 0.008, bpm: Any = 60, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _SlicerFx:
        """Opens at each multiple of `beats`, and shuts after `pulse_width` of them.

        With `shape="sine"` it is a tremolo, and with "up" it pumps. `smooth` softens the edges.

        >>> with sc.fx(slicer, beats=0.25):
        ...     pad(dur=8)

        Controls (default, range):
            beats         0.25    0.03125 to 64 beats, exp
            depth         1       0 to 1
            shape         square  sine, triangle, up, down, square
            pulse_width   0.5     0 to 1
            phase_offset  0       0 to 1
            smooth        0.008   0.004 to 0.5 s, exp
            bpm           the session's tempo
            out           0       0 to infinity
            pan           0       -1 to 1
            mix           1       0 to 1
        """

slicer: _Slicer
"""Opens at each multiple of `beats`, and shuts after `pulse_width` of them."""

class _WobbleFx(Fx):
    def ctl(self, over: float = 0, *, beats: Any = ..., cutoff_min: Any = ..., cutoff_max: Any = ..., resonance: Any = ..., shape: Any = ..., phase_offset: Any = ..., bpm: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Wobble(Effect):
    """`lowpass`, swept from `cutoff_min` to `cutoff_max` and back once in so many `beats`.

    >>> with sc.fx(wobble, beats=1 / 3):
    ...     bass(note="f1", cutoff=8000, dur=4)

    Controls (default, range):
        beats         0.5     0.03125 to 64 beats, exp
        cutoff_min    150     20 to 20000 Hz, exp
        cutoff_max    4000    20 to 20000 Hz, exp
        resonance     0.4     0 to 1
        shape         sine    sine, triangle, up, down, square
        phase_offset  0       0 to 1
        bpm           the session's tempo
        out           0       0 to infinity
        pan           0       -1 to 1
        mix           1       0 to 1
    """
    def __call__(self, *, beats: Any = 0.5, cutoff_min: Any = 150, cutoff_max: Any = 4000, resonance: Any = 0.4, shape: Any = 0, phase_offset: Any = 0, bpm: Any = 60, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _WobbleFx:
        """`lowpass`, swept from `cutoff_min` to `cutoff_max` and back once in so many `beats`.

        >>> with sc.fx(wobble, beats=1 / 3):
        ...     bass(note="f1", cutoff=8000, dur=4)

        Controls (default, range):
            beats         0.5     0.03125 to 64 beats, exp
            cutoff_min    150     20 to 20000 Hz, exp
            cutoff_max    4000    20 to 20000 Hz, exp
            resonance     0.4     0 to 1
            shape         sine    sine, triangle, up, down, square
            phase_offset  0       0 to 1
            bpm           the session's tempo
            out           0       0 to infinity
            pan           0       -1 to 1
            mix           1       0 to 1
        """

wobble: _Wobble
"""`lowpass`, swept from `cutoff_min` to `cutoff_max` and back once in so many `beats`."""
