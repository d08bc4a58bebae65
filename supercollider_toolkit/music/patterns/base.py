"""The base of a pattern's methods: reading its events, and taking patterns as arguments."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from operator import itemgetter
from typing import Any, NoReturn, Self

from ...errors import UsageError, whole
from ..rhythms import MOST_STEPS
from . import cycles, joins, notation
from .arguments import Check
from .events import Event, event_of, plain
from .haps import ONE, REST, ZERO, Node, Query, exact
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
        return type(self)(node, described(f"{self}.{method}", arguments, named))

    def _like(self, other: "BasePattern", method: str, *arguments: Any) -> Self:
        """Another pattern, shown as made by this call."""
        return self._then(node_of(other), method, *arguments)

    def _changed(self, method: str, change: Any, node: Node | None = None, *more: Any) -> Node:
        """What a user's function makes of this pattern, or of `node` in its place."""
        given = self if node is None else type(self)(node, self._text)
        changed = change(given, *more) if callable(change) else None
        if not isinstance(changed, BasePattern):
            raise UsageError(
                f"{method} needs a function from a pattern to a pattern, "
                f"such as lambda p: p.fast(2), not {shown(change)}"
            )
        return node_of(changed)


def node_of(source: Any, depth: int = 0, rest: Node = REST) -> Node:
    """The node of a pattern, notation, a list of steps or one value. False gives `rest`."""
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
    if source is None or source is False:
        return REST if source is None else rest
    if isinstance(source, Mapping) or not isinstance(source, Iterable):
        return cycles.steady("x" if source is True else source)
    if depth > _DEEPEST_LIST:
        raise UsageError(f"A pattern's lists may be nested only {_DEEPEST_LIST} deep")
    items = list(islice(source, MOST_STEPS + 1))
    if len(items) > MOST_STEPS:
        raise UsageError(f"A pattern's list may have at most {MOST_STEPS} steps")
    nodes = [node_of(item, depth + 1, rest) for item in items]
    if depth and isinstance(source, tuple):
        return cycles.layers(nodes, same_seed=False)
    return cycles.sequence([(node, ONE) for node in nodes])


def argument(source: Patterned, check: Check) -> Node:
    """An argument as a node of what `check` makes of its values."""
    if isinstance(source, str):
        node = notation.parse(source, check)
    elif isinstance(source, BasePattern | Iterable):
        node = node_of(source, rest=cycles.steady(0))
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
    return joins.inner(settings, building, max(built, key=lambda x: x.density, default=REST))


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
