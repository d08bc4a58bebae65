"""Methods that work on a pattern's values as numbers."""

import math
import operator
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Self

from ....errors import UsageError, suggest
from ...notes import is_a_note, transposed
from .. import cycles, joins
from ..arguments import is_true, number
from ..base import BasePattern, Patterned, node_of, patterned
from ..events import adjusted, merged, on_value, plain, tagged
from ..haps import Node
from ..notation import parse

Operation = Callable[[Any, Any], Any]


def _outward(left: Node, right: Node, combine: joins.Combine) -> Node:
    return joins.applied(right, left, lambda b, a: combine(a, b))


def _mixed(left: Node, right: Node, combine: joins.Combine) -> Node:
    return joins.within(left, lambda _: right, max(left, right, key=lambda x: x.density), combine)


def _squeezed(left: Node, right: Node, combine: joins.Combine) -> Node:
    return joins.squeezed(left, lambda _: right, right, combine)


_JOINS: dict[str, Callable[[Node, Node, joins.Combine], Node]] = {
    "in": joins.applied,
    "out": _outward,
    "mix": _mixed,
    "squeeze": _squeezed,
}


class Arithmetic(BasePattern):
    # So that numpy leaves `array * pattern` to us.
    __array_ufunc__ = None

    def add(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """Each value plus that of `other`, and each of the named controls plus so much.

        `how` says whose rhythm it has: "in" this pattern's, "out" the other's, "mix" that of both,
        and "squeeze" a whole cycle of the other's in each event. Notes count as MIDI numbers.
        """
        return self._worked("add", operator.add, other, how, controls)

    def sub(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """As `add`, but minus."""
        return self._worked("sub", operator.sub, other, how, controls)

    def mul(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """As `add`, but times."""
        return self._worked("mul", operator.mul, other, how, controls)

    def div(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """As `add`, but divided by."""
        return self._worked("div", operator.truediv, other, how, controls)

    def mod(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """As `add`, but the remainder."""
        return self._worked("mod", operator.mod, other, how, controls)

    def pow(self, other: Patterned = None, /, how: str = "in", **controls: Patterned) -> Self:
        """As `add`, but to the power."""
        return self._worked("pow", _power, other, how, controls)

    def __add__(self, other: Patterned) -> Self:
        """The same as `add`. The other operators work too, and `<` or `>` gives 1 or 0."""
        return self.add(other)

    def __sub__(self, other: Patterned) -> Self:
        """The same as `sub`."""
        return self.sub(other)

    def __mul__(self, other: Patterned) -> Self:
        """The same as `mul`. To play it faster, use `fast`."""
        return self.mul(other)

    def __truediv__(self, other: Patterned) -> Self:
        return self.div(other)

    def __mod__(self, other: Patterned) -> Self:
        return self.mod(other)

    def __pow__(self, other: Patterned) -> Self:
        return self.pow(other)

    def __floordiv__(self, other: Patterned) -> Self:
        return self._infix("//", operator.floordiv, other)

    def __lt__(self, other: Patterned) -> Self:
        return self._infix("<", lambda a, b: int(a < b), other)

    def __le__(self, other: Patterned) -> Self:
        return self._infix("<=", lambda a, b: int(a <= b), other)

    def __gt__(self, other: Patterned) -> Self:
        return self._infix(">", lambda a, b: int(a > b), other)

    def __ge__(self, other: Patterned) -> Self:
        return self._infix(">=", lambda a, b: int(a >= b), other)

    def __neg__(self) -> Self:
        return self.mul(-1)

    def __radd__(self, other: Patterned) -> Self:
        return self._reflected("+", operator.add, other)

    def __rsub__(self, other: Patterned) -> Self:
        return self._reflected("-", operator.sub, other)

    def __rmul__(self, other: Patterned) -> Self:
        return self._reflected("*", operator.mul, other)

    def __rtruediv__(self, other: Patterned) -> Self:
        return self._reflected("/", operator.truediv, other)

    def __rmod__(self, other: Patterned) -> Self:
        return self._reflected("%", operator.mod, other)

    def __rpow__(self, other: Patterned) -> Self:
        return self._reflected("**", _power, other)

    def map(self, change: Callable[[Any], Any]) -> Self:
        """With `change(value)` for each value. None makes a rest."""
        if not callable(change):
            raise UsageError(f"map needs a function of a value, not {change!r}")
        return self._then(cycles.mapped(self._node, on_value(change)), "map", change)

    def round(self) -> Self:
        """Each value as the nearest whole number. A half goes up."""
        return self._then(self._numbers(lambda value: math.floor(value + 0.5)), "round")

    def floor(self) -> Self:
        """Each value rounded down."""
        return self._then(self._numbers(math.floor), "floor")

    def ceil(self) -> Self:
        """Each value rounded up."""
        return self._then(self._numbers(math.ceil), "ceil")

    def invert(self) -> Self:
        """1 for each 0, "f" or "false", and 0 for each other value."""
        node = cycles.mapped(self._node, on_value(lambda value: int(not is_true(value))))
        return self._then(node, "invert")

    def range(self, low: Patterned, high: Patterned) -> Self:
        """Values from 0 to 1 as values from `low` to `high`."""

        def build(low: float, high: float) -> Node:
            return joins.changed(self._node, on_value(lambda x: as_number(x) * (high - low) + low))

        return self._then(patterned(build, (low, as_number), (high, as_number)), "range", low, high)

    def rangex(self, low: Patterned, high: Patterned) -> Self:
        """As `range`, but on an exponential curve, which suits frequencies."""

        def build(low: float, high: float) -> Node:
            if low * high <= 0:
                raise UsageError(f"rangex cannot reach or cross 0, as from {low:g} to {high:g}")
            return self._numbers(lambda value: low * _checked(_power, high / low, value))

        node = patterned(build, (low, as_number), (high, as_number))
        return self._then(node, "rangex", low, high)

    def _numbers(self, change: Callable[[Any], Any]) -> Node:
        return cycles.mapped(self._node, on_value(lambda value: change(as_number(value))))

    def _worked(
        self, method: str, operation: Operation, other: Any, how: str, controls: dict[str, Any]
    ) -> Self:
        if how not in _JOINS:
            raise UsageError(f"how cannot be {how!r}. {suggest(str(how), _JOINS)}")
        if other is None and not controls:
            raise UsageError(f"{method} needs a number or a pattern, as in p.{method}(2)")
        join, node = _JOINS[how], self._node
        if other is not None:
            node = join(node, self._own(_operand(other)), _on_values(operation))
        for name, source in controls.items():
            amounts = cycles.branched(self._argument(source, as_number), name)
            keeping = partial(joins.applied, has_gaps=True) if how == "in" else join
            node = keeping(node, amounts, _on_control(operation, name))
        given = [] if other is None else [other]
        return self._then(node, method, *given, **({} if how == "in" else {"how": how}), **controls)

    def _infix(self, sign: str, operation: Operation, other: Patterned) -> Self:
        node = joins.applied(self._node, self._own(_operand(other)), _on_values(operation))
        return self._as(node, f"({self} {sign} {other!r})")

    def _reflected(self, sign: str, operation: Operation, other: Patterned) -> Self:
        """A plain number on the left has no rhythm to give."""
        join = joins.applied if isinstance(other, Iterable) else _outward
        node = join(self._own(_operand(other)), self._node, _on_values(operation))
        return self._as(node, f"({other!r} {sign} {self})")


def as_number(value: Any) -> Any:
    """A number as it is, or a note's MIDI number."""
    if type(value) is int or (type(value) is float and math.isfinite(value)):
        return value
    if isinstance(value, str):
        if is_a_note(value):
            return transposed(value, 0)
        raise UsageError(f"{value!r} is neither a number nor a note")
    return number("A value")(value)


def _operand(source: Patterned) -> Node:
    if isinstance(source, str):
        return parse(source, as_number)
    return node_of(source if isinstance(source, Iterable) else as_number(source))


def _power(base: Any, exponent: Any) -> Any:
    result = math.pow(base, exponent)
    return int(result) if type(base) is type(exponent) is int and exponent >= 0 else result


def _checked(operation: Operation, left: Any, right: Any) -> Any:
    try:
        return operation(left, right)
    except ZeroDivisionError:
        raise UsageError(f"A pattern divides {left} by zero") from None
    except (OverflowError, ValueError):
        raise UsageError(f"A pattern's arithmetic on {left} and {right} has no result") from None


def _on_values(operation: Operation) -> joins.Combine:
    def combine(left: Any, right: Any) -> Any:
        result = _checked(operation, as_number(plain(left)), as_number(plain(right)))
        return merged(left, right, result)

    return combine


def _on_control(operation: Operation, name: str) -> joins.Combine:
    def combine(held: Any, amount: Any) -> Any:
        if amount is joins.GAP:
            return held
        if name in ("note", "amp") and name not in tagged(held).controls:
            if name == "note":
                return _on_values(operation)(held, amount)
            if operation in (operator.mul, operator.truediv):
                return _on_control(operation, "gain")(held, amount)
        return adjusted(held, name, lambda old: _checked(operation, old, amount))

    return combine
