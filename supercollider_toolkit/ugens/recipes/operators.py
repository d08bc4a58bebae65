"""The server's operators by name, as in sclang's `BinaryOpUGen('==', a, b)`."""

from ...errors import GraphError, suggest
from ..makers import Signal
from ..operator_table import BINARY, UNARY, Operator
from ..operators import binary, unary
from .registry import recipe

_SYMBOLS = {"+": "__add__", "-": "__sub__", "*": "__mul__", "/": "__truediv__", "not": "not_"}
_SYMBOLS |= {"<": "__lt__", ">": "__gt__", "<=": "__le__", ">=": "__ge__", "==": "eq", "!=": "ne"}


def _named(selector: str, table: list[Operator]) -> Operator:
    by_name = {name: op for op in table for name in op.names}
    if (name := _SYMBOLS.get(selector, selector)) not in by_name:
        raise GraphError(f"{selector!r} is not such an operator. {suggest(str(name), by_name)}")
    return by_name[name]


@recipe("UnaryOpUGen", "new")
def unary_by_name(rate: str, selector: str, a: Signal) -> Signal:
    return unary(_named(selector, UNARY), a)


@recipe("BinaryOpUGen", "new")
def binary_by_name(rate: str, selector: str, a: Signal, b: Signal) -> Signal:
    return binary(_named(selector, BINARY), a, b)
