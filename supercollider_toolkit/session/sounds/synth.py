"""`Synth`: what calling an instrument returns."""

from collections.abc import Callable
from typing import Any, overload

from ...errors import ControlError
from ...runtime.handles import Forwarded, Handle
from ..core.advice import ON_ENDING, ON_SETTING, Advising
from ..core.handlers import Handler, Subscription, subscribe
from ..core.script_run import script_run
from ..nodes.synthdesc import SynthDesc
from .voices import Voice, make_voice


class Synth(Handle[Voice], Advising):
    """What calling an instrument returns. `id` is its node on the server."""

    __slots__ = ()
    _ADVICE = ON_ENDING | ON_SETTING

    id = Forwarded[int]()

    @property
    def instrument(self) -> Any:
        """The version of its instrument that it plays now."""
        return self._impl.desc.handle

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        self._impl.submit_ctl(over, controls)

    def release(self) -> None:
        """Close its gate. A synth with no gate fades out, if it can, and is freed."""
        self._impl.submit_release()

    def kill(self) -> None:
        """Free it at once."""
        self._impl.submit_kill()

    @overload
    def on(self, address: str, handler: Handler) -> Subscription: ...
    @overload
    def on(self, address: str) -> Callable[[Handler], Subscription]: ...
    def on(
        self, address: str, handler: Handler | None = None
    ) -> Subscription | Callable[[Handler], Subscription]:
        """Call `handler(*values)` for each of its `SendReply`s, or at "/tr" its `SendTrig`s.

        With no handler, it is a decorator. A render hears no replies.

        >>> brook().on("/freq", print)
        """
        return subscribe(self._impl.session.subscribe, address, handler, self._impl)


def start_synth(desc: SynthDesc, in_order: tuple[Any, ...], controls: dict[str, Any]) -> Synth:
    """Start a synth at the caller's logical time, or keep one that the script's last run began."""
    if in_order:
        controls = named_controls(desc, in_order, controls)
    if run := script_run.get():
        return run.reuse_or_start(desc, controls, lambda: _started(desc, dict(controls)))
    return _started(desc, controls)


def _started(desc: SynthDesc, controls: dict[str, Any]) -> Synth:
    voice = make_voice(desc, controls, loads_later=True)
    voice.handle = synth = Synth(voice)
    voice.submit_start()
    return synth


def named_controls(
    desc: SynthDesc, in_order: tuple[Any, ...], controls: dict[str, Any]
) -> dict[str, Any]:
    """The controls of a call, with names for those that were given by position."""
    if len(in_order) > len(desc.controls):
        raise ControlError(f"{len(in_order)} values are too many for {desc.handle!r}")
    named = dict(zip(desc.controls, in_order, strict=False))
    if twice := named.keys() & controls.keys():
        raise ControlError(f"{desc.name} got {twice.pop()!r} both by position and by name")
    return named | controls
