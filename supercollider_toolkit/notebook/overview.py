"""Describing what is playing, for `%playing`."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from ..ableton_link.membership import membership_of
from ..errors import ServerError
from ..graph.controls import HIDDEN
from ..runtime.handles import impl
from ..session import Fx, Loop, Synth, active, loops
from ..session.live.session import LiveSession
from ..session.nodes.effect_synths import EffectCopy, EffectSynth
from ..session.nodes.synth import SynthNode
from ..session.sounds.modulators import ModulatorImpl


def overview(variables: Mapping[str, Any]) -> str:
    """List the loops, synths and effects, with the variables that hold them. It boots nothing."""
    session = active.existing()
    if not isinstance(session, LiveSession):
        return "No server is running."
    server = _server(session)  # first, as it waits for the calls that were just made
    names = _names_of_synths(variables)
    with session.lock:
        beat = max(0, session.timeline.beat_before(0))
        heading = (
            f"{session.timeline.bpm_at(beat):.5g} bpm, bar {int(session.meter.bar_at(beat))} "
            f"({session.meter.length_at(beat):g} beats long), beat {beat:.1f}"
        )
        held = [synth for synth in session.tree.top.voices() if _is_held(synth)]
        effects = [
            synth
            for synth in session.tree.top.synths()
            if isinstance(synth, EffectSynth) and synth.owner.strip is not synth.owner
        ]
        playing = loops()
        sections = {
            "Loops": [_loop(loop, playing) for loop in playing.values()],
            "Synths": [_synth(synth, names, session) for synth in held],
            "Effects": [_synth(synth, names, session) for synth in effects],
        }
    lines = [heading]
    for title, rows in sections.items():
        if rows:
            counted = Counter(sorted(rows)).items()
            lines += [title, *(f"  {row}" + f"  x{count}" * (count > 1) for row, count in counted)]
    if len(lines) == 1:
        lines.append("Nothing is playing.")
    if (membership := membership_of(session)) and membership.is_on:
        lines.append(f"Link: {membership.describe()}")
    if recording := session.recording:
        lines.append(f"Recording {recording.path}, {recording.seconds:.1f} s so far")
    return "\n".join([*lines, server])


def _names_of_synths(variables: Mapping[str, Any]) -> dict[SynthNode, str]:
    names: dict[SynthNode, str] = {}
    for name, value in list(variables.items()):
        if isinstance(value, Synth) and not name.startswith("_"):
            names.setdefault(impl(value), name)
        elif isinstance(value, Fx) and not name.startswith("_"):
            names |= {insert.synth: name for insert in impl(value).inserts}
    return names


def _is_held(synth: SynthNode) -> bool:
    """Whether to list it. A loop's notes come and go, and the loop stands for them."""
    if synth.desc.name.startswith(HIDDEN) or isinstance(synth, EffectCopy):
        return False
    return synth.is_held() and not (synth.iteration and synth.dur is not None)


def _loop(loop: Loop, playing: Mapping[str, Loop]) -> str:
    is_shut_out = not (loop.is_solo or loop.is_muted) and any(x.is_solo for x in playing.values())
    return (
        repr(loop).removeprefix("<Loop ").removesuffix(">") + ", silenced by a solo" * is_shut_out
    )


def _synth(synth: SynthNode, names: Mapping[SynthNode, str], session: LiveSession) -> str:
    settings = [
        f"{name}={_value(synth, name, session.clock())}"
        for name in synth.desc.controls
        if name in synth.values or name in synth.ramps
    ]
    text = f"{synth.desc.name}({', '.join(settings)})"
    if synth in names:
        text = f"{names[synth]} = {text}"
    insert = synth.owner if isinstance(synth, EffectSynth) else synth.insert
    for loop in session.scheduler.loops.values():
        if insert and insert.strip in loop.strips():
            text += f", in {loop.name}"
    is_idle = isinstance(synth, EffectSynth) and synth.owner.is_closed
    return text + ", dying away" if is_idle and insert and not insert.inner.voices() else text


def _value(synth: SynthNode, name: str, time: float) -> str:
    if ramp := synth.ramps.get(name):
        return f"{ramp.value_at(time):.5g} -> {ramp.target:.5g}"
    value, held = synth.values[name], synth.held.get(name)
    if name == synth.desc.definition.sample_input and isinstance(held, tuple):
        return repr(held[0])
    if isinstance(value, float):
        return f"{value:.5g}"
    if type(value) is tuple:
        return f"[{', '.join(f'{each:.5g}' for each in value)}]"
    return repr(held) if isinstance(held, ModulatorImpl) else "<a bus>"


def _server(session: LiveSession) -> str:
    where = f"Server on {session.access.connection.name}"
    if not session.access.is_up:
        return f"{where}: it is down"
    try:
        status = session.status()
    except ServerError as error:
        return f"{where}: {error}"
    late = "" if status.late is None else f", {status.late} late"
    return f"{where}: {status.cpu:.1f} % load, {status.synths} synths{late}"
