"""Which back ends work, and what ports they have."""

from typing import NamedTuple

from ..errors import DeviceError
from ..mapping.workers.pipes import start_worker, to_parent
from .backends import clients, none_works, port_names


class Ports(NamedTuple):
    inputs: list[str]
    outputs: list[str]
    backends: list[str]


def ports() -> Ports:
    """The names of the MIDI `.inputs` and `.outputs`, and of the `.backends` that work."""
    worker, found = start_worker(__name__, (), lambda _: None)
    worker.close()
    return Ports(*found)


def _survey() -> Ports:
    names = []
    for is_input in (True, False):
        working, problems = clients(is_input)
        if not working:
            raise none_works(problems)
        names.append(port_names(working))
        for each in working:
            each.close()
    return Ports(names[0], names[1], [each.backend for each in working])


def main() -> None:
    with to_parent() as (pipes, _):
        try:
            pipes.send(_survey())
        except DeviceError as error:
            pipes.send(error)
