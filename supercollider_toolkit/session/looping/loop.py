"""Loops: generator functions that play over and over, and can be changed as they do."""

from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from functools import partial
from typing import Any, overload

from ...errors import ToolkitError, finite, listed, whole
from ...music.meter import Swing
from ...runtime.handles import Forwarded, Handle, handle_for, impl
from .. import active
from ..sounds.effect import checked_effect, may_be_a_loaded_effect
from ..sounds.synthdefs import SynthDefHandle
from ..sounds.versions import to_play
from ..transport import checked_swing
from .definition import LoopDefinition, check_body, name_of, names_given_to
from .loop_impl import LoopImpl, Quant
from .muting import Switch
from .preload import load_builtins, load_samples, things_named
from .random_state import escapes_wrapping
from .scheduler import LoopScheduler
from .syncing import cue_name


def _switch(name: Switch) -> Any:
    """An attribute that reads the mute or the solo, and sets it as the method does."""
    return property(lambda it: impl(it).switches[name], lambda it, on: impl(it).switch(name, on))


class Loop(Handle[LoopImpl]):
    """What `@sc.loop` makes of a function. Defining it again gives the same object."""

    name = Forwarded[str]()
    is_playing = Forwarded[bool]()
    is_muted: bool = _switch("mute")
    is_solo: bool = _switch("solo")

    def __init__(self, made: LoopImpl) -> None:
        super().__init__(made)
        self.__dict__ = made.attributes

    def stop(self) -> None:
        """Play no more notes, and release those that are held. Tails ring out."""
        self._impl.stop()

    def start(self) -> None:
        """Start it again, with its mixer as it was. If it is playing, this does nothing."""
        self._impl.start()

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set its `amp`, `pan` or `out`, at once or along a ramp of `over` beats."""
        self._impl.ctl(over, controls)

    def mute(self, on: bool = True) -> None:
        """It runs on unheard, and so stays in step."""
        self._impl.switch("mute", on)

    def unmute(self) -> None:
        self.mute(False)

    def solo(self, on: bool = True) -> None:
        """While any loop is solo, the other loops are not heard."""
        self._impl.switch("solo", on)

    def unsolo(self) -> None:
        self.solo(False)


@overload
def loop(function: Callable[[], Any], /, **options: Any) -> Loop: ...
@overload
def loop(**options: Any) -> Callable[[Callable[[], Any]], Loop]: ...
def loop(  # type: ignore[misc]
    function: Callable[[], Any] | None = None,
    /,
    *,
    quant: Quant = 1,
    name: str | None = None,
    seed: int | None = None,
    swing: float | tuple[float, float] | None = None,
    times: int | None = None,
    speed: float = 1,
    sync: str | Loop | None = None,
    delay: float = 0,
) -> Loop | Callable[[Callable[[], Any]], Loop]:
    """Play a generator function over and over. It yields the beats to wait.

    >>> @loop
    ... def pulse():
    ...     kick()
    ...     yield 1

    It starts on the next multiple of `quant` beats, or with "bar" on the next bar. Defining a loop
    of the same name again takes over at the next pass; if that raises, the last one plays on.

    It stops after so many `times`, and its beats go by `speed` times as fast as the session's.
    Its first pass waits for the cue that `sync` names, and then for `delay` beats.
    """
    if function is None:
        timing = {"quant": quant, "times": times, "speed": speed, "sync": sync, "delay": delay}
        return partial(loop, name=name, seed=seed, swing=swing, **timing)
    check_body(function)
    if not (isinstance(quant, str) and quant == "bar"):
        quant = finite("quant, unless it is 'bar',", quant, 0)
    times = None if times is None else whole("times", times, 1)
    speed, delay = finite("speed", speed, 1e-3, 1e3), finite("delay", delay, 0)
    first_cue = None if sync is None else cue_name(sync)
    own_swing: Swing | None = None
    if swing is not None:
        given = listed(swing)
        own_swing = checked_swing(*given if isinstance(given, tuple | list) else [given])
        own_swing = own_swing._replace(step=own_swing.step / speed)
    name = str(name or name_of(function))
    session = active.current()
    own_seed = f"{session.seed} {name}" if seed is None else str(whole("seed", seed))
    with session.preparing():
        named = things_named(function)
        # Loaded now, so that the first notes are on time. If one fails, its note will say why.
        if session.timeline.is_live:
            load_builtins(session, named)
        for thing in named:
            if isinstance(thing, SynthDefHandle) and not active.rendering():
                with suppress(ToolkitError):
                    to_play(impl(thing)).load(session.resources)
                    if may_be_a_loaded_effect(thing):
                        impl(checked_effect("fx", thing)).load(session.resources)
        if session.timeline.is_live:
            load_samples(session, named)
    swaps_numpy = not session.timeline.is_live or any(map(escapes_wrapping, named))
    with session.lock:
        made = session.part(LoopScheduler).known.setdefault(name, LoopImpl(session, name))
    definition = LoopDefinition(
        function,
        copy_context(),
        own_seed,
        own_swing,
        swaps_numpy,
        times,
        speed,
        first_cue,
        delay,
        names_given_to("cue", named),
        names_given_to("sync", named),
    )
    # So that `drums?` and `drums??` show its function's help and source.
    made.attributes.update(__doc__=definition.doc or Loop.__doc__, __wrapped__=function)
    made.define(definition, quant)
    return handle_for(Loop, made)


def loops() -> dict[str, Loop]:
    """The loops that are playing, by name."""
    session = active.existing()
    known = dict(session.part(LoopScheduler).loops) if session else {}
    return {name: handle_for(Loop, each) for name, each in known.items() if each.is_playing}
