"""What differs in a piece that `sctk live` runs again with each save."""

from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, Protocol

if TYPE_CHECKING:
    from ..nodes.synth import Synth
    from ..sounds.instrument import Instrument


class Host(Protocol):
    """It owns the server, so its piece can neither end that nor add another."""

    def play(self, instrument: "Instrument", controls: dict[str, Any]) -> "Synth":
        """Start a synth, or hand back one that the piece's last run started."""


host: ContextVar[Host | None] = ContextVar("host", default=None)
