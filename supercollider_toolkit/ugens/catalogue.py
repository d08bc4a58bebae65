"""The list of UGens, and the maker for each."""

import inspect
from functools import cache, partial
from typing import Any

import supriya.ugens
from supriya.typing import Default

from ..errors import GraphError, suggest
from ..runtime.stacks import slow_work
from .added import ADDED
from .expansion import is_generated, make
from .keywords import sclang_keywords
from .makers import RATES, UGenCall, UGenMaker
from .recipes import MEMBERS, RECIPES
from .signatures import AUDIO_INPUTS, DEFAULTS, NAMED_VALUES, ORDER

_RENAMED = {"Dstutter": "Ddup"}

CLASSES: dict[str, Any] = {
    name: value
    for name, value in (vars(supriya.ugens) | ADDED).items()
    if inspect.isclass(value)
    and issubclass(value, supriya.ugens.UGen | supriya.ugens.PseudoUGen)
    and any(hasattr(value, rate) for rate in RATES)
}

NAMES = sorted({*CLASSES, *RECIPES})


@cache
@slow_work
def maker(name: str) -> UGenMaker:
    if name in _RENAMED:
        return maker(_RENAMED[name])
    builds, lists = RECIPES.get(name), set[str]()
    if builds is None:
        ugen = CLASSES[name]
        builds = {rate: getattr(ugen, rate) for rate in RATES if hasattr(ugen, rate)}
        lists = set(getattr(ugen, "_unexpanded_keys", ())) - {"envelope"}
    calls = {rate: _call(name, rate, each, lists) for rate, each in builds.items()}
    return UGenMaker(name, calls, MEMBERS.get(name))


def _call(name: str, rate: str, build: Any, lists: set[str]) -> UGenCall:
    parameters, is_recipe = dict(inspect.signature(build).parameters), name in RECIPES
    if parameters.pop("rest", None):  # the inputs that a recipe passes on as they are
        own = inspect.signature(getattr(CLASSES[name], rate)).parameters
        parameters, is_recipe = {**own, **parameters}, False
    defaults = {key: parameter.default for key, parameter in parameters.items()}
    defaults |= DEFAULTS.get(name, {}) | DEFAULTS.get(f"{name}.{rate}", {}) | {"mul": 1, "add": 0}
    order = ORDER.get(name, "").split() or [
        key
        for key, each in parameters.items()
        if not (is_recipe and each.kind is each.KEYWORD_ONLY)
    ]
    if "mul" not in order and name != "MulAdd":
        order += ["mul", "add"]
    order += [key for key in parameters if key not in order]
    left_to_supriya = {key for key in order if isinstance(defaults[key], Default)}
    if name not in RECIPES and is_generated(build):
        build = partial(make, CLASSES[name], rate)
    places = [key for key in order if key not in ("mul", "add")]
    keywords = zip(sclang_keywords(name), places, strict=False)

    def build_without_gaps(**inputs: Any) -> Any:
        for key, names in NAMED_VALUES.get(name, {}).items():
            inputs[key] = _numbered(inputs[key], names, f"{name}'s {key}")
        return build(**{key: value for key, value in inputs.items() if value is not None})

    return UGenCall(
        f"{name}.{rate}",
        build_without_gaps,
        {key: None if key in left_to_supriya else defaults[key] for key in order},
        audio_inputs=[
            key for key, ugens in AUDIO_INPUTS.items() if rate == "ar" and name in ugens.split()
        ],
        list_inputs=lists,
        aliases={keyword: key for keyword, key in keywords if keyword not in order},
    )


def _numbered(value: Any, names: list[str], what: str) -> Any:
    if isinstance(value, list):
        return [_numbered(each, names, what) for each in value]
    if not isinstance(value, str):
        return value
    if not (found := [index for index, name in enumerate(names) if value in (name, name[:3])]):
        raise GraphError(f"{value!r} cannot be {what}. {suggest(value, names)}")
    return found[0]
