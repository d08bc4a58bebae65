"""Which back ends work, and what ports they have."""

import os
from queue import SimpleQueue
from typing import Any, NamedTuple

from ..errors import DeviceError
from ..mapping.workers.pipes import start_partner, to_parent
from .backends import OWN_CLIENT, clients, none_works


class Ports(NamedTuple):
    inputs: list[str]
    outputs: list[str]
    backends: list[str]


def ports() -> Ports:
    """The names of the MIDI `.inputs` and `.outputs`, and of the `.backends` that work."""
    partner, found = start_partner(__name__, (), lambda _: None)
    partner.close()
    return Ports(*found)


def _survey() -> Ports:
    names = []
    for is_input in (True, False):
        working, problems = clients(is_input)
        if not working:
            raise none_works(problems)
        names.append(
            [name for each in working for name in each.names() if not OWN_CLIENT.match(name)]
        )
        for each in working:
            each.close()
    return Ports(names[0], names[1], [each.backend for each in working])


def main() -> None:
    queue: SimpleQueue[Any] = SimpleQueue()
    pipes = to_parent(queue.put)
    try:
        pipes.send(_survey())
    except DeviceError as error:
        pipes.send(error)
    pipes.close()
    os._exit(0)
