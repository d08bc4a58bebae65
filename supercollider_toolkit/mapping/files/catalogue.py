"""Instruments and effects, by name."""

from pathlib import Path
from typing import Any

from ... import effects, instruments, spectral
from ...errors import UsageError, suggest
from ...session.sounds.instrument import Instrument, read_instruments
from ...session.sounds.synthdefs import SynthDefHandle
from .documents import file_named, spelt, text_of


def builtin_sounds() -> dict[str, Any]:
    """Not all can be played: `kit` is a mapping of those that can."""
    homes = (instruments, effects, spectral)
    return {name: getattr(home, name) for home in homes for name in home.__all__}


def builtins() -> dict[str, SynthDefHandle]:
    """The instruments, and then the effects."""
    return {
        name: each for name, each in builtin_sounds().items() if isinstance(each, SynthDefHandle)
    }


def instrument_named(
    name: Any, folder: Path = Path(), kind: type[SynthDefHandle] = Instrument
) -> Any:
    """A built-in, or a .scsyndef file."""
    known = {name: each for name, each in builtins().items() if isinstance(each, kind)}
    word = kind.__name__.lower()
    if (name := spelt(text_of(name, word), known)) in known:
        return known[name]
    if kind is Instrument and name.lower().endswith(".scsyndef"):
        found = read_instruments(file_named(folder, name))
        if len(found) > 1:
            raise UsageError(f"{name} holds several SynthDefs, and only one can be played")
        return found.popitem()[1]
    other = " nor a .scsyndef file" * (kind is Instrument)
    raise UsageError(f"{name!r} is not a built-in {word}{other}. {suggest(name, known)}")
