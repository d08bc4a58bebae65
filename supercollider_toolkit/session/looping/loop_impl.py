"""What is behind a `Loop`: its definitions, its runs and its channel strip's settings."""

from collections.abc import Hashable
from typing import Any, Literal, TypeAlias

from ...errors import ControlError, finite, suggest
from ...graph.system.mixing import STRIP
from ...music.meter import next_multiple, snapped
from ..base import BaseSession
from ..core.allocators import Lease
from ..core.script_run import ScriptRun, script_run
from ..nodes.inserts import Insert
from ..nodes.synthdesc import SynthDesc
from ..sounds.places import current_place
from ..sounds.sidechain import SidechainSource
from ..sounds.values import check_rampable, checked, ctl
from .definition import LoopDefinition
from .iteration import LoopVersion
from .muting import Switch
from .runs import LoopRun
from .scheduler import LoopScheduler

Quant: TypeAlias = float | Literal["bar"]

CHANNEL_STRIP = SynthDesc(STRIP)
MIXER_CONTROLS = ("amp", "pan", "out")


class LoopImpl(SidechainSource):
    # Whether a render with no length may wait for it to stop.
    ends_by_itself = False

    def __init__(self, session: BaseSession, name: str) -> None:
        self.session, self.name = session, name
        self.scheduler = session.part(LoopScheduler)
        self.switches: dict[Switch, bool] = {"mute": False, "solo": False}
        self.mix: dict[str, Any] = {}
        # Which run of a script, if any, last set each control or switch.
        self.set_by: dict[str, ScriptRun | None] = {}
        self.runs: list[LoopRun] = []
        # The counters of `tick`, each as its last count and its next.
        self.ticks: dict[Hashable, tuple[int, int]] = {}
        self.latest: LoopDefinition | None = None
        # What has taken the latest's place, if that failed.
        self.fallback: LoopDefinition | None = None
        # Its handle's attributes, which must last while it plays even if nobody holds that.
        self.attributes: dict[str, Any] = {}
        self._quant: Quant = 1

    @property
    def is_playing(self) -> bool:
        return self._run_at(self.session.moment()) is not None and not self.session.closed

    @property
    def defined_by(self) -> ScriptRun | None:
        return self.latest.context.get(script_run) if self.latest else None

    def strips(self) -> list[Insert]:
        return [strip for run in list(self.runs) for strip in run.strips]

    def side_bus(self) -> Lease | None:
        """The bus before its fader."""
        return strips[-1].side_bus() if (strips := self.strips()) else None

    def first_beat(self, beat: float) -> float:
        """The first beat of its grid from this one on."""
        if isinstance(self._quant, str):
            return self.session.meter.next_bar(beat)
        return next_multiple(beat, self._quant)

    def define(self, definition: LoopDefinition, quant: Quant) -> None:
        """Play a new definition. One that had stopped starts with a fresh mixer and counters."""
        if not self.is_playing:
            self.mix, self.set_by, self.ticks = {}, {}, {}
            for switch in [each for each, is_on in self.switches.items() if is_on]:
                self.switch(switch, False)
        self._quant, self.latest, self.fallback = quant, definition, None
        self._play(definition)

    def start(self) -> None:
        if self.latest and not self.is_playing:
            return self._play(self.fallback or self.latest)
        with self.session.lock:
            if run := self._run_at(beat := snapped(self.session.moment())):
                run.restarts.append(beat)

    def stop(self) -> None:
        session = self.session
        if session.closed:
            return
        with session.lock:
            beat = snapped(session.moment())
            for run in [run for run in self.runs if run.stop_at > beat]:
                run.stop(beat, session.logical_time.iteration())
                session.submit(None, run.release_all)
        self.scheduler.wake()

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        for name in controls.keys() - MIXER_CONTROLS:
            raise ControlError(f"A loop has no control {name!r}. {suggest(name, MIXER_CONTROLS)}")
        values, sources = CHANNEL_STRIP.checker.check(controls)
        if finite("over", over, 0):
            check_rampable(CHANNEL_STRIP, values, sources)
        self.mix |= controls
        self._note_setter(*controls)
        for strip in self.strips():
            ctl(self.session, strip.synth, CHANNEL_STRIP, over, controls)

    def switch(self, switch: Switch, on: bool) -> None:
        self.switches[switch] = bool(on)
        self._note_setter(switch)
        self.scheduler.muting.submit(switch, self, bool(on))

    def undo_earlier_runs(self, current: ScriptRun) -> None:
        """Undo the lines that are gone from a script. What was typed at the prompt stays."""
        for name in [name for name, by in dict(self.set_by).items() if by not in (None, current)]:
            if name in self.switches:
                self.switch("mute" if name == "mute" else "solo", False)
            else:
                self.ctl(0, {name: STRIP.controls[name].default})
                del self.mix[name]

    def run_ended(self, run: LoopRun) -> None:
        self.runs.remove(run)
        if not self.runs and self.scheduler.loops.get(self.name) is self:
            del self.scheduler.loops[self.name]
        self.scheduler.muting.remove(run)

    def __repr__(self) -> str:
        run = self._run_at(self.session.moment()) if not self.session.closed else None
        facts = [f"pass {run.iterations + 1}" if run else "stopped"]
        if run and (length := run.version.length):
            facts.append(f"{length:g} beat{'s' * (length != 1)}")
        if run and (awaited := run.awaited):
            facts.append(f"waiting for {awaited!r}")
        facts += [f"{name}={value!r}" for name, value in self.mix.items()]
        facts += ["muted"] * self.switches["mute"] + ["solo"] * self.switches["solo"]
        return f"<Loop {self.name}, {', '.join(facts)}>"

    def _note_setter(self, *names: str) -> None:
        setter = None if self.session.logical_time.iteration() else script_run.get()
        self.set_by |= dict.fromkeys(names, setter)

    def _run_at(self, beat: float) -> LoopRun | None:
        return next((run for run in reversed(self.runs) if run.stop_at > snapped(beat)), None)

    def _play(self, definition: LoopDefinition) -> None:
        """Start with a definition, or have it take over."""
        session = self.session
        place = current_place(session)
        with session.preparing():
            CHANNEL_STRIP.load(session.resources)
            values, held = checked(session, CHANNEL_STRIP, self.mix)
            stem = session.tree.stems.prepare(self.name)
        with session.lock:
            self.scheduler.loops[self.name] = self  # its last run may have ended meanwhile
            beat = snapped(session.now())
            run = self._run_at(beat)
            strip = run.strips[-1] if run else None
            if not strip or strip.outside is not place.node:
                before, strip = strip, place.new_insert(CHANNEL_STRIP, values, held, self)
                strip.strip = strip
                session.tree.stems.add(strip, self.name, stem)
                if before:
                    session.submit(strip.synth, _carry_ramps, before, strip)
            version = LoopVersion(definition, strip, place.inside(strip), beat)
            if run:
                run.redefine(version)
                self.scheduler.wake()
            else:
                run = LoopRun(self, version, self.first_beat(beat))
                self.runs.append(run)
                self.scheduler.add(run)
            self.scheduler.muting.add(strip, run)


def _carry_ramps(old: Insert, new: Insert) -> None:
    """Have a fade go on in the channel strip that takes over. An action."""
    timeline = new.tree.timeline
    for name, ramp in old.synth.ramps.items():
        if ramp.last_beat > timeline.beat:
            new.synth.set({name: ramp.value_at(timeline.seconds)})
            new.synth.ramp({name: ramp.target}, ramp.last_beat - timeline.beat)
