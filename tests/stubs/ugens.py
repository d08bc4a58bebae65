"""The stub of `ugens`, from its objects as they are when it runs."""

import inspect
from inspect import Parameter
from typing import Self

from supercollider_toolkit import ugens as ug
from supercollider_toolkit.notebook.ugen_summaries import summary
from supercollider_toolkit.ugens import plugins
from supercollider_toolkit.ugens.makers import UGenCall, UGenMaker
from supercollider_toolkit.ugens.plugins.table import spec
from supercollider_toolkit.ugens.signals import Channels

from .writing import HEADER, class_of, docstring, function, parameters_text

IMPORTS = """
from collections.abc import Callable, Iterator
from typing import Any, Self, Union

from .envelopes import BreakpointEnvelope
from .signals import SignalBase
"""
SIGNAL = "_Signal"
ARITHMETIC = "add sub mul truediv floordiv mod pow and or xor lshift rshift".split()
BINARY = [*ARITHMETIC, *(f"r{name}" for name in ARITHMETIC), *"lt le gt ge eq ne".split()]
OPERATORS = [
    *(f"def __{name}__(self, other: Any, /) -> _Signal: ..." for name in BINARY),
    *(f"def __{name}__(self) -> _Signal: ..." for name in "neg pos abs invert ceil floor".split()),
    "def __round__(self, digits: Any = ..., /) -> _Signal: ...",
    "def __getitem__(self, index: Any, /) -> _Signal: ...",
    "def __setitem__(self, index: Any, value: Any, /) -> None: ...",
    "def __iter__(self) -> Iterator[_Signal]: ...",
    "def __len__(self) -> int: ...",
]
PLAIN = {bool: "bool", int: "int", float: "float", str: "str", None: "None", Self: "Self"}
# These give numbers, unless the graph has signals in their place.
NUMBERS = set("at totalDuration releaseTime calcNumPartitions calcBufSize freqtotone".split())


def stub():
    lines = [*docstring(ug.__doc__), IMPORTS, f"__all__ = {ug.__all__!r}"]
    about = "A UGen's output, a number or several channels of those."
    lines += class_of(SIGNAL, "SignalBase", about, [*OPERATORS, *methods(Channels)])
    constructor = function("__init__", parameters(ug.Env), "None")
    body = [*constructor, *methods(ug.Env)]
    lines += [*class_of("Env", "BreakpointEnvelope", doc_of(ug.Env), body), "", "Envelope = Env"]
    for name in sorted({*ug.__all__, *ug.FUNCTIONS, *plugins.NAMES}):
        thing = getattr(ug, name)
        if name in ug.FUNCTIONS:
            source, *rest = parameters(thing)
            source = source.replace(name="value", kind=Parameter.POSITIONAL_ONLY)
            # jedi does not read `|` here.
            lines += [
                "",
                *function(name, [source, *rest], f"Union[{SIGNAL}, Any]", doc_of(thing), first=""),
            ]
        elif isinstance(thing, UGenMaker):
            about = spec(name).about if name in plugins.NAMES else summary(name)
            lines += instance(name, about, maker_body(thing, about))
        elif thing is ug.Env:
            continue
        elif inspect.isclass(thing) or inspect.isfunction(thing):
            lines += ["", f"from {thing.__module__} import {name} as {name}"]
        else:
            lines += instance(name, doc_of(thing), methods(type(thing)))
    return HEADER + "\n".join(lines) + "\n"


def instance(name, about, body):
    return [*class_of(f"_{name}", "", about, body), f"{name}: _{name}", *docstring(about)]


def parameters(callable_):
    return list(inspect.signature(callable_).parameters.values())


def doc_of(thing):
    """Only the first paragraph of supriya's, and none of Python's, which vary by version."""
    module, doc = thing.__module__, inspect.cleandoc(thing.__doc__ or "")
    if module.startswith("supriya"):
        return doc.partition("\n\n")[0]
    return doc if module.startswith("supercollider_toolkit") else ""


def returned(name, callable_, is_signals):
    annotation = inspect.signature(callable_).return_annotation
    if annotation in PLAIN:
        return PLAIN[annotation]
    if "Envelope" in str(annotation):
        return "Self"
    is_signal = str(annotation) in ("typing.Any", "UGenOperable")
    return SIGNAL if is_signal and (is_signals or name not in NUMBERS) else "Any"


def methods(kind):
    is_signals = kind is Channels
    for name in dir(kind):
        static = inspect.getattr_static(kind, name)
        if name.startswith("_") and not (name == "__call__" and name in vars(kind)):
            continue
        if isinstance(static, property):
            yield from ["@property", *function(name, [], "Any", doc_of(static.fget))]
        elif isinstance(static, classmethod):
            bound = getattr(kind, name)
            result = returned(name, bound, is_signals)
            yield "@classmethod"
            yield from function(name, parameters(bound), result, doc_of(bound), first="cls")
        elif inspect.isfunction(static):
            if doc_of(static) or not static.__module__.startswith("collections"):
                result = returned(name, static, is_signals)
                yield from function(name, parameters(static)[1:], result, doc_of(static))
        else:
            assert name == "circle", "it is one thing on the class and another on an envelope"
            yield "circle: Callable[..., Env]"


def maker_body(maker, about):
    written = {}
    for name in dir(maker):
        member = getattr(maker, name)
        if isinstance(member, UGenCall):
            result = "Any" if name in NUMBERS else SIGNAL
            for method in [name, "__call__"] if name == "new" else [name]:
                # jedi takes seconds to parse the file, so nothing is written twice.
                first = written.setdefault((parameters_text(inputs(member)), result), method)
                if first == method or method == "__call__":
                    yield from function(method, inputs(member), result, about)
                else:
                    yield f"{method} = {first}"
        elif callable(member):
            result = returned(name, member, is_signals=False)
            yield from function(name, parameters(member), result, doc_of(member))
        else:
            yield f"{name}: {type(member).__name__}"


def inputs(call):
    """sclang's names stand in the places, and supriya's follow as keywords."""
    others = {name: alias for alias, name in call.aliases.items()}
    swapped = others | call.aliases
    found, is_optional = [], False
    for each in parameters(call):
        # One that has two names may be given by either.
        is_optional = is_optional or each.name in others
        default = ... if is_optional and each.default is each.empty else each.default
        found.append(each.replace(name=swapped.get(each.name, each.name), default=default))
    if getattr(call, "takes_the_rest", False):
        found[-1] = Parameter(found[-1].name, Parameter.VAR_POSITIONAL)
    return found
