"""The commands that rules give. Targets and voices go by number, so that they can cross a pipe."""

from typing import NamedTuple, Protocol, TypeAlias


class Turn(NamedTuple):
    """Bring a control to a value within so many seconds."""

    target: int
    value: float
    seconds: float = 0


class Start(NamedTuple):
    target: int
    voice: int
    values: dict[str, float]


class Update(NamedTuple):
    voice: int
    values: dict[str, float]


class Release(NamedTuple):
    """End a voice. One that `is_cut` fades out quickly, whatever its envelope.

    One that `may_ring` is left alone if it ends by itself. A rule cannot know that: the instrument
    may have been defined again.
    """

    voice: int
    is_cut: bool = False
    may_ring: bool = False


class Press(NamedTuple):
    """A pad on a loop or a function has gone down, or come up."""

    target: int
    is_down: bool


class Source(NamedTuple):
    """Where a gesture comes from. With no channel, it is any.

    `key` is a controller's or a note's number, a range of notes, or an OSC address. For OSC,
    `channel` is the argument's index.
    """

    kind: str
    key: int | str | range = 0
    channel: int | None = None

    def covers(self, other: "Source") -> bool:
        if self.kind != other.kind or self.channel not in (None, other.channel):
            return False
        if isinstance(self.key, range) and isinstance(other.key, range):
            return other.key[0] in self.key and other.key[-1] in self.key
        return self.key == other.key


class Learnt(NamedTuple):
    mapping: int
    source: Source


Command: TypeAlias = Turn | Start | Update | Release | Press | Learnt


class RuleOutput(Protocol):
    def do(self, command: Command) -> None: ...

    def new_voice(self) -> int: ...

    def value(self, target: int) -> float | None:
        """A control's, whoever set it last. None while a signal drives it."""

    def is_sounding(self, voice: int) -> bool:
        """False once it has ended by itself, or been stopped."""
