"""Convolution with an impulse response, which has no latency."""

from collections.abc import Callable, Mapping
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from ..errors import ControlError, ServerError
from ..graph import Control, Signal, ug
from ..graph.effect import SOURCE, KeyedEffectDefinition
from ..session import Effect, active
from ..session.base import BaseSession
from ..session.nodes.inserts import Insert
from ..session.nodes.synthdesc import SynthDesc
from ..session.sounds.effect import FxImpl
from ..session.sounds.places import Place
from ..session.sounds.synthdefs import new_handle
from .impulse_responses import (
    EARLY_PARTITION,
    LATE_PARTITION,
    NOT_LOADED,
    ImpulseResponse,
    Parts,
    PlacedResponse,
    ResponseInput,
)
from .parts import smoothed

_QUIET_SECONDS = 0.25
_RESPONSE = ResponseInput()


class _ConvolutionDefinition(KeyedEffectDefinition):
    """It ends a response's length after its input has. Its output may have gaps before that."""

    KEY = "ir"

    def _audible(self, wet: list[Any], signals: Mapping[str, Any]) -> list[Any]:
        return list(ug.In.ar(signals[SOURCE], self.channels))

    def _longest_echo(self, signals: Mapping[str, Any]) -> Any:
        return Parts(*signals["ir"]).seconds + _QUIET_SECONDS


class _ConvolutionFx(FxImpl):
    """Loads its response as it is made, so that one made ahead of a loop is ready for it."""

    def __init__(self, desc: SynthDesc, controls: dict[str, Any]) -> None:
        super().__init__(desc, _with_response(controls))
        response, session = self.settings.get("ir"), active.existing()
        if response and session and session.timeline.is_live:
            self._placed = response.placed_in(session, self.definition)

    def ctl(self, over: float, controls: dict[str, Any]) -> None:
        controls = _with_response(controls)
        is_given_late = "ir" in controls and self.running_in(active.existing())
        if is_given_late and controls.pop("ir") != self.settings["ir"]:
            raise ControlError("convolution cannot change its ir as it plays. Give it to sc.fx")
        super().ctl(over, controls)

    def _new_insert(
        self, place: Place, holder: object, kept: Mapping[str, object] | None = None
    ) -> Insert:
        if "ir" not in self.settings:
            raise ControlError('convolution needs an impulse response, as in ir="hall.wav"')
        insert = super()._new_insert(place, holder, kept)
        placed, synth = insert.synth.held.get("ir"), insert.synth

        def plug_in(loaded: Future[tuple[float, ...]]) -> None:
            with suppress(ServerError):  # the session has ended meanwhile
                place.session.submit(synth, synth.set, {"ir": loaded.result()}, None, True)

        if isinstance(placed, PlacedResponse) and synth.values["ir"] == NOT_LOADED:
            placed.loaded.add_done_callback(plug_in)
        return insert

    def _take_over(self, session: BaseSession, insert: Insert) -> None:
        """The insert has this response already."""


class _ConvolutionEffect(Effect):
    _FX = _ConvolutionFx


def _with_response(controls: dict[str, Any]) -> dict[str, Any]:
    others = {name: value for name, value in controls.items() if name != "ir"}
    given = controls.get("ir")
    return others if given is None else {"ir": ImpulseResponse(given), **others}


def _effect(function: Callable[..., Any]) -> Effect:
    return new_handle(_ConvolutionEffect, _ConvolutionDefinition(function, function.__name__))


@_effect
def convolution(
    signal: Signal, ir: Signal = _RESPONSE, normalize: Signal = Control(1, 0, 1)
) -> Signal:
    """Puts the sound in the room, or through the speaker, whose impulse response is `ir`.

    With `normalize` it stays about as loud as it came. With 0 the response has its own level.

    >>> with sc.fx(convolution, ir="hall.wav", mix=0.3):
    ...     clap()
    """
    if ir is None:  # it is still being loaded
        return signal
    parts, block = Parts(*ir), ug.BlockSize.ir()
    sound = ug.Convolution2.ar(signal, [parts.first_left, parts.first_right], 0, block)
    sound += ug.PartConv.ar(
        signal, block * (2 * EARLY_PARTITION), [parts.early_left, parts.early_right]
    )
    sound += ug.PartConv.ar(
        signal, block * (2 * LATE_PARTITION), [parts.late_left, parts.late_right]
    )
    return sound * parts.normalizing_gain ** smoothed(normalize)
