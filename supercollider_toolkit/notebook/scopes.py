"""A level meter and a scope on a live server's first two outputs."""

import math
from typing import Any
from weakref import WeakKeyDictionary

from ..engine import wire
from ..graph.system.mixing import SCOPE, SCOPE_FRAMES
from ..session import active
from ..session.base import BaseSession
from ..session.live.session import LiveSession
from .widgets import import_ipywidgets, keep_refreshing

_QUIETEST_DB, _NEAR_THE_TOP_DB = -60, -1
_HEIGHT = 160

_scopes: WeakKeyDictionary[BaseSession, Any] = WeakKeyDictionary()


class _ScopeReader:
    def __init__(self, session: LiveSession) -> None:
        self._access, self._home, resources = session.access, session.master.home, session.resources
        self._name = resources.synthdefs.get(SCOPE.graph).name
        self._buffer, self._peaks = resources.empty_buffer(), resources.lease_control_bus(2)
        self._node = resources.node_ids.take()

    def read(self) -> tuple[list[float], list[float]]:
        """Return the peaks and a sweep. Restart the synth if a new or cleared server lacks it."""
        connection, buffer, peaks = self._access.connection, self._buffer.number, self._peaks.number
        asked = {"/n_set": self._node, "/b_setn": buffer, "/c_setn": peaks}
        questions: list[tuple[Any, ...]] = [
            ("/s_get", self._node),
            ("/b_getn", buffer, 0, SCOPE_FRAMES),
            ("/c_getn", peaks, 2),
        ]
        replies = dict(
            connection.ask(
                [wire.quietly(wire.element(*question)) for question in questions],
                lambda reply: reply.values[:1] == [asked.get(reply.address)],
            )
        )
        if len(replies) == len(asked):
            return replies["/c_setn"][2:], replies["/b_setn"][3:]
        self.end()
        connection.send([wire.element("/b_alloc", buffer, SCOPE_FRAMES + 1, 1)])
        connection.sync()
        values = {"buffer": float(buffer), "peaks": float(peaks)}
        start = wire.new_synth(self._name, self._node, wire.TAIL, self._home, values)
        connection.send([wire.quietly(start)])
        return [0, 0], [0]

    def end(self) -> None:
        self._access.connection.send([wire.quietly(wire.element("/n_free", self._node))])


def scope() -> Any:
    """A meter of the output's peaks, and 512 frames of its waveform. It needs ipywidgets.

    A session has one, which runs until its `.close()`. In a render it stays still.
    """
    widgets, session = import_ipywidgets(), active.current()
    if (box := _scopes.get(session)) is not None and box.comm is not None:
        return box
    meters = [widgets.FloatProgress(_QUIETEST_DB, min=_QUIETEST_DB, max=0) for _ in range(2)]
    screen = widgets.HTML(_trace([0]))
    box = _scopes[session] = widgets.VBox([*meters, screen])
    if not isinstance(session, LiveSession):
        return box
    probe = _ScopeReader(session)

    def refresh() -> bool:
        peaks, sweep = probe.read()
        for meter, peak in zip(meters, peaks, strict=True):
            meter.value = (
                max(round(20 * math.log10(peak), 1), _QUIETEST_DB) if peak > 0 else _QUIETEST_DB
            )
            meter.description = f"{meter.value:.0f} dB"
            meter.bar_style = "danger" if meter.value > _NEAR_THE_TOP_DB else "success"
        screen.value = _trace(sweep)
        return True

    keep_refreshing(box, session, refresh, probe.end)
    return box


def _trace(sweep: list[float]) -> str:
    points = " ".join(f"{at},{(1 - value) * _HEIGHT / 2:.0f}" for at, value in enumerate(sweep))
    return (
        f'<svg width="{SCOPE_FRAMES}" height="{_HEIGHT}" style="background:#111">'
        f'<polyline points="{points}" fill="none" stroke="#6f6"/></svg>'
    )
