"""Tunings other than twelve equal semitones."""

import math
import os
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from ..errors import UsageError, finite, suggest, whole
from .notes import note_to_hz, note_to_midi
from .scala import FilePath, Keyboard, read_keyboard, read_scale

# In semitones. Two pitches that are nearer are one.
SAME_PITCH = 1e-4


def _cents(ratios: Iterable[float | Fraction]) -> tuple[float, ...]:
    return tuple(1200 * math.log2(ratio) for ratio in ratios)


def _chain_of_fifths(fifth: float, flats: int) -> tuple[float, ...]:
    chain = (link * 1200 * math.log2(fifth) % 1200 for link in range(-flats, 12 - flats) if link)
    return (*sorted(chain), 1200.0)


_NAMED = {
    "equal": tuple(100.0 * step for step in range(1, 13)),
    "just": _cents(map(Fraction, "16/15 9/8 6/5 5/4 4/3 45/32 3/2 8/5 5/3 9/5 15/8 2".split())),
    "pythagorean": _chain_of_fifths(3 / 2, flats=5),
    "meantone": _chain_of_fifths(5**0.25, flats=3),
}


@dataclass(frozen=True, repr=False)
class Tuning:
    """A pitch for every key. `cents` are the steps above the root; the last is the period."""

    name: str
    cents: tuple[float, ...]
    _keyboard: Keyboard

    def note(self, key: float | str) -> float:
        """The fractional MIDI number that a key (60, "c4") sounds, for use as `note=`."""
        number = whole("key", note_to_midi(key))
        if self._keyboard.retuned is not None and number not in self._keyboard.retuned:
            return float(number)
        return self._midi(self._cents_of_key(number), f"Key {key!r}")

    def hz(self, key: float | str) -> float:
        """The frequency that a key sounds."""
        return note_to_hz(self.note(key))

    def step(self, steps: int) -> float:
        """The fractional MIDI number so many steps above the root, which is step 0."""
        return self._midi(self._cents_of_step(whole("step", steps, -1e6, 1e6)), f"Step {steps}")

    def __len__(self) -> int:
        return len(self.cents)

    def __repr__(self) -> str:
        return f"<Tuning {self.name!r}: {len(self)} steps to {self.cents[-1]:g} cents>"

    def _cents_of_step(self, step: int) -> float:
        periods, index = divmod(step, len(self))
        return periods * self.cents[-1] + (self.cents[index - 1] if index else 0)

    def _cents_of_key(self, key: int) -> float:
        keyboard = self._keyboard
        if not keyboard.steps:
            return self._cents_of_step(key - keyboard.root)
        repeats, index = divmod(key - keyboard.root, len(keyboard.steps))
        step = keyboard.steps[index]
        if step is None:
            raise UsageError(f"Key {key} has no pitch: the keyboard mapping leaves it out")
        period = self._cents_of_step(keyboard.period or len(self))
        return repeats * period + self._cents_of_step(step)

    def _midi(self, cents: float, what: str) -> float:
        above_reference = cents - self._cents_of_key(self._keyboard.reference)
        number = 69 + 12 * math.log2(self._keyboard.freq / 440) + above_reference / 100
        if not -128 <= number <= 256:
            raise UsageError(f"{what} of {self!r} is far out of hearing, at note {number:.0f}")
        return number


def tuning(
    source: int | FilePath | Iterable[float | Fraction],
    root: float | str | None = None,
    freq: float | None = None,
    *,
    period: float | None = None,
    keyboard: FilePath | None = None,
) -> Tuning:
    """A tuning from a number of equal divisions, a name, a Scala file or a list of ratios.

    Its first step is on the key `root` (middle C), and sounds at `freq` (that key's usual pitch).
    `period` is the ratio that equal divisions divide (2). `keyboard` is a Scala .kbm file.

    >>> round(tuning("just", "a4").hz("e5"))
    660
    >>> tuning(24).step(1)
    60.5
    """
    if isinstance(source, str | os.PathLike | Iterable):
        if period is not None:
            raise UsageError("period is only for equal divisions, as in tuning(13, period=3)")
        name, cents = _look_up(source) if isinstance(source, str | os.PathLike) else _ratios(source)
    else:
        count = whole("The number of divisions", source, 1, 10_000)
        span = 1200 * math.log2(finite("period", 2 if period is None else period, 1.001, 1024))
        name, cents = f"{count} equal", tuple(span * (step + 1) / count for step in range(count))
    if keyboard is not None:
        if root is not None or freq is not None:
            raise UsageError("A keyboard mapping sets the root and its freq, so leave those out")
        if not isinstance(keyboard, str | os.PathLike):
            raise UsageError(f"keyboard must be the path of a .kbm file, not {keyboard!r}")
        return Tuning(name, cents, read_keyboard(keyboard))
    key = whole("root", note_to_midi(60 if root is None else root))
    hz = note_to_hz(key) if freq is None else finite("freq", freq, 0.01, 100_000)
    return Tuning(name, cents, Keyboard(key, key, hz))


def one_period(tuning: Tuning) -> tuple[list[float], float]:
    """Return the notes of one period, and its width. A keyboard mapping may change both."""
    keyboard = tuning._keyboard  # noqa: SLF001
    used = [step for step in keyboard.steps or range(len(tuning)) if step is not None]
    length = (keyboard.steps and keyboard.period) or len(tuning)
    period = abs(tuning.step(length) - tuning.step(0))
    if period < SAME_PITCH:
        raise UsageError(f"{tuning!r} does not repeat at any interval")
    return [tuning.step(step) for step in used], period


def _look_up(source: FilePath) -> tuple[str, tuple[float, ...]]:
    path = Path(source)
    if isinstance(source, str):
        if (name := source.strip().lower()) in _NAMED:
            return name, _NAMED[name]
        is_file = os.path.isfile(path)  # noqa: PTH113 - Path's raises on a long name
        if not path.suffix and len(path.parts) < 2 and not is_file:
            raise UsageError(
                f"There is no tuning {source!r}. {suggest(source, _NAMED)} "
                "A number of equal divisions or a .scl file will also do"
            )
    if path.suffix.lower() == ".kbm":
        raise UsageError(f"{path} is a keyboard mapping. Give it as keyboard=, beside a scale")
    description, cents = read_scale(path)
    return description or path.stem, cents


def _ratios(source: Iterable[float | Fraction]) -> tuple[str, tuple[float, ...]]:
    ratios = [finite("A ratio", ratio, 0.001, 1024) for ratio in source]
    if ratios[:1] == [1]:
        del ratios[0]
    if not ratios or ratios[-1] <= 1:
        raise UsageError("A tuning's ratios must end with its period, as in [9/8, 5/4, 3/2, 2]")
    return "ratios", _cents(ratios)
