"""Methods that make notes of degrees and of chord symbols."""

import math
import re
from functools import lru_cache
from typing import Any, Self

from ....errors import UsageError, finite
from ...notes import is_a_note, note_to_midi, transposed
from ...scales import climb, degree, is_a_scale, offsets_of
from ...voicings import check_style, root_of, voicing
from .. import cycles, joins
from ..arguments import count
from ..base import BasePattern, Patterned, argument, node_of, patterned
from ..events import merged, on_value, plain, tagged, with_value
from ..haps import Node

Scale = tuple[float, tuple[float, ...]]
_ALTERED = re.compile(r"([-+]?\d{1,4})(#+|b+)")
_STEPS = count("A number of steps", -1000)


class Pitch(BasePattern):
    def transpose(self, semitones: Patterned) -> Self:
        """Notes moved up by a number of semitones, or by a pattern of them, as MIDI numbers."""

        def moved(note: Any, by: Any) -> Any:
            return with_value(note, transposed(plain(note), finite("semitones", plain(by))))

        node = joins.sampled(self._node, node_of(semitones), moved)
        return self._then(node, "transpose", semitones)._validated()  # noqa: SLF001

    def in_key(self, root: Patterned, name: Patterned = "major") -> Self:
        """Degrees counted from 1 (1, "iv", "b7") as the MIDI numbers that they have in a scale."""
        node = joins.applied(self._node, self._own(_scales(root, name)), _in_key)
        return self._then(node, "in_key", root, name)._validated()  # noqa: SLF001

    def scale(self, root: Patterned, name: Patterned = None) -> Self:
        """Degrees counted from 0 as the MIDI numbers that they have in a scale, major unless named.

        Root and name can be one word, as in "<c3:major d3:minor:pentatonic>". A degree such as
        "2b" or "3#" is a semitone off, a fraction is rounded up, and a note's name stays that note.
        """
        node = joins.applied(self._node, self._own(_scales(root, name)), _in_scale)
        return self._then(node, "scale", root, *([] if name is None else [name]))

    def scale_transpose(self, steps: Patterned) -> Self:
        """Notes moved by so many steps of the scale that `scale` gave them."""
        node = joins.applied(self._node, self._argument(steps, _STEPS), _along_scale)
        return self._then(node, "scale_transpose", steps)

    def voicing(
        self,
        dictionary: str = "close",
        *,
        anchor: Patterned = "c5",
        mode: str = "below",
        offset: Patterned = 0,
        n: Patterned = None,
    ) -> Self:
        """Chord symbols, such as "<C^7 Am7 Dm9 G7b9>", as their notes near `anchor`.

        `dictionary` is "close", "triads", "lefthand" or "guidetones". `mode` puts the top note at
        or "below" the anchor, or with "duck" leaves out a note on it. "above" puts the bottom note
        there, and "root" does so in root position. `offset` goes so many voicings higher. `n` plays
        single notes, in its own rhythm, by their places from 0, which go on into other octaves.
        """
        check_style(dictionary, mode)

        def notes(pair: tuple[Any, float, int]) -> list[Any]:
            held, near, by = pair
            return [with_value(held, x) for x in voicing(plain(held), dictionary, mode, near, by)]

        def note(index: Any, pair: tuple[Any, float, int]) -> Any:
            chord = notes(pair)
            octave, at = divmod(_STEPS(plain(index)), len(chord))
            return merged(index, chord[at], plain(chord[at]) + 12 * octave)

        node = joins.applied(self._node, self._argument(anchor, note_to_midi), lambda *pair: pair)
        node = joins.applied(node, self._argument(offset, _STEPS), lambda pair, by: (*pair, by))
        node = (
            joins.spread(node, notes)
            if n is None
            else joins.applied(self._own(node_of(n)), node, note)
        )
        named = {"anchor": anchor, "mode": mode, "offset": offset, "n": n}
        defaults = Pitch.voicing.__kwdefaults__ or {}
        given = {name: value for name, value in named.items() if value is not defaults[name]}
        return self._then(node, "voicing", dictionary, **given)

    def root_notes(self, octave: Patterned) -> Self:
        """Chord symbols as their roots in an octave."""

        def build(octave: int) -> Node:
            return cycles.mapped(self._node, on_value(lambda symbol: root_of(symbol, octave)))

        return self._then(patterned(build, (octave, count("octave", -1, 9))), "root_notes", octave)

    def _validated(self) -> Self:
        """Try the first cycle. It shows most wrong values, which are better refused early."""
        self.events(0)
        return self


def _scales(root: Patterned, name: Patterned) -> Node:
    if name is None:
        if isinstance(root, str) and is_a_scale(root.strip().partition(" ")[2]):
            root = ":".join(root.split())
        return argument(root, _named_scale)
    roots = argument(root, note_to_midi)
    has_names = isinstance(name, list) and any(isinstance(each, str) for each in name)
    if has_names or (isinstance(name, BasePattern | str) and not is_a_scale(str(name))):
        names = cycles.branched(argument(name, offsets_of), "names")
        return joins.applied(roots, names, lambda *scale: scale)
    offsets = offsets_of(name)
    if roots.constant is not None:
        return cycles.steady((roots.constant, offsets))
    return cycles.mapped(roots, lambda tonic: (tonic, offsets))


@lru_cache(maxsize=256)
def _named_scale(text: Any) -> Scale:
    if not isinstance(text, str):
        return note_to_midi(text), offsets_of("major")
    root, _, name = text.partition(":")
    if not name and is_a_scale(root):
        raise UsageError(f"A scale needs its root first, as in .scale('c4', {root!r})")
    return note_to_midi(int(root) if root.isdecimal() else root), offsets_of(name or "major")


def _in_key(held: Any, scale: Scale) -> Any:
    return tagged(held)._replace(value=degree(plain(held), *scale), scale=scale)


def _in_scale(held: Any, scale: Scale) -> Any:
    value, accidental = plain(held), 0
    if isinstance(value, str):
        if is_a_note(value):
            return tagged(held)._replace(value=transposed(value, 0), scale=scale)
        if not (match := _ALTERED.fullmatch(value)):
            raise UsageError(f"{value!r} is not a degree. Write a number such as 0, -2 or '4#'")
        value, accidental = int(match[1]), len(match[2]) * (1 if "#" in match[2] else -1)
    steps = math.ceil(finite("A degree", value) - 1e-9)
    return tagged(held)._replace(value=_note(scale, steps, accidental), scale=scale)


def _note(scale: Scale, steps: int, semitones: float) -> float:
    number = scale[0] + climb(scale[1], steps) + semitones
    return int(number) if number % 1 == 0 else number


def _along_scale(held: Any, steps: int) -> Any:
    """A note outside the scale keeps its distance from the scale's note below it."""
    if not (scale := tagged(held).scale):
        raise UsageError("scale_transpose needs a scale: call .scale(root, name) before it")
    octave, height = divmod(note_to_midi(plain(held)) - scale[0], 12)
    index = sum(offset <= height + 1e-9 for offset in scale[1]) - 1
    step = int(octave) * len(scale[1]) + index
    return with_value(held, _note(scale, step + steps, height - scale[1][index]))
