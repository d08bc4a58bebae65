"""Converting pitches and levels, whether they are numbers, arrays or signals."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..errors import UsageError, finite
from .notes import note_to_midi


def midi_to_hz(note: Any) -> Any:
    """The frequency of a MIDI number or a note's name, with A4 at 440 Hz: sclang's `midicps`.

    Like the other three conversions it also takes a list, an array or a signal, and gives the same.
    """
    return _converted(note, "midi_to_hz", lambda each: 440 * 2 ** ((_midi(each) - 69) / 12))


def hz_to_midi(hz: Any) -> Any:
    """The MIDI number of a frequency, with a fraction if it is between notes: `cpsmidi`."""
    return _converted(hz, "hz_to_midi", lambda each: 69 + 12 * _log(math.log2, "hz", each, 440))


def db_to_amp(db: Any) -> Any:
    """The factor that changes a level by so many decibels: `dbamp`. Minus infinity gives 0."""
    return _converted(db, "db_to_amplitude", _amplitude)


def amp_to_db(amp: Any) -> Any:
    """The decibels by which a factor changes a level: `ampdb`. 0 gives minus infinity."""
    return _converted(amp, "amplitude_to_db", lambda each: 20 * _log(math.log10, "amp", each, 1))


def _midi(note: Any) -> float:
    return note_to_midi(note) if isinstance(note, str) else finite("note", note, -1000, 1000)


def _amplitude(db: Any) -> float:
    return 0.0 if db == -math.inf else float(10 ** (finite("db", db, high=1000) / 20))


def _log(log: Callable[[float], float], name: str, value: Any, reference: float) -> float:
    number = finite(name, value)
    if number < 0:
        raise UsageError(f"{name} cannot be negative, as {number:g} is")
    return log(number / reference) if number else -math.inf


def _converted(value: Any, signal_method: str, convert: Callable[[Any], float]) -> Any:
    if hasattr(value, signal_method):
        return getattr(value, signal_method)()
    if getattr(value, "ndim", 0):
        import numpy as np  # whoever has an array has paid for this import

        return np.array(_converted(value.tolist(), signal_method, convert))
    if isinstance(value, Sequence | Iterator) and not isinstance(value, str | bytes):
        return [_converted(each, signal_method, convert) for each in value]
    return convert(value)
