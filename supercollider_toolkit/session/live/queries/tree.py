"""Asking a server for its nodes, of which one datagram holds only so many."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

from ....engine import wire
from ....engine.connection import LARGEST_DATAGRAM, Connection
from ....graph.controls import HIDDEN
from ...core.node_info import NodeInfo
from ...nodes.synth import SynthNode

_BATCH = 100
_NO_NODE = -1
_MOST_STEPS = 65_536
_NODE_BYTES, _CONTROL_BYTES, _LIKELY_CONTROLS = 48, 32, 24


class TreeQuery:
    """`ours` are the session's nodes, whose names are known. `home` is a node in the root group."""

    def __init__(self, connection: Connection, ours: Mapping[int, object], home: int) -> None:
        self._connection, self._home = connection, home
        # Whether the whole tree may be asked for at once, without its controls and with them.
        self._may_fit = (True, True)
        self._ids = list(ours)
        self._synths = {n: each for n, each in ours.items() if isinstance(each, SynthNode)}
        # The answers to /n_query: parent, previous, next, is a group, head, tail.
        self._places: dict[int, list[Any]] = {}

    def ask_only_what_fits(self, synths: int) -> None:
        """For supernova, which frees a reply that it cannot send in the wrong thread."""
        outline = _NODE_BYTES * (synths + len(self._ids) - len(self._synths))
        controls = sum(len(each.graph.defaults) for each in self._synths.values())
        controls += _LIKELY_CONTROLS * max(synths - len(self._synths), 0)
        sizes = (outline, outline + _CONTROL_BYTES * controls)
        self._may_fit = (sizes[0] < LARGEST_DATAGRAM, sizes[1] < LARGEST_DATAGRAM)

    def group(self, number: int) -> NodeInfo:
        if whole := self._at_once(number, with_controls=True):
            return whole
        outline = self._at_once(number, with_controls=False)
        children = list(outline.children if outline else self._walk(number))
        values = self._controls([each.id for each in children if each.id in self._synths])
        return NodeInfo(
            number,
            children=tuple(
                self.group(each.id)
                if each.is_group
                else NodeInfo(each.id, each.name, values.get(each.id, {}))
                for each in children
            ),
        )

    def _at_once(self, number: int, with_controls: bool) -> NodeInfo | None:
        if not self._may_fit[with_controls]:
            return None
        replies = self._connection.ask(
            [wire.quietly(wire.element("/g_queryTree", number, int(with_controls)))],
            lambda reply: (
                reply.address == "/g_queryTree.reply"
                and reply.values[:2] == [with_controls, number]
            ),
        )
        return self._read(iter(replies[0].values[1:]), with_controls) if replies else None

    def _read(self, values: Iterator[Any], with_controls: bool) -> NodeInfo:
        number, count = next(values), next(values)
        if count >= 0:
            children = tuple(self._read(values, with_controls) for _ in range(count))
            return NodeInfo(number, children=children)
        name = self._name(number, next(values))
        pairs = [(next(values), next(values)) for _ in range(next(values) if with_controls else 0)]
        return NodeInfo(number, name, _named(pairs))

    def _name(self, number: int, on_the_server: str) -> str:
        return self._synths[number].desc.name if number in self._synths else on_the_server

    def _walk(self, group: int) -> Iterator[NodeInfo]:
        """A group's nodes, each of which names the next. Ours are asked for ahead, many at once."""
        if not self._places:
            self._places = self._ask_each("/n_query", "/n_info", [(each,) for each in self._ids])
        number, seen = self._head(group), {_NO_NODE}
        while number not in seen:
            seen.add(number)
            if place := self._place(number):
                yield NodeInfo(number, None if place[3] else self._name(number, "?"))
                number = place[2]
            else:  # it has just ended
                after = (n for n, each in self._places.items() if each[:2] == [group, number])
                number = next(after, _NO_NODE)

    def _head(self, group: int) -> int:
        if group:
            place = self._place(group)
            return place[4] if place else _NO_NODE
        number = self._home  # since supernova crashes if it is asked for the root's place
        for _ in range(_MOST_STEPS):
            if not (place := self._place(number)) or place[1] == _NO_NODE:
                break
            number = place[1]
        return number

    def _place(self, number: int) -> list[Any] | None:
        if number not in self._places:
            self._places |= self._ask_each("/n_query", "/n_info", [(number,)])
        return self._places.get(number)

    def _controls(self, numbers: list[int]) -> dict[int, dict[str, Any]]:
        graphs = {number: self._synths[number].graph for number in numbers}
        questions = [(number, 0, len(graph.defaults)) for number, graph in graphs.items()]
        found = {}
        for number, values in self._ask_each("/s_getn", "/n_setn", questions).items():
            names = {index: name for name, index in graphs[number].indices.items()}
            found[number] = _named([(names.get(at, at), v) for at, v in enumerate(values[2:])])
        return found

    def _ask_each(
        self, address: str, answer: str, questions: Iterable[tuple[int, ...]]
    ) -> dict[int, list[Any]]:
        found, remaining = {}, iter(questions)
        while batch := list(islice(remaining, _BATCH)):
            nodes = {question[0] for question in batch}
            for reply in self._connection.ask(
                [wire.quietly(wire.element(address, *question)) for question in batch],
                lambda reply: reply.address == answer,
            ):
                if reply.values[0] in nodes:
                    found[reply.values[0]] = reply.values[1:]
        return found


def _named(pairs: list[tuple[str | int, Any]]) -> dict[str, Any]:
    """Controls by name, without the toolkit's own. Only an array's first value has a name."""
    arrays: dict[str, list[Any]] = {}
    for key, value in pairs:
        if isinstance(key, str) or not arrays:
            values = arrays[str(key)] = []
        values.append(value)
    return {
        name: values[0] if len(values) == 1 else values
        for name, values in arrays.items()
        if not name.startswith(HIDDEN)
    }
