"""Sending any command, and picking its answer out of all that the server sends."""

from typing import Any

from ....engine import wire
from ....engine.connection import Connection, Reply
from ....errors import ServerError, UsageError

# For each query, the address of its answer, and how many of its arguments that begins with.
QUERIES = {
    "/status": ("/status.reply", 0),
    "/version": ("/version.reply", 0),
    "/rtMemoryStatus": ("/rtMemoryStatus.reply", 0),
    "/g_queryTree": ("/g_queryTree.reply", 0),
    "/n_query": ("/n_info", 1),
    "/s_get": ("/n_set", 2),
    "/s_getn": ("/n_setn", 2),
    "/c_get": ("/c_set", 1),
    "/c_getn": ("/c_setn", 2),
    "/b_query": ("/b_info", 1),
    "/b_get": ("/b_set", 2),
    "/b_getn": ("/b_setn", 2),
}
# A flood of other replies can crowd an answer out, and a query does no harm twice.
_TRIES = 3
_INSTEAD = {"/quit": "Call sc.quit()", "/notify": "The session keeps its own login"}


def check_askable(element: bytes, is_supernova: bool) -> None:
    address, arguments = wire.parse(element[4:])
    if is_supernova and address == "/n_query" and 0 in arguments:
        raise UsageError("/n_query for the root group crashes supernova. Use sc.tree()")
    if address in _INSTEAD:
        raise UsageError(f"{address} cannot be asked. {_INSTEAD[address]}")


def answer(connection: Connection, element: bytes) -> tuple[Any, ...]:
    """Send a command, and return its reply. Raises if it fails, or has none."""
    address, arguments = wire.parse(element[4:])
    if address == "/sync":  # whose numbers are the connection's own
        connection.sync()
        return ("/synced", *(arguments[:1] or [0]))
    expected, echoed = QUERIES.get(address, ("/done", 0))

    def is_wanted(reply: Reply) -> bool:
        if reply.address in ("/fail", "/done"):
            return reply.values[:1] == [address]
        if reply.address == "/g_queryTree.reply" and reply.values[1:2] != arguments[:1]:
            return False
        count = min(echoed, len(arguments))
        return reply.address == expected and reply.values[:count] == arguments[:count]

    for _ in range(_TRIES if address in QUERIES else 1):
        for reply in connection.ask([element], is_wanted):
            if reply.address == "/fail":
                reason = str(reply.values[1]).strip() if len(reply.values) > 1 else "no reason"
                raise ServerError(f"The server refused {address}: {reason}")
            return (reply.address, *reply.values)
    if address in QUERIES:
        raise ServerError(
            f"The server does not answer {address}. What it asks about is not there, or the "
            "answer is too large for UDP"
        )
    raise ServerError(
        f"{address} was sent, and the server has no reply to it. For such a command, use send"
    )
