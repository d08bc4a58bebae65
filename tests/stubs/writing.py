"""The lines of a stub: docstrings, parameters and functions."""

import inspect
import math
import textwrap
from inspect import Parameter

HEADER = """\
# Made by `python -m tests.test_stubs`. Do not edit.
# fmt: off
# ruff: noqa
# mypy: disable-error-code="override"
"""


def indented(lines):
    return textwrap.indent("\n".join(lines), "    ").splitlines()


def docstring(text):
    text = text.strip().replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    if not text:
        return []
    return (f'"""{text}\n"""' if "\n" in text or text[-1] == '"' else f'"""{text}"""').splitlines()


def literal(default):
    if isinstance(default, bool | str) or default is None:
        return repr(default)
    if isinstance(default, int | float) and math.isfinite(default):
        return f"{float(default):g}"
    return "..."


def parameters_text(parameters):
    """Each is of any type, unless its annotation is text."""
    written = [
        each.replace(
            annotation=Text(each.annotation if type(each.annotation) is Text else "Any"),
            default=each.empty if each.default is each.empty else Text(literal(each.default)),
        )
        for each in parameters
    ]
    return str(inspect.Signature(written))[1:-1]


def function(name, parameters, returns, doc="", first="self"):
    inside = ", ".join(filter(None, [first, parameters_text(parameters)]))
    head = f"def {name}({inside}) -> {returns}:"
    return [head, *indented(docstring(doc))] if doc else [f"{head} ..."]


def class_of(name, base, doc, body):
    head = f"class {name}({base}):" if base else f"class {name}:"
    return ["", head, *indented([*docstring(doc), *body])]


def keyword(name, annotation=Parameter.empty):
    return Parameter(name, Parameter.KEYWORD_ONLY, default=..., annotation=annotation)


class Text(str):
    """Source text, which a signature shows without quotes."""

    __repr__ = str.__str__
