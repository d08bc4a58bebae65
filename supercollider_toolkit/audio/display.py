"""Showing a sound in a notebook: a player, and a picture where there is matplotlib."""

import base64
import html
import io
from contextlib import suppress

import numpy as np
import soundfile
import soxr

from .frames import Samples

# The sound is kept in the notebook's file, and browsers take few rates and channels.
_LONGEST_SECONDS = 180
_USUAL_RATES = (44_100, 48_000)


def player(samples: Samples, sample_rate: int, title: str) -> str:
    notes, parts = [title], []
    if not np.isfinite(samples).all():
        samples = np.nan_to_num(samples, posinf=0, neginf=0)
        notes.append("NaN and infinity are shown as silence")
    if len(samples):
        sound = _link("audio/flac", _playable(samples, sample_rate, notes))
        parts.append(f'<audio controls src="{sound}"></audio>')
        with suppress(ModuleNotFoundError):
            picture = _link("image/png", _picture(samples, sample_rate))
            parts.append(f'<img alt="waveform, spectrogram" src="{picture}" width="800">')
    parts.insert(0, f"<code>{html.escape('; '.join(notes))}</code>")
    return "".join(f"<div>{part}</div>" for part in parts)


def _playable(samples: Samples, sample_rate: int, notes: list[str]) -> bytes:
    heard = samples[: _LONGEST_SECONDS * sample_rate, :2]
    if heard.shape != samples.shape:
        notes.append(f"the player has at most the first {_LONGEST_SECONDS} s of two channels")
    if sample_rate not in _USUAL_RATES:
        heard, sample_rate = soxr.resample(np.ascontiguousarray(heard), sample_rate, 48_000), 48_000
    if (peak := np.abs(heard).max(initial=0)) > 1:
        heard = heard / peak
        notes.append(f"it would clip, and is played {20 * np.log10(peak):.1f} dB quieter")
    soundfile.write(file := io.BytesIO(), heard, sample_rate, "PCM_16", format="FLAC")
    return file.getvalue()


def _picture(samples: Samples, sample_rate: int) -> bytes:
    """The plot as a PNG. It avoids pyplot, which would show it a second time."""
    from matplotlib.figure import Figure

    from .plotting import draw

    draw(samples, sample_rate, Figure).savefig(file := io.BytesIO(), format="png", dpi=80)
    return file.getvalue()


def _link(kind: str, data: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(data).decode()}"
