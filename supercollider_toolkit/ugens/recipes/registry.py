"""The table of recipes, and what they are written with."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from supriya import CalculationRate

from ..makers import Signal, is_multichannel, transposed, vector


@dataclass(frozen=True)
class Recipe:
    rates: tuple[str, ...]
    build: Callable[..., Signal]


RECIPES: dict[str, Recipe] = {}


def recipe(name: str, rates: str) -> Callable[[Callable[..., Signal]], Callable[..., Signal]]:
    def register(build: Callable[..., Signal]) -> Callable[..., Signal]:
        RECIPES[name] = Recipe(tuple(rates.split()), build)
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
