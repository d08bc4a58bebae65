"""Getting SynthDefs and samples onto a live server, and knowing that they arrived."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...audio.frames import Samples
from ...audio.writing import write_for_server
from ...engine import wire
from ...engine.connection import BUNDLE_BYTES, LARGEST_DATAGRAM, Reply
from ...errors import ServerError, SynthDefError
from ...graph.scsyndef import Graph, lone_ugen
from ..core.allocators import Lease

if TYPE_CHECKING:
    from .session import LiveSession

_VALUES_IN_A_MESSAGE = BUNDLE_BYTES // 5 - 20


def install(session: "LiveSession", graph: Graph, name: str, body: bytes | None) -> None:
    # Another client's SynthDef may have the name, and would pass the check in place of ours.
    is_shared = name == graph.name and not session.owns_server
    trial = session.synthdefs.made_up_name(name) if is_shared else name
    if not _loads(session, graph.to_bytes(trial, body), trial):
        raise SynthDefError(f"The server cannot load {graph.name}: {_why_not(session, graph)}")
    if is_shared:
        session.set_up(wire.element("/d_free", trial))
        _send_synthdef(session, graph.to_bytes(name, body), name)


def load_again(session: "LiveSession") -> None:
    """All that the session's last server held, onto its new one."""
    with session.inventory.lock:
        for name, data in session.inventory.synthdefs.items():
            _send_synthdef(session, data, name, waits=False)
        buffers = session.inventory.buffers
        session.connection.send(
            wire.element("/b_allocRead", number, str(path)) for number, (path, _) in buffers.items()
        )
        session.connection.sync()
        session.connection.send(
            patch for each in buffers.values() for patch in each.patches.values()
        )


def _send_synthdef(session: "LiveSession", data: bytes, name: str, waits: bool = True) -> None:
    connection = session.connection
    if len(data) < LARGEST_DATAGRAM - 100:
        connection.send([wire.element("/d_recv", data)])
        if waits:
            connection.sync()
    elif connection.is_local:
        with _temporary(session, ".scsyndef") as path:
            path.write_bytes(data)
            connection.ask([wire.element("/d_load", str(path))], _failure_of("/d_load"))
    else:
        raise SynthDefError(
            f"{name} is {len(data):,} bytes, and a server on another machine can be sent "
            f"{LARGEST_DATAGRAM:,} at most. Copy its .scsyndef file there and load it with /d_load"
        )


def _loads(session: "LiveSession", data: bytes, name: str) -> bool:
    """The server says "done" even when it fails, so make a synth, and free it before it runs."""
    _send_synthdef(session, data, name)
    node = session.node_ids.take()
    trial = wire.element("/s_new", name, node, wire.HEAD, 0)
    question = wire.element("/s_get", node) + wire.element("/n_free", node)
    return any(
        session.connection.ask(
            [wire.quietly(trial + question)],
            lambda reply: reply.address == "/n_set" and reply.values[0] == node,
        )
        for _ in range(2)  # the answer may be crowded out
    )


def _why_not(session: "LiveSession", graph: Graph) -> str:
    from ...ugens.catalogue import NAMES

    missing = []
    for ugen in set(graph.ugen_names) - {*NAMES, "BinaryOpUGen", "UnaryOpUGen", "Control"}:
        name = session.synthdefs.made_up_name("sctk_probe")
        if _loads(session, lone_ugen(name, ugen), name):
            session.set_up(wire.element("/d_free", name))
        else:
            missing.append(ugen)
    if missing:
        return (
            f"it needs a plugin that is not installed, for {', '.join(sorted(missing))}. "
            "sc3-plugins has most, and the bundled engine includes those"
        )
    said = [line for line in session.server.log if "exception" in line] if session.server else []
    return (
        said[-1]
        if said
        else ("it may be out of wire buffers, nodes or memory (-w, -n, -m); its log says which")
    )


def store(session: "LiveSession", samples: Samples, sample_rate: int) -> Path:
    """The file stays for as long as its buffer, for a new server or a take."""
    path = session.scratch.new_file(".wav")
    try:
        write_for_server(samples, sample_rate, path)
    except OSError as error:
        raise ServerError(f"Cannot write to {path.parent}: {error.strerror}") from None
    return path


def load_buffer(
    session: "LiveSession", path: Path, samples: Samples, sample_rate: int, may_resample: bool
) -> Lease:
    buffer = empty_buffer(session)
    if session.connection.is_local:
        command = wire.element("/b_allocRead", buffer.number, str(path))
        session.connection.ask([command], _failure_of("/b_allocRead"))
        if _shape(session, buffer.number) == samples.shape:
            return buffer
    # It cannot see our files. And a buffer that it makes has the server's rate, not the sound's.
    if may_resample and sample_rate != session.sample_rate:
        import soxr

        samples = soxr.resample(np.ascontiguousarray(samples), sample_rate, session.sample_rate)
    command = wire.element("/b_alloc", buffer.number, *samples.shape)
    session.connection.ask([command], _failure_of("/b_alloc"))
    if _shape(session, buffer.number) != samples.shape:
        raise ServerError(f"The server has no memory for a buffer of {len(samples):,} frames")
    flat = samples.ravel()
    session.connection.send(
        wire.set_samples(buffer.number, start, flat[start : start + _VALUES_IN_A_MESSAGE])
        for start in range(0, len(flat), _VALUES_IN_A_MESSAGE)
    )
    session.connection.sync()
    return buffer


def empty_buffer(session: "LiveSession") -> Lease:
    """Outside a share of its own, it passes over the buffers that others have filled."""
    buffers = session.buffers
    while True:
        number = buffers.next_free()
        if (session.is_notified and number in buffers.numbers) or not _shape(session, number)[0]:
            break
        buffers.disown(number)
    return session.lease(session.buffers)


def _shape(session: "LiveSession", number: int) -> tuple[int, ...]:
    values = session.connection.query(
        wire.element("/b_query", number),
        lambda reply: reply.address == "/b_info" and reply.values[0] == number,
    )
    return tuple(values[1:3])


def _failure_of(command: str) -> Callable[[Reply], bool]:
    return lambda reply: reply.address == "/fail" and reply.values[0] == command


@contextmanager
def _temporary(session: "LiveSession", extension: str) -> Iterator[Path]:
    path = session.scratch.new_file(extension)
    try:
        yield path
    except OSError as error:
        raise ServerError(f"Cannot write to {path.parent}: {error.strerror}") from None
    finally:
        with suppress(OSError):
            path.unlink()
