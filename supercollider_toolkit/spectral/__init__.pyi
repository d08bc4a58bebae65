# Made by `python -m tests.test_stubs`. Do not edit.
# fmt: off
# ruff: noqa
# mypy: disable-error-code="override"
"""The spectral instrument, after Todor Todoroff's modules for Max/FTS (ICMC 1996)."""

from collections.abc import Mapping
from typing import Any, Literal

from ..session import Effect, Fx, Instrument, Synth

from .banks import Bank as Bank
from .curves import Curve as Curve
from .envelopes import cepstral_envelope as cepstral_envelope

__all__ = ['Bank', 'Curve', 'cepstral_envelope', 'resynth']

class _ResynthFx(Fx):
    def ctl(self, over: float = 0, *, curve: Any = ..., low_threshold: Any = ..., low_gain: Any = ..., low_curve: Any = ..., high_threshold: Any = ..., high_gain: Any = ..., high_curve: Any = ..., pitch: Any = ..., shift: Any = ..., warp: Any = ..., pivot: Any = ..., envelope: Any = ..., smoothing: Any = ..., freeze: Any = ..., envelope_pitch: Any = ..., envelope_shift: Any = ..., envelope_depth: Any = ..., amp: Any = ..., window: Any = ..., size: Any = ..., overlap: Any = ..., out: Any = ..., pan: Any = ..., mix: Any = ...) -> None:
        """Set controls, at once or along a ramp of `over` beats."""

class _Resynth(Effect):
    """Spectral thresholds, a drawn filter, cross-synthesis, transposition and frequency shift.

    Bins under `low_threshold` are multiplied by `low_gain`, which can denoise, and partials over
    `high_threshold` by `high_gain`. A full-scale sine reads 0 dB, and each threshold is added to
    its curve. `warp` spreads the partials from `pivot`. What comes of that is filtered by `curve`
    and, as in a vocoder, by the cepstral envelope of the sound that is given as `envelope`.

    >>> with sc.fx(resynth, curve=Curve([(200, 0), (4000, -24)]), envelope="speech.flac"):
    ...     pad(note="c3", dur=8)

    Controls (default, range):
        curve           a Curve, or an interpolation of a Bank
        low_threshold   -160    -160 to 40 dB
        low_gain        0       0 to 16 times
        low_curve       a Curve, or an interpolation of a Bank
        high_threshold  40      -160 to 40 dB
        high_gain       0       0 to 16 times
        high_curve      a Curve, or an interpolation of a Bank
        pitch           0       -36 to 36 semitones
        shift           0       -5000 to 5000 Hz
        warp            0       -0.75 to 0.75
        pivot           1000    50 to 10000 Hz, exp
        envelope        a sound, a playing synth or loop, or the audio input
        smoothing       250     10 to 8000 Hz, exp
        freeze          0       0 to 1
        envelope_pitch  0       -36 to 36 semitones
        envelope_shift  0       -5000 to 5000 Hz
        envelope_depth  1       0 to 1
        amp             1       0 to 16
        window          hann    hann, hamming, blackman, blackman_harris, sine, triangle, welch, rectangular
        size            1024    256, 512, 1024, 2048, 4096, 8192
        overlap         0.75    0.5, 0.75
        out             0       0 to infinity
        pan             0       -1 to 1
        mix             1       0 to 1
    """
    def __call__(self, *, curve: Any = None, low_threshold: Any = -160, low_gain: Any = 0, low_curve: Any = None, high_threshold: Any = 40, high_gain: Any = 0, high_curve: Any = None, pitch: Any = 0, shift: Any = 0, warp: Any = 0, pivot: Any = 1000, envelope: Any = None, smoothing: Any = 250, freeze: Any = 0, envelope_pitch: Any = 0, envelope_shift: Any = 0, envelope_depth: Any = 1, amp: Any = 1, window: Any = 0, size: Any = 1024, overlap: Any = 0.75, out: Any = 0, pan: Any = 0, mix: Any = 1) -> _ResynthFx:
        """Spectral thresholds, a drawn filter, cross-synthesis, transposition and frequency shift.

        Bins under `low_threshold` are multiplied by `low_gain`, which can denoise, and partials over
        `high_threshold` by `high_gain`. A full-scale sine reads 0 dB, and each threshold is added to
        its curve. `warp` spreads the partials from `pivot`. What comes of that is filtered by `curve`
        and, as in a vocoder, by the cepstral envelope of the sound that is given as `envelope`.

        >>> with sc.fx(resynth, curve=Curve([(200, 0), (4000, -24)]), envelope="speech.flac"):
        ...     pad(note="c3", dur=8)

        Controls (default, range):
            curve           a Curve, or an interpolation of a Bank
            low_threshold   -160    -160 to 40 dB
            low_gain        0       0 to 16 times
            low_curve       a Curve, or an interpolation of a Bank
            high_threshold  40      -160 to 40 dB
            high_gain       0       0 to 16 times
            high_curve      a Curve, or an interpolation of a Bank
            pitch           0       -36 to 36 semitones
            shift           0       -5000 to 5000 Hz
            warp            0       -0.75 to 0.75
            pivot           1000    50 to 10000 Hz, exp
            envelope        a sound, a playing synth or loop, or the audio input
            smoothing       250     10 to 8000 Hz, exp
            freeze          0       0 to 1
            envelope_pitch  0       -36 to 36 semitones
            envelope_shift  0       -5000 to 5000 Hz
            envelope_depth  1       0 to 1
            amp             1       0 to 16
            window          hann    hann, hamming, blackman, blackman_harris, sine, triangle, welch, rectangular
            size            1024    256, 512, 1024, 2048, 4096, 8192
            overlap         0.75    0.5, 0.75
            out             0       0 to infinity
            pan             0       -1 to 1
            mix             1       0 to 1
        """

resynth: _Resynth
"""Spectral thresholds, a drawn filter, cross-synthesis, transposition and frequency shift."""
