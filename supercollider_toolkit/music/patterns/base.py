"""The base of a pattern's methods: reading its events, and taking patterns as arguments."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from inspect import CO_VARARGS
from itertools import islice
from operator import itemgetter
from types import FunctionType
from typing import Any, NoReturn, Self

from ...errors import UsageError, whole
from ..rhythms import MOST_STEPS
from . import cycles, joins, notation
from .arguments import Check
from .events import Event, event_of, plain
from .haps import ONE, REST, ZERO, Node, Query, check_density, exact
from .operators import cached

_DEEPEST_LIST = 20
_LONGEST_REPR = 400

# A number, or notation, a list or a pattern of numbers.
Patterned = Any


@dataclass(frozen=True, repr=False, eq=False)
class BasePattern:
    _node: Node
    _text: str

    def events(self, cycle: int, seed: int = 0) -> list[Event]:
        """The events that start in a cycle, in order."""
        begin = ZERO + whole("cycle", cycle)
        haps = self._node.haps(begin, begin + 1, query_with(seed))
        onsets = [hap for hap in haps if hap.start == hap.begin and not hap.is_continuous]
        onsets.sort(key=itemgetter(0))
        return [event_of(hap.start - begin, hap.stop - hap.start, hap.value) for hap in onsets]

    def value_at(self, time_in_cycles: float | Fraction, seed: int = 0) -> Any:
        """The value that holds at a time: None in a rest, and in a stack the first that sounds."""
        values = self._node.values_at(exact("time", time_in_cycles), query_with(seed))
        return plain(values[0]) if values else None

    def __iter__(self) -> NoReturn:
        raise UsageError("A pattern has no end to loop over. Ask for one cycle with .events(0)")

    def __repr__(self) -> str:
        return self._text

    def _then(self, node: Node, method: str, /, *arguments: Any, **named: Any) -> Self:
        return self._as(node, described(f"{self}.{method}", arguments, named))

    def _as(self, node: Node, text: str) -> Self:
        return type(self)(playable(node), text)

    def _own(self, node: Node) -> Node:
        """An argument with a seed of its own, unlike that of an equal one earlier in the chain."""
        return cycles.branched(node, f"argument {self._node.depth}")

    def _argument(self, source: Patterned, check: Check) -> Node:
        return self._own(argument(source, check))

    def _like(self, other: "BasePattern", method: str, *arguments: Any) -> Self:
        """Another pattern, shown as made by this call."""
        return self._then(node_of(other), method, *arguments)

    def _changed(self, method: str, change: Any, node: Node | None = None, *more: Any) -> Node:
        """What a user's function makes of this pattern, or of `node` in its place."""
        given = self if node is None else type(self)(node, self._text)
        changed = change(given, *more) if _takes(change, 1 + len(more)) else None
        if not isinstance(changed, BasePattern):
            example = "lambda p, index: p + index" if more else "lambda p: p.fast(2)"
            raise UsageError(
                f"{method} needs a function from a pattern to a pattern, "
                f"such as {example}, not {shown(change)}"
            )
        return node_of(changed)


def _takes(function: Any, count: int) -> bool:
    """Whether it may be called with so many arguments, as far as that is quick to tell."""
    if not isinstance(function, FunctionType) or function.__code__.co_flags & CO_VARARGS:
        return callable(function)
    most = function.__code__.co_argcount
    return most - len(function.__defaults__ or ()) <= count <= most


def node_of(source: Any, depth: int = 0, *, has_numbers: bool = False) -> Node:
    """The node of a pattern, notation, a list of steps or one value.

    True and False are a hit and a rest, or if it `has_numbers` 1 and 0.
    """
    if isinstance(source, BasePattern):
        return source._node  # noqa: SLF001
    if isinstance(source, str):
        return notation.parse(source)
    if type(source) in (int, float):
        return cycles.steady(source)
    if isinstance(source, set | frozenset | bytes):
        raise UsageError(f"A pattern is made from text or a list, not {shown(source)}")
    if hasattr(source, "tolist"):  # numpy's arrays and scalars
        source = source.tolist()
    if has_numbers and isinstance(source, bool):
        return cycles.steady(int(source))
    if source is None or source is False:
        return REST
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        return cycles.steady("x" if source is True else source)
    if depth > _DEEPEST_LIST:
        raise UsageError(f"A pattern's lists may be nested only {_DEEPEST_LIST} deep")
    items = list(islice(source, MOST_STEPS + 1))
    if len(items) > MOST_STEPS:
        raise UsageError(f"A pattern's list must end, after at most {MOST_STEPS} steps")
    nodes = [node_of(item, depth + 1, has_numbers=has_numbers) for item in items]
    if depth and isinstance(source, tuple):
        return cycles.layers(nodes, same_seed=False)
    return cycles.sequence([(node, ONE) for node in nodes])


def argument(source: Patterned, check: Check) -> Node:
    """An argument as a node of what `check` makes of its values."""
    if isinstance(source, str):
        node = notation.parse(source, check)
    elif isinstance(source, BasePattern | Iterable):
        node = node_of(source, has_numbers=True)
    else:
        return cycles.steady(check(source))
    if node.constant is not None:
        return cycles.steady(check(plain(node.constant)))
    return cycles.mapped(node, lambda value: check(plain(value)))


def patterned(build: Callable[..., Node], *given: tuple[Patterned, Check]) -> Node:
    """What `build` makes of its arguments, each of which may change in time."""
    nodes = [argument(source, check) for source, check in given]
    if all(node.constant is not None for node in nodes):
        return build(*(node.constant for node in nodes))
    settings = cycles.mapped(nodes[0], lambda value: (value,))
    for index, node in enumerate(nodes[1:]):
        settings = joins.applied(settings, cycles.branched(node, index), lambda a, b: (*a, b))
    building = cached(lambda values: build(*values))
    # The first cycle shows most mistakes, which are better refused before they are played.
    built = [building(hap.value) for hap in settings.haps(ZERO, ONE, query_with(0))]
    like = max(built, key=lambda node: node.density, default=REST)
    return joins.inner(cycles.branched(settings, like.depth), building, like)


def playable(node: Node) -> Node:
    """Refuse one that is too busy. The estimate can be far too high, so then count a cycle."""
    if node.density <= MOST_STEPS:
        return node
    with suppress(UsageError):
        steps = sum(1 for _ in islice(node.haps(ZERO, ONE, query_with(0)), MOST_STEPS + 1))
        node = replace(node, density=max(steps, 1)) if steps <= MOST_STEPS else node
    check_density(node.density)
    return node


def query_with(seed: int) -> Query:
    return Query(str(whole("seed", seed)))


def shown(argument: Any) -> str:
    if str(getattr(argument, "__module__", "")).startswith(f"{__package__}.methods."):
        return f"Pattern.{argument.__name__}"
    return str(getattr(argument, "__qualname__", "")).rpartition("<locals>.")[2] or repr(argument)


def described(call: str, arguments: Sequence[Any], named: Mapping[str, Any] | None = None) -> str:
    keywords = [f"{name}={shown(value)}" for name, value in (named or {}).items()]
    text = f"{call}({', '.join([*map(shown, arguments), *keywords])})"
    if len(text) > _LONGEST_REPR:
        text = f"{text[: _LONGEST_REPR // 2]} ... {text[-_LONGEST_REPR // 4 :]}"
    return text
