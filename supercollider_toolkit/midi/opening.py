"""Opening a controller, or finding the one that is open already."""

import os

from ..session import active
from .controllers import MidiController
from .discovery import ports
from .hotplug import best_match, check_port_name
from .profile import profile_named


def open(
    name: str | None = None,
    *,
    profile: str | os.PathLike[str] | None = None,
    virtual: bool = False,
    wait: bool = False,
) -> MidiController:
    """A controller, by any part of its port's name in any case. With no name, the first there is.

    Opening it again returns the same one. `wait` accepts one that is yet to be plugged in, and
    `virtual` makes a port for other programs to send to. In a render, `midi=` stands in for it.
    """
    check_port_name(name)
    own = None if profile is None else profile_named(profile)
    if found := _already_open(name, virtual):
        found._sources.profile = own or found._sources.profile
        return found
    return MidiController(name, virtual, wait, own)


def _already_open(name: str | None, is_virtual: bool) -> MidiController | None:
    rendering = active.rendering()
    known = [
        each
        for each in list(rendering.attachments if rendering else active.listeners)
        if isinstance(each, MidiController)
        and each._is_virtual == is_virtual
        and each._is_for(active.existing())
    ]
    if same := next((each for each in known if each._wanted == name), None):
        return same
    # A part of an open port's name can be the whole of another's.
    if known and not (rendering or is_virtual) and (port := best_match(name, ports().inputs)):
        return next((each for each in known if each._way.port_name == port), None)
    return next((each for each in known if name and best_match(name, [each.name])), None)
