"""Putting a plugin's unit into a graph, from the inputs that the server sees."""

from functools import cache
from typing import Any

from supriya.enums import SignalRange
from supriya.ugens import BufFrames, PV_ChainUGen, UGen, param, ugen

from ..makers import Signal, constant
from ..recipes.registry import each, make


@cache
def _ugen_class(name: str, is_chain: bool, frames_at: int | None, unipolar: bool) -> Any:
    # One list holds all the inputs, since names like `max` would hide a signal's methods.
    members: dict[str, Any] = {"__module__": __name__, "input_list": param(unexpanded=True)}
    if frames_at is not None:
        members["fft_size"] = property(lambda self: BufFrames.ir(buffer_id=self.inputs[frames_at]))
    declare = ugen(
        is_multichannel=True,
        is_width_first=is_chain,
        signal_range=SignalRange.UNIPOLAR if unipolar else None,
    )
    return declare(type(name, (PV_ChainUGen if is_chain else UGen,), members))


def unit(
    name: str,
    rate: str,
    inputs: list[Signal],
    outputs: Signal = 1,
    *,
    is_chain: bool = False,
    frames_at: int | None = None,
    unipolar: bool = False,
) -> Signal:
    """An input that is a list makes one unit for each of its items."""
    ugen_class = _ugen_class(name, is_chain, frames_at, unipolar)

    def single(outputs: Signal, *inputs: Signal) -> Signal:
        return make(ugen_class, rate, channel_count=int(outputs), input_list=list(inputs))

    return each(single, outputs, *inputs)


def count(name: str, value: Signal, least: int = 1) -> int:
    """An argument that decides the graph's shape."""
    number = constant(value)
    if number is None or not float(number).is_integer() or number < least:
        raise ValueError(
            f"{name} must be a whole number from {least} up, which cannot change as the synth "
            f"plays, not {value!r}"
        )
    return int(number)


def character_codes(name: str, text: object) -> list[int]:
    if not isinstance(text, str):
        raise TypeError(f"{name} must be text, not {text!r}")
    # As sclang's, a byte is signed: the plugin casts each to a char.
    return list(memoryview(text.encode()).cast("b"))
