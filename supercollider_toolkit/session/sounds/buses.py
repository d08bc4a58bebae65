"""Buses: signals that pass from one synth to another."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from ...audio.limits import MOST_CHANNELS
from ...engine import wire
from ...errors import ControlError, UsageError, whole
from ...graph.controls import Control
from ...graph.definition import Definition
from ...graph.scsyndef import AUDIO_RATE, CONTROL_RATE
from .. import active
from ..core.allocators import Lease

if TYPE_CHECKING:
    from ..base import Session


class Bus:
    """Consecutive channels on the server, given back when nothing uses them any more.

    As a control's value, an audio bus is its number. So is a control bus as `out`; any other
    control follows the values on it.
    """

    def __init__(
        self, session: "Session", rate: Literal["audio", "control"], channels: int
    ) -> None:
        self.rate = rate
        self.channels = whole("channels", channels, 1, MOST_CHANNELS)
        self._session = session
        # What its first channel was last set to.
        self._value = 0.0
        allocator = session.audio_buses if rate == "audio" else session.control_buses
        self._lease: Lease | None = session.lease(allocator, self.channels)

    @property
    def index(self) -> int:
        """The number of its first channel."""
        return self._held().number

    def set(self, value: float | Sequence[float]) -> None:
        """Put a value, or one for each channel, on a control bus."""
        checked = Control([0] * self.channels)._check("The bus's value", value)
        values = checked if isinstance(checked, tuple) else [checked]
        message = wire.element("/c_setn", self._control_index(), self.channels, *values)
        self._value = values[0]
        self._session.submit(None, self._emit, message, self._lease)

    def get(self) -> float | list[float]:
        """What is on a control bus at this moment. Live only."""
        values = self._session.read_control_buses(self._control_index(), self.channels)
        return values[0] if self.channels == 1 else values

    def free(self) -> None:
        """Give it back, once the synths that use it have ended."""
        self._lease = None

    def __repr__(self) -> str:
        where = f"at {self.index}" if self._lease else "freed"
        return f"<Bus {self.rate}, {self.channels} channel{'s' * (self.channels > 1)}, {where}>"

    def _held(self) -> Lease:
        if self._lease is None:
            raise UsageError("This bus has been freed")
        return self._lease

    def _control_index(self) -> int:
        if self.rate != "control":
            raise UsageError("Only a control bus holds a value; make one with sc.control_bus()")
        return self.index

    def _emit(self, elements: bytes, lease: Lease) -> None:
        self._session.bus_values[lease] = elements
        self._session.emit(elements)

    def _as_value(
        self, session: "Session", definition: Definition, name: str
    ) -> tuple[wire.Value, object]:
        if session is not self._session:
            raise ControlError(f"The bus given as {name} belongs to another session")
        if name == definition.routing:
            self._check_writer(definition)
        elif self.rate == "control":
            default = definition.controls[name].default
            size = len(default) if isinstance(default, tuple) else 1
            return wire.Following(self.index, min(size, self.channels)), self._lease
        return float(self.index), self._lease

    def _check_writer(self, definition: Definition) -> None:
        """Channels that do not fit would spill onto somebody else's bus."""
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


def bus(channels: int = 2) -> Bus:
    """A private audio bus. Instruments write at least two channels."""
    return Bus(active.current(), "audio", channels)


def control_bus(value: float | Sequence[float] = 0) -> Bus:
    """A control bus that holds `value`, with a channel for each of several values."""
    made = Bus(active.current(), "control", len(value) if hasattr(value, "__len__") else 1)
    made.set(value)
    return made
