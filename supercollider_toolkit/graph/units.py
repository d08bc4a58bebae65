"""Putting a compiled graph together from the UGens of others, with no need of supriya."""

from typing import TypeAlias

from .scsyndef import SCALAR_RATE, Unit

# A constant, or the indices of a unit and of one of its outputs.
Wire: TypeAlias = float | tuple[int, int]

OPERATORS = {"+": 0, "-": 1, "*": 2, "<": 8, ">=": 11}


class Units(list[Unit]):
    """A graph's UGens, with shorthand for adding more."""

    def add(self, name: str, rate: int, *inputs: Wire, special: int = 0, outputs: int = 1) -> Wire:
        self.append(Unit(name, rate, special, inputs, (rate,) * outputs))
        return len(self) - 1, 0

    def adopt(self, unit: Unit, inputs: list[Wire]) -> list[Wire]:
        """Add another graph's unit with new inputs, and return its outputs."""
        self.append(unit._replace(inputs=tuple(inputs)))
        return [(len(self) - 1, at) for at in range(unit.outputs)]

    def binary(self, left: Wire, operator: str, right: Wire) -> Wire:
        rate = max(self.rate_of(left), self.rate_of(right))
        return self.add("BinaryOpUGen", rate, left, right, special=OPERATORS[operator])

    def rate_of(self, source: Wire) -> int:
        return self[source[0]].output_rates[source[1]] if isinstance(source, tuple) else SCALAR_RATE
