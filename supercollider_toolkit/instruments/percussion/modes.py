"""The sound of a struck object as a sum of its modes."""

from collections.abc import Sequence

from ...graph import Signal, ug
from ..parts import below_nyquist, struck


def partials(freq: Signal, modes: Sequence[tuple[float, float, float]], decay: Signal) -> Signal:
    """Sines that die away. Each mode is a ratio to `freq`, a level, and a share of `decay`."""
    hz = ug.DC.kr(1) * freq
    levels = {share: struck(share * decay, 0.0002) for _, _, share in modes}
    return ug.Mix(
        [
            ug.SinOsc.ar(below_nyquist(hz * ratio)) * levels[share] * (level * (-1) ** index)
            for index, (ratio, level, share) in enumerate(modes)
        ]
    )
