"""`ug.declare`, and its checks."""

import keyword
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from inspect import Parameter
from numbers import Integral, Real
from typing import Any

from ...errors import GraphError, suggest
from ..makers import UGenMaker
from .calls import maker_of
from .specs import Argument, PluginSpec, parse_argument

# What has been declared, which `ug` has too unless it knows the name already.
DECLARED: dict[str, UGenMaker] = {}

_LONGEST_NAME = 31
_RATES = {"audio": "ar", "control": "kr", "scalar": "ir", "demand": "dr"}
_EXAMPLE = 'such as "in freq=440" or {"in": None, "freq": 440}'


def declare(
    name: str,
    inputs: str | Mapping[str, Any] | Iterable[Any] = (),
    rates: str | Iterable[str] | None = None,
    outputs: int | str = 1,
) -> UGenMaker:
    """Make the class of a plugin UGen that the toolkit does not know.

    `inputs` are in the server's order, which is that of `multiNew` in the plugin's sclang class.
    They are a string as sclang writes arguments, a dict of defaults, or a list of names and of
    (name, default) pairs. One with no default, or with None, must be given. `*name` takes a list
    whose items are each an input. `mul` and `add` are added.

    `rates` are any of "ar", "kr", "ir" and "dr": "ar kr" unless given, or "kr" for a PV_ UGen.
    `outputs` is a number, or the name of the input that gives it. Such an input is not sent to
    the server if it is called `numChannels` or `numChans`.

    >>> Sitar = ug.declare("StkSitar", "freq=440 trig=1", rates="ar")
    """
    if not (isinstance(name, str) and name.isascii() and name.isidentifier()):
        raise GraphError(f"declare needs the UGen's name first, such as 'MiVerb', not {name!r}")
    if len(name) > _LONGEST_NAME:
        raise GraphError(f"A UGen's name may have {_LONGEST_NAME} letters, and {name} has more")
    try:
        arguments = _arguments(inputs)
        if rates is None:
            rates = "kr" if name.startswith("PV_") else "ar kr"
        methods = dict.fromkeys(_rates(rates), arguments)
        spec = PluginSpec(name, methods, outputs=_outputs(outputs, arguments))
    except ValueError as error:
        raise GraphError(f"Cannot declare {name}: {error}") from None
    DECLARED[name] = maker = maker_of(spec, lambda _: None)
    return maker


def _arguments(inputs: Any) -> tuple[Argument, ...]:
    if isinstance(inputs, str):
        inputs = _words(inputs)
    elif isinstance(inputs, Mapping):
        inputs = inputs.items()
    elif isinstance(inputs, set | frozenset) or not isinstance(inputs, Iterable):
        raise ValueError(f"its inputs must be names in order, {_EXAMPLE}, not {inputs!r}")
    arguments = list(map(_argument, inputs))
    # They stand last in a line from sclang, which does not send them to the server.
    while arguments and arguments[-1].name in ("mul", "add"):
        arguments.pop()
    names = [each.name for each in arguments]
    for at, each in enumerate(arguments):
        if each.keyword in [earlier.keyword for earlier in arguments[:at]]:
            raise ValueError(f"it has two inputs called {each.name!r}")
        if each.name in ("mul", "add"):
            raise ValueError(
                f"{each.name!r} is for scaling its output, and comes last. If the server reads "
                f"it, call it '{each.name}_'"
            )
        if each.follows and each.follows not in names[:at]:
            raise ValueError(
                f"the default of {each.name!r} must be a number or an earlier input, "
                f"not {each.follows!r}"
            )
        if each.takes_the_rest and at < len(arguments) - 1:
            raise ValueError(f"...{each.name} must come last")
    return tuple(arguments)


def _words(text: str) -> list[str]:
    """Also from sclang's `|in, freq = 440|`, `arg in, freq = (-1);` and `|in, freq(440)|`."""
    text = re.sub(r"^arg\s+(?=[\w.])(?=.*;$)", "", text.strip(), flags=re.DOTALL).strip("|;")
    text = re.sub(r"\s*=?\s*\(\s*([^()]*?)\s*\)", r"=\1", text)
    text = re.sub(r"\s*=\s*#?", "=", re.sub(r"\s*\.\.\.\s*", " ...", text))
    return re.findall(r"(?:\[[^\]]*\]|[^\s,])+", text)


def _argument(item: Any) -> Argument:
    is_pair = isinstance(item, tuple | list) and len(item) == 2
    word = item[0] if is_pair else item
    if not isinstance(word, str):
        raise ValueError(f"an input is a name or a (name, default) pair, not {item!r}")
    try:
        argument = parse_argument(word.replace(" =", "=").replace("= ", "=").strip())
    except ValueError:
        raise ValueError(f"the default in {word!r} is not a number") from None
    if not argument.name.isidentifier():
        raise ValueError(f"{word!r} is not a name that an input can have")
    if keyword.iskeyword(argument.name.removesuffix("_")):
        argument = replace(argument, name=argument.name.removesuffix("_"))
    default = item[1] if is_pair else argument.default
    if argument.follows:
        return argument
    if default is None or default is ... or default is Parameter.empty:
        return replace(argument, default=[] if argument.takes_the_rest else Parameter.empty)
    values = default if isinstance(default, list | tuple) else [default]
    if not all(isinstance(value, Real) and not math.isnan(value) for value in values):
        raise ValueError(f"the default of {argument.name!r} must be a number, not {default!r}")
    return replace(argument, default=default)


def _rates(rates: Any) -> list[str]:
    words = re.findall(r"\w+", rates) if isinstance(rates, str) else rates
    words = list(words) if isinstance(words, Iterable) else [rates]
    found = [_RATES.get(word, word) for word in map(str, words)]
    if not found or set(found) - set(_RATES.values()):
        raise ValueError(
            f"its rates must be some of 'ar', 'kr', 'ir' and 'dr', not {rates!r}. Where sclang has "
            "`new`, give the rate that it passes to `multiNew`"
        )
    return found


def _outputs(outputs: Any, arguments: tuple[Argument, ...]) -> int | str:
    if isinstance(outputs, str):
        names = [each.name for each in arguments]
        if outputs not in names:
            raise ValueError(f"outputs names no input: {outputs!r}. {suggest(outputs, names)}")
        return outputs
    if not isinstance(outputs, Integral) or int(outputs) < 0:
        raise ValueError(f"outputs must be a whole number or an input's name, not {outputs!r}")
    return int(outputs)
