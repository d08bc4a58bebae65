"""What is playing, as text."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from ..errors import ServerError
from ..graph.controls import HIDDEN
from ..session import Fx, Loop, Modulator, Synth, active, loops
from ..session.live.session import LiveSession
from ..session.nodes.inserts import EffectSynth


def overview(variables: Mapping[str, Any]) -> str:
    """Synths and effects are shown with the variables that hold them. It boots nothing."""
    session = active.existing()
    if not isinstance(session, LiveSession):
        return "No server is running."
    server = _server(session)  # first, as it waits for the calls that were just made
    names = _names_of_synths(variables)
    with session.lock:
        beat = max(0, session.beat_before(0))
        heading = (
            f"{session.tempo.bpm_at(beat):.5g} bpm, bar {int(session.meter.bar_at(beat))} "
            f"({session.meter.length_at(beat):g} beats long), beat {beat:.1f}"
        )
        held = [synth for synth in session.stage.voices() if _is_held(synth)]
        effects = [
            synth
            for synth in session.stage.synths()
            if isinstance(synth, EffectSynth) and synth.unit.strip is not synth.unit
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
    if recording := session.recording:
        lines.append(f"Recording {recording.path}, {recording.seconds:.1f} s so far")
    return "\n".join([*lines, server])


def _names_of_synths(variables: Mapping[str, Any]) -> dict[Synth, str]:
    names: dict[Synth, str] = {}
    for name, value in list(variables.items()):
        if isinstance(value, Synth) and not name.startswith("_"):
            names.setdefault(value, name)
        elif isinstance(value, Fx) and not name.startswith("_"):
            names |= {unit.synth: name for unit in value._units}
    return names


def _is_held(synth: Synth) -> bool:
    """A loop's notes come and go, and the loop stands for them."""
    if synth.instrument.name.startswith(HIDDEN):
        return False
    return synth._is_held() and not (synth._loop_pass and synth._dur is not None)


def _loop(loop: Loop, playing: Mapping[str, Loop]) -> str:
    is_shut_out = not (loop.is_solo or loop.is_muted) and any(x.is_solo for x in playing.values())
    return (
        repr(loop).removeprefix("<Loop ").removesuffix(">") + ", silenced by a solo" * is_shut_out
    )


def _synth(synth: Synth, names: Mapping[Synth, str], session: LiveSession) -> str:
    settings = [
        f"{name}={_value(synth, name, session.clock())}"
        for name in synth.instrument.controls
        if name in synth._values or name in synth._ramps
    ]
    text = f"{synth.instrument.name}({', '.join(settings)})"
    if synth in names:
        text = f"{names[synth]} = {text}"
    unit = synth.unit if isinstance(synth, EffectSynth) else synth._unit
    for loop in session.loops.values():
        if unit and unit.strip in loop._strips():
            text += f", in {loop.name}"
    is_idle = isinstance(synth, EffectSynth) and synth.unit.is_closed
    return text + ", dying away" if is_idle and unit and not unit.inner.voices() else text


def _value(synth: Synth, name: str, time: float) -> str:
    if ramp := synth._ramps.get(name):
        return f"{ramp.value_at(time):.5g} -> {ramp.target:.5g}"
    value, held = synth._values[name], synth._held.get(name)
    if name == synth.instrument._definition.sample_input and isinstance(held, tuple):
        return repr(held[0])
    if isinstance(value, float):
        return f"{value:.5g}"
    if type(value) is tuple:
        return f"[{', '.join(f'{each:.5g}' for each in value)}]"
    return repr(held) if isinstance(held, Modulator) else "<a bus>"


def _server(session: LiveSession) -> str:
    where = f"Server on {session.connection.name}"
    if not session.recovery.is_up:
        return f"{where}: it is down"
    try:
        status = session.status()
    except ServerError as error:
        return f"{where}: {error}"
    late = "" if status.late is None else f", {status.late} late"
    return f"{where}: {status.cpu:.1f} % load, {status.synths} synths{late}"
