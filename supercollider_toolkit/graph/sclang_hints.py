"""Error messages for graphs that use sclang's method names."""

from collections.abc import Iterator
from contextlib import contextmanager

from supriya.ugens import Envelope, UGenOperable

from ..errors import GraphError, suggest

_PLAY_IT = "ug.EnvGen.kr(envelope, gate, done_action=2)"
_ON_SIGNALS = {
    "range": ".scale(-1, 1, low, high)",
    "exprange": ".scale(-1, 1, low, high, exponential=True)",
    "linlin": ".scale(a, b, low, high)",
    "linexp": ".scale(a, b, low, high, exponential=True)",
    "midicps": ".midi_to_hz()",
    "cpsmidi": ".hz_to_midi()",
    "midiratio": ".semitones_to_ratio()",
    "dbamp": ".db_to_amplitude()",
    "ampdb": ".amplitude_to_db()",
    "lag": ".lagged(seconds)",
    "abs": "abs(signal)",
    "dup": "[signal, signal]",
    "sum": "ug.Mix(signals)",
}
_ON_ENVELOPES = {"perc": ".percussive()", "ar": _PLAY_IT, "kr": _PLAY_IT}
_NO_SIGNAL = "Cannot instantiate CalculationRate from "


@contextmanager
def with_sclang_hints() -> Iterator[None]:
    """Turn such an error into a hint. It keeps the traceback, which has the user's line."""
    try:
        yield
    except (AttributeError, ValueError) as error:
        if not (message := _explained(error)):
            raise
        raise GraphError(message).with_traceback(error.__traceback__) from None


def _explained(error: AttributeError | ValueError) -> str | None:
    if not isinstance(error, AttributeError):
        if not str(error).startswith(_NO_SIGNAL):
            return None
        what = str(error).removeprefix(_NO_SIGNAL).removesuffix(".")
        hint = f". Play it with {_PLAY_IT}" * what.startswith("Envelope(")
        return f"{what} is neither a signal nor a number{hint}"
    owner, name = error.obj, str(error.name)
    if isinstance(owner, UGenOperable):
        what, advice = "A signal", _ON_SIGNALS
    elif issubclass(owner if isinstance(owner, type) else type(owner), Envelope):
        what, advice = "An envelope", _ON_ENVELOPES
    else:
        return None
    known = [each for each in dir(owner) if not each.startswith("_")]
    hint = f"Write {advice[name]}" if name in advice else suggest(name, known)
    return f"{what} has no .{name}. {hint}"
