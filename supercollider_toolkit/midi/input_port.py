"""The implementation of a MIDI controller: it feeds handlers, recorders and a clock follower."""

from collections.abc import Callable
from pathlib import Path

from ..mapping.ports.inputs import InputPort
from ..session import active
from ..session.base import BaseSession
from ..session.core.script_run import ScriptRun, script_run
from .clock_follower import ClockFollower
from .discovery import ports
from .hotplug import MidiInlet, best_match
from .messages import ANY, for_handlers
from .profile import Profile, profile_for
from .recording import MidiRecorder
from .routing import MidiRouter
from .sources import MidiSources


class MidiInputPort(InputPort):
    sources: MidiSources

    def __init__(
        self, name: str | None, is_virtual: bool, waits: bool, profile: Profile | None
    ) -> None:
        self.wanted = name
        self.is_virtual = is_virtual
        self.follower: ClockFollower | None = None
        # Each is given every message with its time, and must be quick.
        self.listeners: list[Callable[[bytes, float], None]] = []
        self._follows_for: ScriptRun | None = None
        self._recorders: list[MidiRecorder] = []
        super().__init__(name or "the MIDI input", MidiInlet(name, is_virtual, waits), MidiRouter)
        self.sources = MidiSources(self.name, name, profile or profile_for(self.name))

    def follow_clock(self, on: bool, transport: bool, delay: float) -> None:
        self._follows_for = script_run.get()
        if not on:
            self.follower = None
        elif self.follower:
            self.follower.configure(transport, delay)
        else:
            self.follower = ClockFollower(self.join(), transport, delay)

    def record(self, path: Path) -> MidiRecorder:
        session = self.session
        for each in self._recorders if script_run.get() else ():
            if each.is_running and each.path == path:
                return each
        made = MidiRecorder(path, session.timeline.bpm_at(session.moment()) if session else 120)
        if not active.rendering():
            made.start()
            self._recorders = [each for each in self._recorders if each.is_running] + [made]
        return made

    def close(self) -> None:
        super().close()
        for recorder in self._recorders:
            recorder.stop()

    def hear(self, message: bytes, at: float) -> None:
        if follower := self.follower:
            follower.hear(message, at)
        for recorder in self._recorders:
            recorder.hear(message, at)
        for listener in self.listeners:
            listener(message, at)
        if self.handlers and (parsed := for_handlers(message)):
            for kind, handler, event_loop in self.handlers:
                if kind in (parsed.type, ANY):
                    self.bridge.runner.call(handler, parsed.copy(), event_loop=event_loop)

    def new_inlet(self) -> MidiInlet:
        return MidiInlet(self.wanted, self.is_virtual, waits=True)

    def keeps_alive(self, session: BaseSession | None) -> bool:
        is_heard = bool(self.follower or self.listeners)
        return super().keeps_alive(session) or (is_heard and self.is_for(session))

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        super().undo_earlier_runs(current)
        if self._follows_for not in (None, current):
            self.follower = None


def already_open(name: str | None, is_virtual: bool) -> MidiInputPort | None:
    rendering = active.rendering()
    known = [
        each
        for each in list(rendering.attachments if rendering else active.controllers)
        if isinstance(each, MidiInputPort)
        and each.is_virtual == is_virtual
        and each.is_for(active.existing())
    ]
    if same := next((each for each in known if each.wanted == name), None):
        return same
    # A part of an open port's name can be the whole of another's.
    if known and not (rendering or is_virtual) and (port := best_match(name, ports().inputs)):
        return next((each for each in known if each.bridge.port_name == port), None)
    return next((each for each in known if name and best_match(name, [each.name])), None)
