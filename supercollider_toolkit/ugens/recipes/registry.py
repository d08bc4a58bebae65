"""The table of recipes, and what they are written with."""

from collections.abc import Callable
from functools import partial
from typing import Any

from supriya import CalculationRate

from ..makers import Signal, is_multichannel, transposed, vector

# For each UGen, the function that builds it at each of its rates.
RECIPES: dict[str, dict[str, Callable[..., Signal]]] = {}


def recipe(name: str, rates: str) -> Callable[[Callable[..., Signal]], Callable[..., Signal]]:
    def register(build: Callable[..., Signal]) -> Callable[..., Signal]:
        RECIPES[name] = {rate: partial(build, rate) for rate in rates.split()}
        return build

    return register


def make(ugen: Any, rate: str, /, **inputs: Signal) -> Signal:
    """A UGen from the inputs that the server sees, with multichannel expansion."""
    expand = ugen._new_expanded  # noqa: SLF001 - `ar` and `kr` may take other inputs, or be missing
    return expand(calculation_rate=CalculationRate.from_expr(rate), **inputs)


def each(build: Callable[..., Signal], *inputs: Signal) -> Signal:
    """Multichannel expansion for a recipe that is written for single channels."""
    if not any(map(is_multichannel, inputs)):
        return build(*inputs)
    return vector([each(build, *column) for column in transposed(inputs)])
