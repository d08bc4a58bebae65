"""Logging in to a server, and finding the part of it that is ours."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from ...engine import wire
from ...engine.connection import SUPERNOVA_DATAGRAM, Connection
from ...engine.options import BLOCK_FRAMES, ServerOptions
from ...errors import ServerError, warn
from ...graph import ug
from ...graph.controls import Control
from ..core.allocators import Share

# sclang gives each of 32 clients this many node ids, and keeps the first thousand back.
_NODES_A_CLIENT = 1 << 26
_LIKELY_LOGINS = 16
_CLIENTS_WITH_NODES = 32
_NODES_A_GUEST = 1 << 18
_FEWEST_CONTROL_BUSES = 12
_SUPERNOVA_PARTS = 4
_SIZES = ("NumBuffers", "NumAudioBuses", "NumInputBuses", "NumOutputBuses", "BlockSize")
_REPORT, _REPORTS_A_SECOND, _MOST_WAITS = "/sctk/sizes", 100, 50
_LEAVING = wire.element("/notify", 0)


@dataclass(frozen=True)
class Login:
    share: Share
    is_notified: bool
    sample_rate: float
    block_frames: int
    inputs: int
    outputs: int
    # Whether no other client uses its share.
    has_own_share: bool
    is_supernova: bool


def log_in(connection: Connection, options: ServerOptions | None) -> Login:
    """`options` are those of a server that we started. A joined one is asked for its sizes."""
    status = connection.query(
        wire.element("/status"), lambda reply: reply.address == "/status.reply"
    )
    granted = _register(connection, is_ours=options is not None)
    # supernova has no fixed number of logins.
    if is_supernova := len(granted) == 1 and _program(connection) == "supernova":
        connection.largest = SUPERNOVA_DATAGRAM
        if not options:
            return _share_supernova(connection, status[7])
        granted.append(options.logins)
    client, logins = granted[:2] if options and granted else _kept_login(connection, granted)

    def part(numbers: range, login: int | None = client) -> range:
        if login is None:
            return numbers[len(numbers) // 2 :]
        size = len(numbers) // logins
        return numbers[login * size : (login + 1) * size]

    nodes = _node_ids(client)
    if options:
        control_buses = options.control_buses
        sizes = [options.buffers, options.audio_buses, options.inputs, options.outputs]
        sizes.append(BLOCK_FRAMES)
    else:
        control_buses = _count_control_buses(connection)
        sizes = _ask_sizes(connection, nodes[-1], part(range(control_buses)))
    buffers, audio_buses, inputs, outputs, block_frames = sizes
    wholes = (range(inputs + outputs, audio_buses), range(control_buses), range(buffers))

    def share_of(login: int | None) -> Share:
        audio, control, own_buffers = (part(whole, login) for whole in wholes)
        return Share(nodes[:-1], audio, control, own_buffers, from_top=client is None)

    spare = () if options or client is None else _spare_logins(client, logins)
    share = replace(share_of(client), spare=tuple(map(share_of, spare)))
    is_known = client is not None
    return Login(share, is_known, status[7], block_frames, inputs, outputs, is_known, is_supernova)


def _spare_logins(client: int, logins: int) -> list[int]:
    """Logins whose shares we may borrow: few of 64 are used. Four clients get different ones."""
    lot = range(_LIKELY_LOGINS + client % 4, logins, 4)
    return [login for login in reversed(lot) if login != client]


def _notify(connection: Connection, flag: int) -> list[Any]:
    replies = connection.ask(
        [wire.element("/notify", flag)], lambda reply: reply.values[:1] == ["/notify"]
    )
    return replies[0].values[1:] if replies and replies[0].address == "/done" else []


def _register(connection: Connection, is_ours: bool) -> list[Any]:
    """What the server grants: our client number and the number of logins, or nothing."""
    if not is_ours:
        connection.leave_farewell(_LEAVING)
    return _notify(connection, 1)


def _program(connection: Connection) -> Any:
    question = wire.element("/version")
    return connection.query(question, lambda reply: reply.address == "/version.reply")[0]


def _kept_login(connection: Connection, granted: list[Any]) -> tuple[int | None, int]:
    """Our client number and the number of logins on a joined scsynth. A guest has no number."""
    if len(granted) >= 2 and granted[1] > 1:
        return granted[0], granted[1]
    if granted:  # the only login is sclang's, even if it has not asked yet
        _notify(connection, 0)
    connection.take_back_farewell(_LEAVING)
    warn(
        f"The server at {connection.name} has no login to spare, so this session gets no "
        "notifications, and takes nodes, buses and buffers from the top of their ranges. "
        "To share it safely, boot it with more logins (in sclang: s.options.maxLogins = 4)",
        stacklevel=5,
    )
    return None, 1


def _share_supernova(connection: Connection, sample_rate: float) -> Login:
    """Its client numbers shift as clients leave, and so say nothing of what is free.

    So each session takes a part of the upper half of every range, and marks that as taken on its
    last control bus.
    """
    nodes = _node_ids(None)
    *sizes, control_buses = _hear_sizes(connection, nodes[-1])
    buffers, audio_buses, inputs, outputs, block_frames = sizes
    wholes = (range(inputs + outputs, audio_buses), range(control_buses), range(buffers))

    def part(numbers: range, index: int) -> range:
        size = len(numbers) // 2 // _SUPERNOVA_PARTS
        return numbers[len(numbers) - (index + 1) * size :][:size]

    if len(part(wholes[1], 0)) <= _FEWEST_CONTROL_BUSES:
        raise ServerError(f"The server at {connection.name} has too few control buses to share")
    marks = [part(wholes[1], index)[-1] for index in range(_SUPERNOVA_PARTS)]
    values = connection.query(
        wire.element("/c_get", *marks),
        lambda reply: reply.address == "/c_set" and reply.values[::2] == marks,
    )[1::2]
    if 0 not in values:
        raise ServerError(
            f"The supernova at {connection.name} has {_SUPERNOVA_PARTS} sessions already, which "
            "is the most that can share it"
        )
    index = values.index(0)
    connection.leave_farewell(wire.element("/c_set", marks[index], 0.0))
    connection.send([wire.element("/c_set", marks[index], 1.0)])
    audio, control, own_buffers = (part(whole, index) for whole in wholes)
    share = Share(nodes[:-1], audio, control[:-1], own_buffers, from_top=True)
    return Login(
        share,
        True,
        sample_rate,
        block_frames,
        inputs,
        outputs,
        has_own_share=False,
        is_supernova=True,
    )


def _node_ids(client: int | None) -> range:
    if client is not None and client < _CLIENTS_WITH_NODES - 1:
        return range(client * _NODES_A_CLIENT + 1000, (client + 1) * _NODES_A_CLIENT)
    if client == _CLIENTS_WITH_NODES - 1:
        return range(client * _NODES_A_CLIENT + 1000, client * _NODES_A_CLIENT + _NODES_A_GUEST)
    # Guests cannot agree among themselves, so each draws a stretch of the last client's ids.
    stop = (1 << 31) - secrets.randbelow(_NODES_A_CLIENT // _NODES_A_GUEST - 1) * _NODES_A_GUEST
    return range(stop - _NODES_A_GUEST, stop)


def _count_control_buses(connection: Connection) -> int:
    """Search for the last bus that can be read, since no command tells how many there are."""
    exists, beyond = 0, 1 << 24
    while beyond - exists > 1:
        step = max((beyond - exists) // 64, 1)
        tries = range(exists + step, beyond, step)
        answers = connection.ask(
            [wire.quietly(wire.element("/c_get", index)) for index in tries],
            lambda reply: reply.address == "/c_set",
        )
        exists = max([exists, *(reply.values[0] for reply in answers)])
        beyond = min(beyond, exists + step)
    return beyond


def _ask_sizes(connection: Connection, node: int, control_buses: range) -> list[int]:
    """Have a synth report the `_SIZES`, on buses, since a guest hears no replies."""
    if len(control_buses) < _FEWEST_CONTROL_BUSES:
        raise ServerError(f"The server at {connection.name} has too few control buses to share")
    first, count = control_buses[-len(_SIZES)], len(_SIZES)

    def body(_: object) -> None:
        ug.Out.kr(first, [getattr(ug, name).ir() for name in _SIZES])

    with _loaded(connection, node, body, wire.element("/c_fill", first, count, 0.0)) as start:
        connection.send([start])
        connection.sync()
        values = connection.query(
            wire.element("/c_getn", first, count), lambda reply: reply.address == "/c_setn"
        )
    if not all(values[2:4]):
        raise ServerError(f"The server at {connection.name} cannot start a synth; see its log")
    return [int(value) for value in values[2:]]


def _hear_sizes(connection: Connection, node: int) -> list[int]:
    """The `_SIZES`, then the control buses: supernova lets any bus be read, even if it has none."""

    def body(_: object) -> None:
        sizes = [getattr(ug, name).ir() for name in (*_SIZES, "NumControlBuses")]
        ug.SendReply.kr(ug.Impulse.kr(_REPORTS_A_SECOND), _REPORT, sizes)

    with _loaded(connection, node, body, b"") as start:
        for tries in range(_MOST_WAITS):
            if replies := connection.ask(
                [] if tries else [start],
                lambda reply: reply.address == _REPORT and reply.values[0] == node,
            ):
                return [int(value) for value in replies[0].values[2:]]
    raise ServerError(f"The server at {connection.name} cannot start a synth; see its log")


@contextmanager
def _loaded(
    connection: Connection, node: int, body: Callable[[Any], None], clearing: bytes
) -> Iterator[bytes]:
    """Load a graph, and give the command that starts it. Afterwards nothing of it is left."""
    from ...graph.builder import build

    name = f"sctk_sizes~{node}"
    graph = build(name, {"unused": Control(0)}, body)
    freeing = wire.element("/n_free", node) + wire.element("/d_free", name) + clearing
    connection.leave_farewell(freeing)
    connection.send([wire.element("/d_recv", graph.to_bytes())])
    connection.sync()
    yield wire.element("/s_new", name, node, wire.HEAD, 0)
    connection.send([wire.quietly(freeing)])
    connection.take_back_farewell(freeing)
