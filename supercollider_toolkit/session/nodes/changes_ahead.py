"""The changes to controls that a live server has been sent, and has yet to play.

A fader, or a call at the prompt, is played at once, and so may come before them. They must then
still happen, and a ramp must set out from the new value, as it would in a render.
"""

import math
from dataclasses import dataclass
from typing import TypeAlias

from ...engine import wire
from ..core.timeline import MARGIN, Target, Timeline
from .ramps import ServerRamp

# What decides a control's value.
Setting: TypeAlias = wire.Value | ServerRamp


def value_of(setting: Setting, seconds: float) -> wire.Value:
    return setting.value_at(seconds) if isinstance(setting, ServerRamp) else setting


@dataclass
class Change:
    """All that was sent for one control and one second. Unless it `jumps`, it is a ramp."""

    seconds: float
    before: Setting
    after: Setting
    jumps: bool


class ChangesAhead:
    """Keeps each synth's changes, by control. Its methods are called under the timeline's lock."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline = timeline
        self._changes: dict[Target, dict[str, list[Change]]] = {}

    def note(self, synth: Target, name: str, before: Setting, after: Setting) -> None:
        """Note what this action does to a control, if it is sent ahead."""
        timeline = self._timeline
        if (seconds := timeline.sent_for()) == -math.inf:
            return
        self._drop_played(synth)
        changes = self._changes.setdefault(synth, {}).setdefault(name, [])
        jumps = not isinstance(after, ServerRamp)
        if changes and changes[-1].seconds >= seconds:
            changes[-1].after, changes[-1].jumps = after, jumps or changes[-1].jumps
        else:
            changes.append(Change(seconds, before, after, jumps))
        if isinstance(before, ServerRamp) or not jumps:
            self._tidy(synth)

    def next_after_this(self, synth: Target, name: str) -> Change | None:
        """The first change to a control that is to be played after this action."""
        changes = self._changes.get(synth, {}).get(name, ())
        return next((each for each in changes if self._timeline.precedes(each.seconds)), None)

    def heard_now(self, synth: Target, name: str) -> wire.Value | None:
        """A control's present value, if a change to it is on its way."""
        now, changes = self._timeline.clock(), self._changes.get(synth, {}).get(name, ())
        return next((value_of(each.before, now) for each in changes if each.seconds > now), None)

    def put_before(
        self, change: Change, new: Setting, synth: Target, name: str, group: int
    ) -> None:
        """Have `new` hold until a change, which is sent again if that affects it."""
        timeline, after, again = self._timeline, change.after, b""
        if isinstance(change.before, ServerRamp):
            timeline.emit(change.before.freeing())
        change.before = new
        if isinstance(new, ServerRamp):
            again = new.freeing()
            timeline.follow_up(timeline.beat_just_after(change.seconds), None, self._tidy, synth)
        if isinstance(after, ServerRamp):
            if not change.jumps:
                after.set_out_from(value_of(new, change.seconds))
            started = after.starting(group, change.seconds) + after.mapping(synth.id, name)
            again += after.freeing() + wire.quietly(started)
        elif change.seconds < timeline.seconds + MARGIN:  # `new` may reach the server after it
            again += wire.quietly(wire.set_controls(synth.id, {name: after}))
        if again:
            timeline.just_after(change.seconds, again)

    def forget(self, synth: Target) -> None:
        self._changes.pop(synth, None)

    def _tidy(self, synth: Target) -> None:
        """See that the buses of this moment's ramps are not kept for ever."""
        self._timeline.once_played(self._drop_played, synth)

    def _drop_played(self, synth: Target) -> None:
        now = self._timeline.clock()
        for changes in self._changes.get(synth, {}).values():
            changes[:] = [each for each in changes if each.seconds > now]
