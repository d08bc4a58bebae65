"""What the session and Link's process tell each other.

Times are `time.perf_counter()`'s, which all processes share, and which is fine-grained on Windows
too. Beats are counted from the origin of Link's bars.
"""

from typing import NamedTuple


class Join(NamedTuple):
    """The first message. `bpm` holds only if there is nobody to join."""

    bpm: float


class TempoStep(NamedTuple):
    """A change of ours. It is void if the peers have made more than `after` changes."""

    time: float
    bpm: float
    commit_at: float
    after: int
    number: int


class SetPhase(NamedTuple):
    """Move Link's bars onto ours, unless there are peers."""

    time: float
    phase: float
    quantum: float


class ShareTransport(NamedTuple):
    on: bool


class Transport(NamedTuple):
    """A start or a stop: ours on the way to Link, or a peer's on the way back."""

    time: float
    is_playing: bool


class CounterAddress(NamedTuple):
    """Where to ask for a server's count of blocks, which takes two control buses from `bus` on."""

    pid: int
    address: tuple[str, int]
    bus: int
    block_seconds: float


class Report(NamedTuple):
    """Link's timeline, which is on `beat` at `time`."""

    time: float
    beat: float
    bpm: float
    peers: int
    is_playing: bool
    # How often a peer has changed the tempo, and the number of the last step of ours that it took.
    changes: int
    step: int
    # What to add to a time for `time.time()`'s.
    to_system: float
    # A server's pid, and the time at which it would have begun on frame 0 at its present pace.
    count_began: tuple[int, float] | None = None
