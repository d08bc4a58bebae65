"""`sctk bridge` and `sctk midi`."""

import signal
import sys
import time
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import typer

from ..errors import MappingFileError
from ..runtime.handles import impl
from ..session import active, boot, connect
from ..session.offline.session import OfflineSession
from .reporting import printable

if TYPE_CHECKING:
    from ..mapping import Controller
    from ..mapping.files.loading import Document
    from ..mapping.ports.inputs import InputPort


def run_bridge(
    path: Path, server: tuple[str, int] | None, device: str | None, wait: bool, check: bool
) -> None:
    from ..mapping.files.loading import load, read

    document = read(path)
    # Tried in a session that is never rendered, so that a mistake needs no device and no server.
    with closing(OfflineSession(48_000)) as trial, active.rendering_in(trial):
        load(tried := impl(_controller(document, device, wait)), document, {})
    if check:
        return _show_mappings(tried)
    with (
        _controller(document, device, wait) as controller,
        connect(*server) if server else boot() as session,
    ):
        load(port := impl(controller), document, {})
        _show_mappings(port)
        typer.echo(f"Playing from {controller.name}. Ctrl-C stops.")
        _until_interrupted(lambda: not port.is_closed)
        if port.is_closed or session.has_ended:
            raise typer.Exit(1)


def _show_mappings(port: "InputPort") -> None:
    typer.echo(printable("\n".join(binding.describe() for binding in port.bindings)))


def _controller(document: "Document", device: str | None, wait: bool) -> "Controller[InputPort]":
    from .. import midi, osc

    top = document.top
    if "osc_port" not in top and "osc_host" not in top:
        return midi.open(device or top.get("device"), wait=wait)
    port = top.get("osc_port")
    if "device" in top or not isinstance(port, int) or port not in range(1 << 16):
        raise MappingFileError(f"{document.path}: give either a device, or an osc_port up to 65535")
    return osc.listen(port, top.get("osc_host", "127.0.0.1"))


def watch(name: str | None, shows_clock: bool) -> None:
    from .. import midi

    names = [name]
    if name is None:
        found = midi.ports()
        typer.echo(f"Back ends: {', '.join(found.backends)}")
        for title, ports in (("Inputs", found.inputs), ("Outputs", found.outputs)):
            typer.echo("\n  ".join([f"{title}:" + " none" * (not ports), *ports]))
        names = list(found.inputs) if sys.stdout.isatty() else []
    with ExitStack() as stack:
        for each in names:
            controller = stack.enter_context(midi.open(each))
            controller.on("any", partial(_show, controller, len(names) > 1, shows_clock))
            typer.echo(f"Listening to {controller.name}. Ctrl-C stops.")
        _until_interrupted(lambda: bool(names))


def _show(controller: Any, shows_port: bool, shows_clock: bool, message: Any) -> None:
    import mido

    if message.type == "clock" and not shows_clock:
        return
    names = mido.messages.specs.SPEC_BY_TYPE[message.type]["value_names"]
    values = {name: getattr(message, name) for name in names}
    if "channel" in values:
        values["channel"] += 1
    kind = "knob" if "control" in values else "pad"
    profile = impl(controller).sources.profile
    name = profile.name(kind, values.get("control", values.get("note"))) if profile else None
    words = [message.type, *(f"{key}={value}" for key, value in values.items())]
    port = f"{controller.name}: " * shows_port
    typer.echo(port + " ".join(words) + (f"  ({name})" if name else ""))


def _until_interrupted(goes_on: Callable[[], bool]) -> None:
    """That is how these commands are meant to end, so it is no failure."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        while goes_on():
            time.sleep(0.1)
