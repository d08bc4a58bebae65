"""The table of recipes, and what they are written with."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..expansion import make
from ..makers import Signal, is_multichannel, transposed, vector

__all__ = ["MEMBERS", "RECIPES", "each", "make", "member", "recipe"]

# For each UGen, the function that builds it at each of its rates.
RECIPES: dict[str, dict[str, Callable[..., Signal]]] = {}
# For each UGen, what else its class has in sclang.
MEMBERS: dict[str, dict[str, Any]] = {}


def recipe(name: str, rates: str) -> Callable[[Callable[..., Signal]], Callable[..., Signal]]:
    def register(build: Callable[..., Signal]) -> Callable[..., Signal]:
        RECIPES[name] = {rate: partial(build, rate) for rate in rates.split()}
        return build

    return register


def member(path: str) -> Callable[[Callable[..., Signal]], Callable[..., Signal]]:
    """Make a function a member of a UGen, under a path such as "Mix.fill"."""

    def register(function: Callable[..., Signal]) -> Callable[..., Signal]:
        name, _, key = path.partition(".")
        MEMBERS.setdefault(name, {})[key] = function
        return function

    return register


def each(build: Callable[..., Signal], *inputs: Signal) -> Signal:
    """Multichannel expansion for a recipe that is written for single channels."""
    if not any(map(is_multichannel, inputs)):
        return build(*inputs)
    return vector([each(build, *column) for column in transposed(inputs)])
