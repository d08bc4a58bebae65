"""The rules of a pad: on a sound, or on something that is switched."""

from dataclasses import dataclass

from .commands import Press, Release, RuleOutput, Start, Update
from .voicing import Voicing

MODES = ("trigger", "hold", "toggle")

_MOST_ENDLESS_HITS = 32


@dataclass
class Pad:
    """Turns hits into voices. It `is_endless` if what it triggers may never end by itself."""

    voicing: Voicing
    mode: str
    is_endless: bool = False

    def __post_init__(self) -> None:
        self.is_down = False
        # The latest voice, and the one that is the pad's to release.
        self._latest = 0
        self.held: int | None = None
        self._triggered: list[int] = []

    def hit(self, out: RuleOutput, velocity: float) -> None:
        voicing = self.voicing
        self.is_down = True
        switches_off = self.mode == "toggle" and self.held and out.is_sounding(self.held)
        self._release(out)
        if switches_off:
            return
        self._latest = out.new_voice()
        self.held = None if self.mode == "trigger" else self._latest
        values = voicing.pressure.values(0) if voicing.pressure else {}
        out.do(Start(voicing.target, self._latest, values | voicing.level(out, velocity)))
        if self.mode == "trigger" and self.is_endless:
            self._triggered.append(self._latest)
            if len(self._triggered) > _MOST_ENDLESS_HITS:
                out.do(Release(self._triggered.pop(0)))

    def aftertouch(self, out: RuleOutput, position: float) -> None:
        if self.is_down and (pressure := self.voicing.pressure):
            out.do(Update(self._latest, pressure.values(position)))

    def release_all(self, out: RuleOutput, is_final: bool) -> None:
        """What is toggled or triggered outlives its controller, but not its mapping."""
        self.is_down = False
        if self.mode == "hold" or is_final:
            self._release(out)
        while is_final and self._triggered:
            out.do(Release(self._triggered.pop()))

    def _release(self, out: RuleOutput) -> None:
        if self.held:
            out.do(Release(self.held, may_ring=self.voicing.may_ring))
            self.held = None


@dataclass
class Switch:
    target: int
    is_down: bool = False

    def hit(self, out: RuleOutput, velocity: float) -> None:
        self.is_down = True
        out.do(Press(self.target, True))

    def aftertouch(self, out: RuleOutput, position: float) -> None:
        """It has no use for pressure."""

    def release_all(self, out: RuleOutput, is_final: bool) -> None:
        if self.is_down:
            self.is_down = False
            out.do(Press(self.target, False))
