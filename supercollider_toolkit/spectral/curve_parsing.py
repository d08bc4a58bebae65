"""The ways in which a curve can be given, as on the command line, where all is text."""

import os
import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..audio import Audio
from ..errors import ControlError
from ..session import Sample
from .banks import Bank
from .curves import MODES, Curve
from .envelopes import Envelope
from .shapes import Shape

_POINTS = re.compile(rf"(?:({'|'.join(MODES)}):)?([-+.\d][-+.\deinf\s]*:[^/\\]*)", re.IGNORECASE)
_PRESET = re.compile(r"(.+?\.json)(?::(.*))?", re.IGNORECASE | re.DOTALL)


def as_shape(name: str, value: Any, is_threshold: object, controls: Mapping[str, Any]) -> Shape:
    """Read a curve input's value. A threshold also takes noise, analysed as `controls` say."""
    if isinstance(value, Shape):
        return value
    if isinstance(value, list | tuple | np.ndarray):
        return Curve(value)
    if isinstance(value, dict) and {"points"} <= value.keys() <= {"points", "mode", "unit"}:
        return Curve(**value)
    if isinstance(value, Bank):
        raise ControlError(f"{name} takes one of a bank's presets, or bank.interpolate(...)")
    if isinstance(value, Envelope):
        raise ControlError(f"A cepstral envelope is given as envelope, not as {name}")
    if isinstance(value, str | os.PathLike):
        text = os.fspath(value)
        if match := _PRESET.fullmatch(text):
            return _preset(match[1], match[2])
        path, _, preset = text.rpartition(":")
        if os.path.isfile(path):  # noqa: PTH113 - Path's raises on a long curve
            return _preset(path, preset)  # a bank can be saved under any name
        if (match := _POINTS.fullmatch(text.strip())) and not os.path.exists(text):  # noqa: PTH110
            points = match[2].rstrip(", ").split(",")
            return Curve([_point(name, each) for each in points], match[1] or "log")
    if is_threshold and isinstance(value, str | os.PathLike | Audio | Sample):
        analysis = {key: controls[key] for key in ("size", "window") if key in controls}
        return Curve.from_noise(value, **analysis)
    noise = ", a sound to learn as noise" if is_threshold else ""
    raise ControlError(
        f"{name} takes a Curve, points as in 200:0,4000:-24{noise}, or a preset as in "
        f"bank.json:NAME, not {value!r:.80}"
    )


def with_file_found(text: str, find: Callable[[str], Path]) -> str:
    """Return the text with the file that it names, if any, resolved by `find`."""
    if _POINTS.fullmatch(text.strip()):
        return text
    path, _, preset = text.rpartition(":")
    if match := _PRESET.fullmatch(text):
        return f"{find(match[1])}{text[match.end(1) :]}"
    return f"{find(path)}:{preset}" if path and find(path).is_file() else str(find(text))


def _point(name: str, text: str) -> tuple[float, float]:
    try:
        hz, level = map(float, text.split(":"))
    except ValueError:
        raise ControlError(
            f"{name} has {text!r} where a point such as 4000:-24 should be"
        ) from None
    return hz, level


def _preset(path: str, name: str | None) -> Curve:
    bank = Bank.load(path)
    if name is None:
        if len(bank) != 1:
            raise ControlError(f"{path} has {len(bank)} presets. Name one, as in {path}:NAME")
        return next(iter(bank.values()))
    return bank[int(name) if name not in bank and name.isdecimal() else name]
