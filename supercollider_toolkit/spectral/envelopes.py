"""A second signal's spectral envelope, as something to play."""

from dataclasses import dataclass, field
from typing import Any, Protocol
from weakref import WeakSet

from ..errors import ControlError, finite, suggest
from ..graph import Control
from ..graph.controls import check_value
from ..runtime.handles import Handle, unwrap
from ..session.nodes.checker import ControlSource
from ..session.sounds.sidechain import Sidechain

SMOOTHING = Control(250, 10, 8000, "exp", "Hz")
FREEZE = Control(0, 0, 1)
PITCH = Control(0, -36, 36, unit="semitones")
SHIFT = Control(0, -5000, 5000, unit="Hz")
DEPTH = Control(1, 0, 1)

# Each control, and what `resynth` calls it.
_CONTROLS = {
    "smoothing": (SMOOTHING, "smoothing"),
    "freeze": (FREEZE, "freeze"),
    "pitch": (PITCH, "envelope_pitch"),
    "shift": (SHIFT, "envelope_shift"),
    "depth": (DEPTH, "envelope_depth"),
}


class _EnvelopeUser(Protocol):
    def follow_envelope(self, over: float, settings: dict[str, Any]) -> None: ...


@dataclass
class EnvelopeImpl:
    """An envelope's source, its settings under `resynth`'s names, and the effects that use it."""

    source: object
    settings: dict[str, Any]
    followers: WeakSet[_EnvelopeUser] = field(default_factory=WeakSet)

    def setting(self, name: str) -> object:
        control, theirs = _CONTROLS[name]
        return self.settings.get(theirs, control.default)


class Envelope(Handle[EnvelopeImpl]):
    """What `cepstral_envelope` returns. Each `resynth` that is given it follows its controls."""

    def __init__(self, source: object, controls: dict[str, Any]) -> None:
        if source is None:
            raise ControlError("cepstral_envelope needs a sound to take the envelope of")
        Sidechain("cepstral_envelope", source)
        self.controls = {name: control for name, (control, _) in _CONTROLS.items()}
        super().__init__(EnvelopeImpl(source, _renamed(controls)))

    def ctl(self, /, over: float = 0, **controls: Any) -> None:
        """Set controls, at once or along a ramp of `over` beats."""
        over, settings = finite("over", over, 0), _renamed(controls)
        for follower in list(self._impl.followers):
            follower.follow_envelope(over, settings)
        self._impl.settings = self._impl.settings | settings

    def __repr__(self) -> str:
        settings = "".join(
            f" {name}={self._impl.settings[theirs]!r}"
            for name, (_, theirs) in _CONTROLS.items()
            if theirs in self._impl.settings
        )
        return f"<Envelope of {self._impl.source!r}{settings}>"


def cepstral_envelope(source: Any, /, **controls: Any) -> Envelope:
    """The smoothed spectrum of a sound, a playing synth or loop, or the audio input.

    `smoothing` (250 Hz) irons out ripples that lie closer than that: above a voice's pitch it
    leaves the formants, and below it the harmonics too. `freeze` holds the present frame.
    `pitch` (semitones) and `shift` (Hz) move the envelope, and `depth` fades it in.

    >>> voice = cepstral_envelope(sc.audio_input(), smoothing=600)
    >>> with sc.fx(resynth, envelope=voice):
    ...     pad(note="c3")
    >>> voice.ctl(freeze=1)
    """
    return Envelope(source, controls)


def _renamed(controls: dict[str, Any]) -> dict[str, Any]:
    settings = {}
    for name, value in controls.items():
        if name not in _CONTROLS:
            raise ControlError(f"An envelope has no control {name!r}. {suggest(name, _CONTROLS)}")
        control, theirs = _CONTROLS[name]
        settings[theirs] = (
            value if isinstance(unwrap(value), ControlSource) else check_value(control, name, value)
        )
    return settings
