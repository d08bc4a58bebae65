"""What users call a controller's knobs, pads and keys."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..errors import UsageError, listed, suggest, whole
from ..mapping.files.documents import file_named, relative
from ..mapping.rules.commands import Source
from ..mapping.targets.bindings import Binding
from ..music import note_to_midi
from .profile import Profile, profile_for, profile_named

_WHEELS = ("bend", "pressure")
_NAMED_CCS = {"mod": 1, "breath": 2, "foot": 4, "volume": 7, "expression": 11, "sustain": 64}


class MidiSources:
    """Reads and writes sources as numbers, notes and a profile's names. Channels count from 1."""

    def __init__(self, device: str, wanted: str | None, profile: Profile | None) -> None:
        self._device = device
        self._wanted = wanted
        self.profile = profile
        self.entry_keys: dict[str, tuple[str, ...]] = {
            "knob": ("cc", "channel"),
            "pad": ("note", "channel"),
            "keys": ("notes", "channel"),
        }

    def knob(self, cc: Any, channel: Any) -> Source:
        if isinstance(cc, str):
            word, named = cc.strip().lower(), self.profile.names["knob"] if self.profile else {}
            if word in _WHEELS:
                return Source(word, 0, _channel(channel))
            number = self.profile.number("knob", cc) if self.profile else None
            if number is None and (digits := word.removeprefix("cc").strip()).isdecimal():
                number = int(digits[:9])
            if number is None and (number := _NAMED_CCS.get(word)) is None:
                hint = suggest(cc, [*named, *_WHEELS, *_NAMED_CCS])
                raise UsageError(f"{self._device} has no knob {cc!r}; give its number. {hint}")
            cc = number
        return Source("cc", whole("cc", cc, 0, 127), _channel(channel))

    def pad(self, note: Any, channel: Any) -> Source:
        if isinstance(note, str) and note.strip().lower().startswith(("cc", *_NAMED_CCS)):
            return self.knob(note, channel)
        return Source("note", self.note(note), _channel(channel))

    def pads(self, count: int, first: int | str) -> Sequence[int]:
        """The notes of a bank, or those from `first` upwards."""
        notes: Sequence[int]
        if self.profile and isinstance(first, str) and not first.strip()[-1:].isdigit():
            notes = self.profile.bank("pad", first)
        else:
            notes = range(self.note(first), 128)
        if count > len(notes):
            raise UsageError(f"{count} sounds are too many for the {len(notes)} pads of {first!r}")
        return notes

    def note(self, note: Any) -> int:
        if isinstance(note, str):
            if self.profile and (number := self.profile.number("pad", note)) is not None:
                return number
            if note.strip().isdecimal():
                note = int(note.strip()[:9])
            elif note.strip().lower().startswith("pad"):
                profile = self.profile
                hint = suggest(note, profile.names["pad"]) if profile else "It has no profile."
                raise UsageError(f"{self._device} has no pad {note!r}; give its note. {hint}")
        return whole("note", note_to_midi(note) if isinstance(note, str) else note, 0, 127)

    def keys(self, notes: Any, channel: Any) -> Source:
        notes = (0, 127) if notes is None else listed(notes)
        if not (isinstance(notes, list | tuple) and len(notes) == 2):
            raise UsageError(
                f'notes is the lowest key and the highest, such as ("c2", "b3"), not {notes!r}'
            )
        low, high = sorted(map(self.note, notes))
        return Source("keys", range(low, high + 1), _channel(channel))

    def describe(self, source: Source) -> str:
        kind, key, channel = source
        text = f"{kind} {key}" if kind in ("cc", "note") else kind
        if isinstance(key, range) and len(key) < 128:
            text += f" {key[0]} to {key[-1]}"
        if self.profile and kind in ("cc", "note") and isinstance(key, int):
            name = self.profile.name("knob" if kind == "cc" else "pad", key)
            text = f"{name} ({text})" if name else text
        return text + (f" on channel {channel + 1}" if channel is not None else "")

    def write(self, kind: str, source: Source) -> dict[str, Any]:
        key: Any = source.key
        if source.kind in _WHEELS:
            key = source.kind
        elif isinstance(key, range):
            key = [key[0], key[-1]] if len(key) < 128 else None
        elif kind == "pad" and source.kind == "cc":
            key = f"cc {key}"
        channel = None if source.channel is None else source.channel + 1
        pairs = zip(self.entry_keys[kind], (key, channel), strict=True)
        return {name: value for name, value in pairs if value is not None}

    def read(self, kind: str, entry: dict[str, Any]) -> Source:
        key, channel = map(entry.get, self.entry_keys[kind])
        if key is None and kind != "keys":
            example = "cc = 3" if kind == "knob" else "note = 36"
            raise UsageError(f"Say which {kind} it is, as in {example}")
        return {"knob": self.knob, "pad": self.pad, "keys": self.keys}[kind](key, channel)

    def write_heading(self, folder: Path) -> dict[str, Any]:
        heading = {"device": self._wanted} if self._wanted else {}
        if self.profile:
            path = self.profile.path
            heading["profile"] = path.stem if self.profile.is_built_in else relative(path, folder)
        return heading

    def read_heading(self, top: dict[str, Any], folder: Path) -> None:
        if name := top.get("profile"):
            self.profile = profile_named(file_named(folder, name) if Path(name).suffix else name)
        elif not self.profile and "device" in top:
            self.profile = profile_for(top["device"])

    def check(self, binding: Binding, source: Source) -> None:
        is_coarse = source.kind == "cc" and source.key in range(32)
        if binding.options.get("bits") == 14 and not is_coarse:
            raise UsageError("A 14-bit knob goes by its first controller, which is from 0 to 31")
        if binding.options.get("mpe") and source.channel is not None:
            raise UsageError("With MPE each note has a channel of its own, so leave channel out")


def _channel(channel: Any) -> int | None:
    return None if channel is None else whole("channel", channel, 1, 16) - 1
