"""From a plugin's facts to its maker."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..makers import RATES, Signal, UGenCall, UGenMaker, channels_of
from .specs import Argument, PluginSpec
from .units import character_codes, count, unit

# It takes the method's name, and then the arguments in order.
Recipe = Callable[..., Signal]

_NOT_INPUTS = ("numChannels", "numChans")


class PluginCall(UGenCall):
    """A call that may also take text, a function or any number of arguments."""

    def __init__(self, spec: PluginSpec, method: str, recipe: Recipe | None) -> None:
        arguments = spec.methods[method]
        defaults = {each.keyword: each.default for each in arguments}
        self._as_given = spec.as_given.split()
        self.takes_the_rest = any(each.takes_the_rest for each in arguments)
        scaling = {"mul": 1, "add": 0} if method in RATES and not self.takes_the_rest else {}
        # PV_MagMulAdd has inputs of these names.
        own = {key: f"{key}_" for key in scaling if f"{key}_" in defaults}
        audio = spec.audio.split() if method == "ar" else []
        super().__init__(
            f"{spec.name}.{method}",
            partial(_build, spec, method, recipe),
            defaults if own else defaults | scaling,
            [each.keyword for each in arguments if each.name in audio],
            aliases=own,
        )

    def __call__(self, *by_position: Signal, **by_name: Signal) -> Signal:
        if self.takes_the_rest and len(by_position) > (at := len(self._inputs) - 1):
            by_position = (*by_position[:at], by_position[at:])
        return super().__call__(*by_position, **by_name)

    def _checked(self, name: str, value: Any) -> Signal:
        return value if name in self._as_given else super()._checked(name, value)


def maker_of(spec: PluginSpec, recipe_for: Callable[[str], Recipe | None]) -> UGenMaker:
    calls = {method: PluginCall(spec, method, recipe_for(method)) for method in spec.methods}
    if "dr" in calls and len(calls) > 1:
        calls["new"] = calls["dr"]
    maker = UGenMaker(spec.name, calls)
    maker.__doc__ = f"{spec.about}\n\n{maker.__doc__}".strip()
    return maker


def _build(spec: PluginSpec, method: str, recipe: Recipe | None, /, **given: Signal) -> Signal:
    values = {each.name: given[each.keyword] for each in spec.methods[method]}
    for each in spec.methods[method]:
        if each.follows and values[each.name] is None:
            values[each.name] = values[each.follows]
    if recipe:
        return recipe(method, *values.values())
    return _plain_unit(spec, method, values)


def _plain_unit(spec: PluginSpec, rate: str, values: dict[str, Signal]) -> Signal:
    arguments = {each.name: each for each in spec.methods[rate]}
    if spec.inputs is None:
        order = [name for name in arguments if not (name == spec.outputs and name in _NOT_INPUTS)]
    else:
        order = spec.inputs.split()
    inputs: list[Signal] = []
    for word in order:
        name = word.removeprefix("#")
        items = _items(spec, arguments[name], values[name])
        inputs += items if word == name else [len(items)]
    outputs: Signal = spec.outputs
    if isinstance(outputs, str):
        counts = [count(outputs, each) for each in channels_of(values[outputs])]
        outputs = counts if len(counts) > 1 else counts[0]
    return unit(
        spec.name,
        spec.rate or rate,
        inputs,
        outputs,
        is_chain=spec.is_chain,
        frames_at=order.index(spec.frames_of) if spec.frames_of else None,
        unipolar=spec.unipolar,
    )


def _items(spec: PluginSpec, argument: Argument, value: Signal) -> list[Signal]:
    if argument.name in spec.as_given.split():
        return character_codes(argument.name, value)
    return channels_of(value) if argument.is_list else [value]
