"""What users call a controller's knobs, pads and keys."""

from typing import Any

from ..errors import UsageError, suggest, whole
from ..mapping.rules.commands import Source
from ..music import note_to_midi
from .profile import Profile

_WHEELS = ("bend", "pressure")
_NAMED_CONTROLLERS = {
    "mod": 1,
    "breath": 2,
    "foot": 4,
    "volume": 7,
    "expression": 11,
    "sustain": 64,
}


class Sources:
    """From numbers, notes and a profile's names, and back. Users count channels from 1."""

    def __init__(self, device: str, profile: Profile | None) -> None:
        self._device = device
        self.profile = profile

    def knob(self, cc: Any, channel: Any) -> Source:
        if isinstance(cc, str):
            word, named = cc.strip().lower(), self.profile.names["knob"] if self.profile else {}
            if word in _WHEELS:
                return Source(word, 0, _channel(channel))
            number = self.profile.number("knob", cc) if self.profile else None
            if number is None and (digits := word.removeprefix("cc").strip()).isdecimal():
                number = int(digits[:9])
            if number is None and (number := _NAMED_CONTROLLERS.get(word)) is None:
                hint = suggest(cc, [*named, *_WHEELS, *_NAMED_CONTROLLERS])
                raise UsageError(f"{self._device} has no knob {cc!r}; give its number. {hint}")
            cc = number
        return Source("cc", whole("cc", cc, 0, 127), _channel(channel))

    def pad(self, note: Any, channel: Any) -> Source:
        if isinstance(note, str) and note.strip().lower().startswith(("cc", *_NAMED_CONTROLLERS)):
            return self.knob(note, channel)
        return Source("note", self.note(note), _channel(channel))

    def note(self, note: Any) -> int:
        if isinstance(note, str):
            if self.profile and (number := self.profile.number("pad", note)) is not None:
                return number
            if note.strip().isdecimal():
                note = int(note.strip()[:9])
            elif note.strip().lower().startswith("pad"):
                hint = (
                    suggest(note, self.profile.names["pad"])
                    if self.profile
                    else "It has no profile."
                )
                raise UsageError(f"{self._device} has no pad {note!r}; give its note. {hint}")
        return whole("note", note_to_midi(note) if isinstance(note, str) else note, 0, 127)

    def keys(self, notes: Any, channel: Any) -> Source:
        if notes is None:
            notes = (0, 127)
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

    def written(self, kind: str, source: Source) -> Any:
        """Its key, as a file has it. None for all the keys."""
        key: Any = source.key
        if source.kind in _WHEELS:
            key = source.kind
        elif isinstance(key, range):
            key = [key[0], key[-1]] if len(key) < 128 else None
        elif kind == "pad" and source.kind == "cc":
            key = f"cc {key}"
        return key


def _channel(channel: Any) -> int | None:
    return None if channel is None else whole("channel", channel, 1, 16) - 1
