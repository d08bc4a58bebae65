"""Sliders for a synth's controls."""

import math
import threading
import time
from contextlib import suppress
from typing import Any

from ..errors import ControlError, UsageError
from ..mapping.rules.taper import Taper, taper_for
from ..mapping.targets.controls import ControlTarget, control_of, control_target, controls_of
from ..runtime.handles import impl, unwrap
from ..session import Instrument, Synth, active
from .widgets import import_ipywidgets, keep_refreshing

_STEPS = 1000
# A slider that is being dragged is not pulled back to a value that is on its way.
_HELD_SECONDS = 0.5


class _SliderRow:
    def __init__(self, target: ControlTarget, taper: Taper | None) -> None:
        widgets, self._target = import_ipywidgets(), target
        unit = target.control.unit
        look = {
            "description": target.name + f" ({unit})" * bool(unit),
            "style": {"description_width": "12em"},
        }
        self._is_following = threading.local()
        self._moved_at = -math.inf
        value: Any = target.value()
        value = value if isinstance(value, float) else target.control.default
        if taper is None:
            self.widget = widgets.FloatText(value, **look)
        else:
            look |= {"layout": {"width": "38em"}, "readout_format": ".4g"}
            is_exp = taper.curve == "exp" and taper.low > 0
            low, high = (math.log10(end) if is_exp else end for end in (taper.low, taper.high))
            kind = widgets.FloatLogSlider if is_exp else widgets.FloatSlider
            self.widget = kind(value, min=low, max=high, step=(high - low) / _STEPS, **look)
        self.widget.observe(self._moved, "value")

    def follow(self) -> None:
        value = self._target.value()
        if isinstance(value, float) and time.monotonic() > self._moved_at + _HELD_SECONDS:
            self._is_following.now = True
            self.widget.value = value

    def _moved(self, change: Any) -> None:
        if not (getattr(self._is_following, "now", False) or self._target.session.closed):
            control, self._moved_at = self._target.control, time.monotonic()
            self._target.turn(float(min(max(change.new, control.low), control.high)), 0)


def panel(synth: Any, *controls: str) -> Any:
    """Sliders for some controls, or all, of anything that a knob can turn. It needs ipywidgets.

    They follow knobs, ramps and `ctl`. A control with no range gets a box to type in.

    >>> panel(grains, "rate", "pitch")
    """
    widgets, known = import_ipywidgets(), controls_of(synth)
    session = getattr(unwrap(synth), "session", None) or active.current()
    usual = [
        name
        for name, control in known.items()
        if name not in ("gate", "out", "out_bus", "position") and isinstance(control.default, float)
    ]
    if isinstance(synth, Instrument) and not controls:
        raise UsageError(
            f"Name the controls of {synth.name} to take over, or give a synth that plays"
        )
    rows = []
    for name in controls or usual:
        try:
            control, taper = control_of(synth, name), None
        except ControlError:
            if controls:
                raise
            continue
        if not isinstance(control.default, float):
            raise ControlError(f"{name} takes several values, and a slider gives one")
        with suppress(ControlError):
            taper = taper_for(name, control)
        rows.append(_SliderRow(control_target(session, synth, name), taper))
    box = widgets.VBox([row.widget for row in rows])

    def refresh() -> bool:
        for row in rows:
            row.follow()
        return not (isinstance(synth, Synth) and impl(synth).has_ended)

    def end() -> None:
        for row in rows:
            row.widget.disabled = True

    keep_refreshing(box, session, refresh, end)
    return box
