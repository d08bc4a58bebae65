"""The stub of a package of instruments or effects, with a class for each one's controls."""

import ast
import inspect
from inspect import Parameter

from supercollider_toolkit.runtime.handles import impl
from supercollider_toolkit.session import Effect, Fx, Synth
from supercollider_toolkit.session.sounds.synthdefs import SynthDefHandle

from .writing import HEADER, Text, class_of, docstring, function, keyword

IMPORTS = """
from collections.abc import Mapping
from typing import Any, Literal

from ..session import Effect, Fx, Instrument, Synth
"""


def stub(package):
    sounds = {name: getattr(package, name) for name in package.__all__}
    sounds = {name: each for name, each in sounds.items() if isinstance(each, SynthDefHandle)}
    lines = [*docstring(package.__doc__), IMPORTS, *others(package, sounds)]
    lines += ["", f"__all__ = {package.__all__!r}"]
    for name, sound in sounds.items():
        lines += classes(name, sound)
    return HEADER + "\n".join(lines) + "\n"


def others(package, sounds):
    """What else it offers, as its own source imports or declares that."""
    for node in ast.parse(inspect.getsource(package)).body:
        if isinstance(node, ast.AnnAssign):
            yield f"{node.target.id}: {ast.unparse(node.annotation)}"
        elif isinstance(node, ast.ImportFrom):
            for name in (alias.name for alias in node.names):
                if name in package.__all__ and name not in sounds:
                    yield f"from {'.' * node.level}{node.module} import {name} as {name}"


def classes(name, sound):
    desc, is_effect = impl(sound), isinstance(sound, Effect)
    sample = desc.definition.sample_input
    controls = inspect.signature(sound).parameters
    by_name = [
        controls[key].replace(kind=Parameter.KEYWORD_ONLY) if key in controls else extra(key, sound)
        for key in desc.checker.names()
    ]
    call = by_name
    if not is_effect:
        call = [
            each.replace(default=each.empty) if key == sample else each
            for key, each in controls.items()
        ]
        call += by_name[len(controls) :]
        call += [keyword(key) for key in ["dur", *["beats"] * bool(sample)] if key not in controls]
    over = Parameter("over", Parameter.POSITIONAL_OR_KEYWORD, default=0, annotation=Text("float"))
    changed = [over, *(each.replace(default=...) for each in by_name if each.name != sample)]
    changed += [keyword("beats")] * bool(sample)
    kind, playing = ("Effect", Fx) if is_effect else ("Instrument", Synth)
    own = "_" + name.title().replace("_", "")
    result = own + playing.__name__
    return [
        *class_of(
            result, playing.__name__, "", function("ctl", changed, "None", playing.ctl.__doc__)
        ),
        *class_of(own, kind, sound.__doc__, function("__call__", call, result, sound.__doc__)),
        "",
        f"{name}: {own}",
        *docstring(sound.__doc__.partition("\n\n")[0]),
    ]


def extra(key, sound):
    names = {"preset": sound.presets, "variant": sound.variants}.get(key)
    if not names:
        return keyword(key)
    return keyword(key, Text(f"Literal[{', '.join(map(repr, names))}] | str"))
