"""Controls that are declared where they are used, as sclang's `\\freq.kr(440)` does."""

from typing import Any

from supriya.ugens import Envelope, Parameter

from ..errors import GraphError
from .makers import channels_of, constant
from .scope import current_builder
from .signals import Signal, as_signal

_PREFIXES = {"a_": "audio", "i_": "scalar", "t_": "trigger"}


class NamedControlMaker:
    """Makes a control inside a graph, in place of an argument of its function.

    >>> ug.SinOsc.ar(ug.NamedControl.kr("freq", 440, 0.1))

    `values` is its default and `lags` smooths it. A name that is used again is the same control.
    """

    def __repr__(self) -> str:
        return "ug.NamedControl"

    def kr(self, name: str, values: Any = None, lags: Any = None, fixedLag: bool = False) -> Signal:
        """A control-rate one. As in sclang, a name with "t_", "i_" or "a_" first is not."""
        return _control(name, values, lags, _PREFIXES.get(str(name)[:2], "control"))

    def ar(self, name: str, values: Any = None, lags: Any = None) -> Signal:
        """An audio-rate one."""
        return _control(name, values, lags, "audio")

    def ir(self, name: str, values: Any = None, lags: Any = None) -> Signal:
        """One that is read once, as the synth starts."""
        return _control(name, values, lags, "scalar")

    def tr(self, name: str, values: Any = None, lags: Any = None) -> Signal:
        """One that goes back to 0 after each value."""
        return _control(name, values, lags, "trigger")


def _control(name: str, values: Any, lags: Any, rate: str) -> Signal:
    if not (builder := current_builder()):
        raise GraphError("A NamedControl can only be made inside a synth's function")
    if not isinstance(name, str) or not name:
        raise GraphError(f"A NamedControl needs a name first, not {name!r}")
    values = values.asArray() if isinstance(values, Envelope) else values
    given = [
        constant(each) for each in channels_of(as_signal(0 if values is None else values).flat())
    ]
    if None in given or not given:
        raise GraphError(f"The default of the control {name!r} must be numbers, not {values!r}")
    default, first_rate = builder.named_controls.setdefault(name, (given, rate))
    if values is not None and (given, rate) != (default, first_rate):
        raise GraphError(f"The control {name!r} is declared twice, with other defaults or rates")
    signal = builder.controls.get(name)
    if signal is None or len(channels_of(signal)) != len(default):
        signal = builder.controls[name] = as_signal(Parameter(name=name, value=default, rate=rate))
    return signal if lags is None or constant(lags) == 0 else signal.lag(lags)


NamedControl = NamedControlMaker()
