"""Opening a MIDI controller, and the calls that map it."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..errors import UsageError
from ..mapping import Controller, Mapping
from ..mapping.targets.mappings import SMOOTH, keys_mapping, knob_mapping, pad_mapping
from ..music import Tuning
from ..runtime.handles import handle_for
from ..session.core.handlers import Handler
from .hotplug import check_port_name
from .input_port import MidiInputPort, already_open
from .messages import message_type
from .profile import layout_for, profile_named
from .recording import MidiRecording


class MidiController(Controller[MidiInputPort]):
    """A MIDI input. Channels count from 1, and a mapping listens on all unless given one."""

    def knob(
        self,
        cc: int | str,
        synth: Any,
        control: str | None = None,
        low: float | str | None = None,
        high: float | str | None = None,
        *,
        curve: str | None = None,
        channel: int | None = None,
        smooth: float = SMOOTH,
        takeover: bool = False,
        relative: bool | str = False,
        bits: int = 7,
        correct: Any = None,
    ) -> Mapping:
        """Have a knob turn a control, through that control's range and curve unless given others.

        `cc` is a number, a name from the profile, "bend" or "pressure". `synth` can also be an
        instrument (all of its notes), an effect, a loop, a group, an LFO or a control bus.
        The control "note" goes between two notes, and `correct` draws it into tune.
        """
        source = self._impl.sources.knob(cc, channel)
        options: dict[str, Any] = {"curve": curve, "smooth": smooth, "takeover": takeover}
        options |= {"relative": relative, "bits": bits, "correct": correct}
        made = knob_mapping(self._impl.join(synth), synth, control, low, high, **options)
        return self._add(made, source)

    def pad(
        self,
        note: int | str | None = None,
        instrument: Any = None,
        /,
        *,
        mode: str | None = None,
        channel: int | None = None,
        sensitivity: float = 1,
        pressure: Any = None,
        controls: dict[str, Any] | None = None,
        **more: Any,
    ) -> Mapping:
        """Have a pad play an instrument or a sample, switch a loop, or call a function.

        `mode` is "trigger", "hold" or "toggle". Velocity scales `amp`, and `pressure` names a
        control. The other keywords are the instrument's controls.
        """
        # Once the pad's own is given by position, `note` is free to be the instrument's.
        source = self._impl.sources.pad(more.pop("note", None) if note is None else note, channel)
        instrument = more.pop("instrument", None) if instrument is None else instrument
        options: dict[str, Any] = {"mode": mode, "sensitivity": sensitivity, "pressure": pressure}
        made = pad_mapping(self._impl.place(), instrument, (controls or {}) | more, **options)
        return self._add(made, source)

    def pads(self, first: int | str, sounds: Iterable[Any], /, **options: Any) -> list[Mapping]:
        """Map sounds to the pads of a bank such as "A", or to the notes from `first` upwards.

        >>> controller.pads("A", sc.sample("break.flac").slices(16))
        """
        is_one = isinstance(sounds, str) or (callable(sounds) and not isinstance(sounds, tuple))
        if is_one or not isinstance(sounds, Iterable):
            raise UsageError(f"pads takes a list of sounds, not {sounds!r}")
        sounds = list(dict.fromkeys(sounds.values()) if hasattr(sounds, "values") else sounds)
        notes = self._impl.sources.pads(len(sounds), first)
        pairs = zip(notes, sounds, strict=False)
        return [self.pad(note, sound, **options) for note, sound in pairs]

    def keys(
        self,
        instrument: Any,
        *,
        notes: tuple[int | str, int | str] | None = None,
        channel: int | None = None,
        voices: int = 32,
        sensitivity: float = 1,
        bend_range: float = 2,
        transpose: float = 0,
        tuning: Tuning | None = None,
        pressure: Any = None,
        timbre: Any = None,
        mpe: bool = False,
        correct: Any = None,
        controls: dict[str, Any] | None = None,
        **more: Any,
    ) -> Mapping:
        """Play an instrument or a sample from the keys, or from those between two `notes`.

        `bend_range` is the wheel's, in semitones. `pressure` and `timbre` (CC 74) name controls.
        `correct` draws bent notes into tune. The other keywords are the instrument's controls.
        """
        source = self._impl.sources.keys(notes, channel)
        options: dict[str, Any] = {"voices": voices, "sensitivity": sensitivity, "mpe": mpe}
        options |= {"bend_range": bend_range, "transpose": transpose, "tuning": tuning}
        options |= {"pressure": pressure, "timbre": timbre, "correct": correct}
        made = keys_mapping(self._impl.place(), instrument, (controls or {}) | more, **options)
        return self._add(made, source)

    def layout(self, synth: Any) -> list[Mapping]:
        """Map a synth's controls as the profile has them, or else to its knobs in order.

        With no profile, each is learnt in turn, from the next knob that moves.

        >>> sc.midi.open("MPD218").layout(granulator("song.flac", loop=1))
        """
        return [
            self.learn(synth, **options) if cc is None else self.knob(cc, synth, **options)
            for cc, options in layout_for(synth, self._impl.sources.profile)
        ]

    def on(self, type: str, handler: Handler | None = None) -> Any:
        """Call a function with each mido message of a type such as "note_on", or of "any".

        With no handler, it is a decorator. A note-on with velocity 0 comes as a note-off.
        """
        return self._impl.handlers.add(message_type(type), ["message"], handler)

    def off(self, type: str | None = None) -> None:
        """Remove the handlers of one type, or all."""
        self._impl.handlers.remove(None if type is None else message_type(type))

    def follow_clock(self, on: bool = True, *, transport: bool = True, delay: float = 0) -> None:
        """Take the tempo and the beat from its MIDI clock, `delay` seconds behind that.

        With `transport`, its stop, start and continue also stop and start the loops.
        """
        self._impl.follow_clock(on, transport, delay)

    def record(self, path: str | os.PathLike[str]) -> MidiRecording:
        """Record what arrives to a MIDI file, until its `stop()` or the end of a `with` block."""
        return handle_for(MidiRecording, self._impl.record(Path(path).expanduser()))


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
    port = already_open(name, virtual) or MidiInputPort(name, virtual, wait, own)
    port.sources.profile = own or port.sources.profile
    return handle_for(MidiController, port)
