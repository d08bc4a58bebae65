"""A MIDI controller, and its mappings."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from ..errors import UsageError
from ..mapping.controller import Controller
from ..mapping.files.documents import file_named
from ..mapping.files.saving import relative
from ..mapping.rules.commands import Source
from ..mapping.rules.knobs import Knob
from ..mapping.targets.handlers import Handler, check_arguments
from ..mapping.targets.mappings import SMOOTH, Mapping, keys_mapping, knob_mapping, pad_mapping
from ..music import Tuning
from ..session import active
from ..session.base import Session
from ..session.core.script_run import Host, host
from .clock_follower import ClockFollower
from .hotplug import MidiInlet
from .layouts import layout_for, pads_for
from .message_types import ANY, for_handlers, message_type
from .profile import Profile, profile_for, profile_named
from .recording import MidiRecording
from .routing import MidiRouter
from .sources import Sources


class MidiController(Controller):
    """What `open` returns. Channels count from 1, and a mapping listens on all unless given one."""

    _ROUTER = MidiRouter
    _SOURCE_KEYS = {  # noqa: RUF012
        "knob": ("cc", "channel"),
        "pad": ("note", "channel"),
        "keys": ("notes", "channel"),
    }

    def __init__(
        self, name: str | None, is_virtual: bool, waits: bool, profile: Profile | None
    ) -> None:
        self._wanted = name
        self._is_virtual = is_virtual
        self._follower: ClockFollower | None = None
        self._follows_for: Host | None = None
        self._recordings: list[MidiRecording] = []
        # Each is given every message with its time, and must be quick.
        self._listeners: list[Callable[[bytes, float], None]] = []
        super().__init__(name or "the MIDI input", MidiInlet(name, is_virtual, waits))
        self._sources = Sources(self.name, profile or profile_for(self.name))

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
        source = self._sources.knob(cc, channel)
        options: dict[str, Any] = {"curve": curve, "smooth": smooth, "takeover": takeover}
        options |= {"relative": relative, "bits": bits, "correct": correct}
        return self._add(
            knob_mapping(self._joined(synth), synth, control, low, high, **options), source
        )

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
        source = self._sources.pad(more.pop("note", None) if note is None else note, channel)
        instrument = more.pop("instrument", None) if instrument is None else instrument
        options: dict[str, Any] = {"mode": mode, "sensitivity": sensitivity, "pressure": pressure}
        return self._add(
            pad_mapping(self._place(), instrument, (controls or {}) | more, **options), source
        )

    def pads(self, first: int | str, sounds: Iterable[Any], /, **options: Any) -> list[Mapping]:
        """Map sounds to the pads of a bank such as "A", or to the notes from `first` upwards.

        >>> controller.pads("A", sc.sample("break.flac").slices(16))
        """
        if callable(sounds) or not isinstance(sounds, Iterable) or isinstance(sounds, str):
            raise UsageError(f"pads takes a list of sounds, not {sounds!r}")
        sounds = list(dict.fromkeys(sounds.values()) if hasattr(sounds, "values") else sounds)
        notes = pads_for(len(sounds), first, self._sources)
        return [
            self.pad(note, sound, **options) for note, sound in zip(notes, sounds, strict=False)
        ]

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
        source = self._sources.keys(notes, channel)
        options: dict[str, Any] = {
            "voices": voices,
            "sensitivity": sensitivity,
            "bend_range": bend_range,
            "mpe": mpe,
        }
        options |= {"transpose": transpose, "tuning": tuning, "correct": correct}
        options |= {"pressure": pressure, "timbre": timbre}
        return self._add(
            keys_mapping(self._place(), instrument, (controls or {}) | more, **options), source
        )

    def layout(self, synth: Any) -> list[Mapping]:
        """Map a synth's controls as the profile has them, or else to its knobs in order.

        With no profile, each is learnt in turn, from the next knob that moves.

        >>> sc.midi.open("MPD218").layout(granulator("song.flac", loop=1))
        """
        return [
            self.learn(synth, **options) if cc is None else self.knob(cc, synth, **options)
            for cc, options in layout_for(synth, self._sources.profile)
        ]

    def on(self, type: str, handler: Handler | None = None) -> Any:
        """Call a function with each mido message of a type such as "note_on", or of "any".

        With no handler, it is a decorator. A note-on with velocity 0 comes as a note-off.
        """
        return self._on(message_type(type), handler, lambda new: check_arguments(new, "message"))

    def off(self, type: str | None = None) -> None:
        """Remove the handlers of one type, or all."""
        self._handlers.remove(None if type is None else message_type(type))

    def follow_clock(self, on: bool = True, *, transport: bool = True, delay: float = 0) -> None:
        """Take the tempo and the beat from its MIDI clock, `delay` seconds behind that.

        With `transport`, its stop, start and continue also stop and start the loops.
        """
        self._follows_for = host.get()
        if not on:
            self._follower = None
        elif self._follower:
            self._follower.configure(transport, delay)
        else:
            self._follower = ClockFollower(self._joined(), transport, delay)

    def record(self, path: str | os.PathLike[str]) -> MidiRecording:
        """Record what arrives to a MIDI file, until its `stop()` or the end of a `with` block."""
        session, path = self._session, Path(path).expanduser()
        for each in self._recordings if host.get() else ():
            if each._is_running and each.path == path:
                return each
        made = MidiRecording(path, session.tempo.bpm_at(session.moment()) if session else 120)
        if not active.rendering():
            made._begin()
            self._recordings = [each for each in self._recordings if each._is_running] + [made]
        return made

    def close(self) -> None:
        super().close()
        for recording in self._recordings:
            recording.stop()

    def _heard(self, message: bytes, at: float) -> None:
        if follower := self._follower:
            follower.hear(message, at)
        for recording in self._recordings:
            recording._hear(message, at)
        for listener in self._listeners:
            listener(message, at)
        if self._handlers and (parsed := for_handlers(message)):
            for kind, handler in self._handlers:
                if kind in (parsed.type, ANY):
                    self._way.calls.make(handler, parsed.copy())

    def _keeps_alive(self, session: Session | None) -> bool:
        return super()._keeps_alive(session) or (
            self._is_for(session) and bool(self._follower or self._listeners)
        )

    def _undo_what_others_set(self, author: Host) -> None:
        super()._undo_what_others_set(author)
        if self._follows_for not in (None, author):
            self._follower = None

    def _inlet_again(self) -> MidiInlet:
        return MidiInlet(self._wanted, self._is_virtual, waits=True)

    def _check_mapping(self, mapping: Mapping, source: Source) -> None:
        rule, is_coarse = mapping._rule, source.kind == "cc" and source.key in range(32)
        if isinstance(rule, Knob) and rule.bits == 14 and not is_coarse:
            raise UsageError("A 14-bit knob goes by its first controller, which is from 0 to 31")
        if mapping._options.get("mpe") and source.channel is not None:
            raise UsageError("With MPE each note has a channel of its own, so leave channel out")

    def _name_of(self, source: Source) -> str:
        return self._sources.describe(source)

    def _heading(self, folder: Path) -> dict[str, Any]:
        heading = {"device": self._wanted} if self._wanted else {}
        if profile := self._sources.profile:
            heading["profile"] = (
                profile.path.stem if profile.is_built_in else relative(profile.path, folder)
            )
        return heading

    def _written(self, kind: str, source: Source) -> dict[str, Any]:
        key = self._sources.written(kind, source)
        channel = None if source.channel is None else source.channel + 1
        pairs = zip(self._SOURCE_KEYS[kind], (key, channel), strict=True)
        return {name: value for name, value in pairs if value is not None}

    def _read_source(self, kind: str, entry: dict[str, Any]) -> Source:
        key, channel = map(entry.get, self._SOURCE_KEYS[kind])
        if key is None and kind != "keys":
            raise UsageError(
                f"Say which {kind} it is, as in {'cc = 3' if kind == 'knob' else 'note = 36'}"
            )
        read = {"knob": self._sources.knob, "pad": self._sources.pad, "keys": self._sources.keys}
        return read[kind](key, channel)

    def _read_heading(self, top: dict[str, Any], folder: Path) -> None:
        if name := top.get("profile"):
            self._sources.profile = profile_named(
                file_named(folder, name) if Path(name).suffix else name
            )
        elif not self._sources.profile and "device" in top:
            self._sources.profile = profile_for(top["device"])
