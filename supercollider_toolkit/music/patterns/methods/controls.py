"""Methods that give each event controls and effects."""

from typing import Any, Self

from ....errors import UsageError
from .. import cycles, joins
from ..base import BasePattern, node_of
from ..events import Tagged, plain, tagged, with_controls, with_value
from ..haps import Node
from ..words import value_of


class Controls(BasePattern):
    def ctl(self, /, **controls: Any) -> Self:
        """With controls that travel with the events, through whatever is done to them next.

        Text, a list or a pattern gives each event the value that holds as it starts, or none in a
        rest. A generator or a function is asked for a value as each note is played.
        """
        node = _each(self._node, controls, with_controls, {"sample"})
        return self._then(node, "ctl", **controls)

    def fx(self, effect: Any, /, **controls: Any) -> Self:
        """Each event through an effect, whose controls are given as those of `ctl` are.

        A second `fx` comes after the first.
        """
        if not callable(effect) or isinstance(effect, type):
            raise UsageError(
                f"fx takes an effect uncalled, and then its controls, as in .fx(reverb, mix=0.3), "
                f"not {effect!r}"
            )

        def with_effect(held: Any) -> Tagged:
            value, own, effects, scale = tagged(held)
            return Tagged(value, own, (*effects, (effect, {})), scale)

        def with_settings(held: Tagged, settings: dict[str, Any]) -> Tagged:
            value, own, (*before, (_, known)), scale = held
            return Tagged(value, own, (*before, (effect, known | settings)), scale)

        declared = getattr(effect, "controls", {})
        inputs = {name for name in controls if getattr(declared.get(name), "_takes_object", False)}
        node = _each(cycles.mapped(self._node, with_effect), controls, with_settings, inputs)
        return self._then(node, "fx", effect, **controls)

    def as_(self, names: str) -> Self:
        """Each value as a control, which leaves a plain hit. "note:amp" splits "c3:0.5" in two."""
        keys = names.split(":") if isinstance(names, str) else [""]
        if not all(key.isidentifier() for key in keys):
            raise UsageError(f"as_ takes controls' names, as in 'n' or 'note:amp', not {names!r}")

        def moved(held: Any) -> Tagged:
            value = plain(held)
            is_split = isinstance(value, str) and len(keys) > 1
            parts = map(value_of, value.split(":")) if is_split else [value]
            return with_controls(with_value(held, "x"), dict(zip(keys, parts, strict=False)))

        return self._then(cycles.mapped(self._node, moved), "as_", names)


def _each(node: Node, controls: dict[str, Any], put: joins.Combine, inputs: set[str]) -> Node:
    """`node` with each control's values `put` on its own. `inputs` take a file or array whole."""
    sources = {
        name: _source(value, name in inputs)
        for name, value in controls.items()
        if value is not None
    }
    fixed = {name: plain(x.constant) for name, x in sources.items() if x.constant is not None}
    depth = node.depth
    if fixed:
        node = cycles.mapped(node, lambda held: put(held, fixed))

    def setting(name: str) -> joins.Combine:
        return lambda held, value: held if value is joins.GAP else put(held, {name: plain(value)})

    for name, source in sources.items():
        if name not in fixed:
            node = joins.applied(
                node, cycles.branched(source, f"{name} {depth}"), setting(name), has_gaps=True
            )
    return node


def _source(value: Any, is_input: bool) -> Node:
    """A tuple is one value, for a control that takes several."""
    has_steps = isinstance(value, str | range) or getattr(value, "ndim", 0) == 1
    if isinstance(value, list | BasePattern) or (has_steps and not is_input):
        return node_of(value, has_numbers=True)
    return cycles.steady(value)
