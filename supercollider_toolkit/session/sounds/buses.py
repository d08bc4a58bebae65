"""Buses: signals that pass from one synth to another."""

from collections.abc import Sequence
from typing import Literal

from ...audio.limits import MOST_CHANNELS
from ...engine import wire
from ...errors import ControlError, UsageError, whole
from ...graph.controls import Control, check_value
from ...graph.definition import Definition
from ...graph.scsyndef import AUDIO_RATE, CONTROL_RATE
from ...runtime.handles import Forwarded, Handle
from .. import active
from ..base import BaseSession
from ..core.allocators import Lease
from ..nodes.checker import ControlSource


class BusImpl(ControlSource):
    def __init__(
        self, session: BaseSession, rate: Literal["audio", "control"], channels: int
    ) -> None:
        self.session, self.rate = session, rate
        self.channels = whole("channels", channels, 1, MOST_CHANNELS)
        # What its first channel was last set to.
        self.value = 0.0
        resources = session.resources
        lease = resources.lease_audio_bus if rate == "audio" else resources.lease_users_control_bus
        self._lease: Lease | None = lease(self.channels)
        if rate == "audio":
            session.tree.user_buses[self._lease] = self.channels

    @property
    def lease(self) -> Lease:
        if self._lease is None:
            raise UsageError("This bus has been freed")
        return self._lease

    def control_index(self) -> int:
        if self.rate != "control":
            raise UsageError("Only a control bus holds a value; make one with sc.control_bus()")
        return self.lease.number

    def set(self, value: object) -> None:
        checked = check_value(Control([0] * self.channels), "The bus's value", value)
        values = checked if isinstance(checked, tuple) else [checked]
        message = wire.element("/c_setn", self.control_index(), self.channels, *values)
        self.value = values[0]
        self.session.submit(None, self.emit, message, self._lease)

    def emit(self, elements: bytes, lease: Lease) -> None:
        """Send what sets it, and keep that for a new server. An action."""
        self.session.resources.contents[lease] = elements
        self.session.timeline.emit(elements)

    def free(self) -> None:
        self._lease = None

    def __repr__(self) -> str:
        where = f"at {self._lease.number}" if self._lease else "freed"
        return f"<Bus {self.rate}, {self.channels} channel{'s' * (self.channels > 1)}, {where}>"

    def as_value(
        self, session: BaseSession, definition: Definition, name: str
    ) -> tuple[wire.Value, object]:
        if session is not self.session:
            raise ControlError(f"The bus given as {name} belongs to another session")
        if name == definition.routing:
            self._check_writer(definition)
        elif self.rate == "control":
            default = definition.controls[name].default
            size = len(default) if isinstance(default, tuple) else 1
            return wire.Following(self.lease.number, min(size, self.channels)), self._lease
        return float(self.lease.number), self._lease

    def _check_writer(self, definition: Definition) -> None:
        """Refuse channels that do not fit, which would spill onto somebody else's bus."""
        if definition.sample_input and self.rate == "audio":
            widths = {AUDIO_RATE: 2}
        else:
            widths = definition.graph().output_widths
        width = widths.get(AUDIO_RATE if self.rate == "audio" else CONTROL_RATE)
        if widths and width is None:
            raise ControlError(f"{definition.name} cannot write to a bus of {self.rate} rate")
        if width and width > self.channels:
            raise ControlError(
                f"{definition.name} writes {width} channels, and the bus has {self.channels}"
            )


class Bus(Handle[BusImpl]):
    """Consecutive channels on the server, given back when nothing uses them any more.

    As a control's value, an audio bus is its number. So is a control bus as `out`; any other
    control follows the values on it.
    """

    rate = Forwarded[Literal["audio", "control"]]()
    channels = Forwarded[int]()

    @property
    def index(self) -> int:
        """The number of its first channel."""
        return self._impl.lease.number

    def set(self, value: float | Sequence[float]) -> None:
        """Put a value, or one for each channel, on a control bus."""
        self._impl.set(value)

    def get(self) -> float | list[float]:
        """What is on a control bus at this moment. Live only."""
        values = self._impl.session.read_control_buses(self._impl.control_index(), self.channels)
        return values[0] if self.channels == 1 else values

    def free(self) -> None:
        """Give it back, once the synths that use it have ended."""
        self._impl.free()


def bus(channels: int = 2) -> Bus:
    """A private audio bus. Instruments write at least two channels."""
    return Bus(BusImpl(active.current(), "audio", channels))


def control_bus(value: float | Sequence[float] = 0) -> Bus:
    """A control bus that holds `value`, with a channel for each of several values."""
    made = BusImpl(active.current(), "control", len(value) if hasattr(value, "__len__") else 1)
    made.set(value)
    return Bus(made)
