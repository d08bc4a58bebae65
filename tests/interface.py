"""The public interface, as the code has it: what the packages list, and what that returns."""

import ast
import importlib
import inspect
import pkgutil
import re
import textwrap
from functools import cache, cached_property
from typing import NamedTuple

import supercollider_toolkit as sc

PACKAGES = ["", *"instruments effects spectral improvise midi osc patterns testing errors".split()]
MADE_BY_USERS = "Audio Bank Control Curve Improviser Oracle SideInput Tempo".split()
SIGNAL = "For annotations: what a UGen gives, or a control inside a graph."
OPERATORS = {
    *"__call__ __enter__ __iter__ __len__ __getitem__ __setitem__ __delitem__".split(),
    *"__add__ __sub__ __mul__ __and__ __or__".split(),
}


class Entry(NamedTuple):
    name: str
    arguments: str
    summary: str


def arguments_of(function, skip=0):
    """Without annotations, which may be reworded."""
    signature = inspect.signature(function)
    plain = [each.replace(annotation=each.empty) for each in signature.parameters.values()]
    text = str(signature.replace(parameters=plain[skip:], return_annotation=signature.empty))
    return re.sub(r"<(?:Instrument|Effect) (\w+)[^>]*>", r"\1", text)


def summary_of(doc):
    return " ".join((doc or "").partition("\n\n")[0].split())


def is_ours(thing):
    return getattr(thing, "__module__", "").startswith(sc.__name__)


def listed(package):
    module = importlib.import_module(f"{sc.__name__}.{package}".rstrip("."))
    things = {name: getattr(module, name) for name in module.__all__}
    return {name: thing for name, thing in things.items() if not inspect.ismodule(thing)}


def members(kind):
    """Its methods and properties, and None for each attribute that it sets or declares."""
    found = {}
    for base in reversed([base for base in kind.__mro__ if is_ours(base)]):
        tree = ast.parse(textwrap.dedent(inspect.getsource(base)))
        stored = [
            node.attr
            for node in ast.walk(tree)
            if isinstance(node, ast.Attribute)
            and isinstance(node.ctx, ast.Store)
            and getattr(node.value, "id", "") == "self"
        ]
        found |= dict.fromkeys([*stored, *inspect.get_annotations(base)])
        found |= {name: getattr(value, "__func__", value) for name, value in vars(base).items()}
    return {
        name: value
        for name, value in sorted(found.items())
        if name in OPERATORS or not name.startswith("_")
    }


def code_of(member):
    if isinstance(member, property | cached_property):
        return getattr(member, "fget", None) or member.func
    return member if inspect.isfunction(member) else None


def member_entries(kind):
    for name, member in members(kind).items():
        code, arguments = code_of(member), ""
        if code is member is not None:
            is_static = isinstance(inspect.getattr_static(kind, name), staticmethod)
            arguments = arguments_of(code, skip=not is_static)
        yield Entry(name, arguments, summary_of(code and code.__doc__))


@cache
def all_classes():
    names = [each.name for each in pkgutil.walk_packages(sc.__path__, f"{sc.__name__}.")]
    modules = [importlib.import_module(name) for name in names if not name.endswith("__main__")]
    kinds = [kind for module in modules for kind in vars(module).values() if inspect.isclass(kind)]
    return {kind.__name__: kind for kind in kinds if is_ours(kind)}


def returned_by(function):
    annotation = str(inspect.signature(function).return_annotation)
    for name in re.findall(r"\b[A-Z]\w+", annotation):
        kind = inspect.unwrap(function).__globals__.get(name) or all_classes().get(name)
        if inspect.isclass(kind) and is_ours(kind):
            yield kind


def entries(package):
    for name, thing in listed(package).items():
        takes_arguments = inspect.isfunction(thing) or can_be_made(thing)
        doc = SIGNAL if thing is sc.Signal else thing.__doc__
        yield Entry(name, arguments_of(thing) if takes_arguments else "", summary_of(doc))


def can_be_made(thing):
    """The other classes are listed for annotations and `isinstance`, and functions return them."""
    return inspect.isclass(thing) and thing.__name__ in MADE_BY_USERS


@cache
def classes():
    """Every class whose objects a user can get hold of."""
    waiting = [thing for package in PACKAGES for thing in listed(package).values()]
    found = set()
    while waiting:
        thing = waiting.pop()
        if inspect.isfunction(thing):
            waiting += returned_by(thing)
        elif not inspect.isclass(thing):
            waiting += [type(thing)] * (not isinstance(thing, sc.Instrument | sc.Effect))
        elif is_ours(thing) and thing not in found and not issubclass(thing, BaseException):
            found.add(thing)
            waiting += filter(None, map(code_of, members(thing).values()))
    return sorted(found, key=lambda kind: (kind.__name__, kind.__module__))


def split(line):
    """A name, and its parameters if it has any."""
    name, _, parameters = line.removesuffix(")").partition("(")
    return name, parameters.split(", ") if parameters else []


def still_allows(now, released):
    """Whether every call that the released line allowed works: only optional parameters are new."""
    (name, parameters), (old_name, old) = split(now), split(released)
    if name != old_name:
        return False
    if "*" in parameters and "*" not in old and not any(each.startswith("*") for each in old):
        old = [*old, "*"]
    by_name = next((at for at, each in enumerate(old) if each.startswith("*")), len(old))
    added = [each for each in parameters if each not in old]
    return (
        parameters[:by_name] == old[:by_name]
        and set(old) <= set(parameters)
        and all("=" in each or each.startswith("*") for each in added)
    )


def withdrawn(pinned, offered):
    """The pinned lines that allowed a call which no offered line does."""
    changed = sorted(pinned - offered)
    return [line for line in changed if not any(still_allows(now, line) for now in offered)]
