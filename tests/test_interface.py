"""interface.txt pins all that a program may rely on. To add to it what is new:

python -m tests.test_interface

That removes nothing. A signature that gains an optional parameter keeps its old line too.
"""

import inspect
from pathlib import Path

import typer

import supercollider_toolkit as sc
from supercollider_toolkit.cli import commands
from supercollider_toolkit.testing import plugin

from . import interface

PINNED = Path(__file__).with_name("interface.txt")


def python_lines():
    for package in interface.PACKAGES:
        prefix = f"sc.{package}".rstrip(".")
        for entry in interface.entries(package):
            thing = interface.listed(package)[entry.name]
            arguments = entry.arguments
            if isinstance(thing, sc.Instrument | sc.Effect):
                arguments = interface.arguments_of(thing)
                yield from (f"{prefix}.{entry.name} preset {name}" for name in thing.presets)
            elif inspect.isclass(thing) and issubclass(thing, BaseException):
                arguments = f" is a {' and a '.join(base.__name__ for base in thing.__bases__)}"
            yield f"{prefix}.{entry.name}{arguments}"
    for kind in interface.classes():
        for entry in interface.member_entries(kind):
            yield f"{kind.__name__}.{entry.name}{entry.arguments}"
    yield from graph_lines()


def graph_lines():
    """The keywords of UGens are left out: other tests hold them against sclang's."""
    ug = sc.ugens
    yield from (f"ug.{name}" for name in dir(ug) if name not in ug.plugins.DECLARED)
    yield f"ug.declare{interface.arguments_of(ug.declare)}"
    for name in ug.FUNCTIONS:
        yield f"Signal.{name}{interface.arguments_of(getattr(ug, name), skip=1)}"
    for owner in ("Array", "Env", "NamedControl"):
        thing = getattr(ug, owner)
        for name in interface.members(thing if inspect.isclass(thing) else type(thing)):
            if callable(member := getattr(thing, name, None)) and not name.startswith("_"):
                yield f"ug.{owner}.{name}{interface.arguments_of(member)}"


def command_lines():
    for name, command in typer.main.get_command(commands.app).commands.items():
        places = [each for each in command.params if each.param_type_name == "argument"]
        yield " ".join(["sctk", name, *(each.name.upper() for each in places)])
        for option in command.params:
            if option not in places:
                yield from (f"sctk {name} {flag}" for flag in option.opts + option.secondary_opts)


def pytest_lines():
    class Parser:
        def __init__(self):
            self.flags = []

        def getgroup(self, *_):
            return self

        def addoption(self, flag, **_):
            self.flags.append(flag)

    plugin.pytest_addoption(parser := Parser())
    yield from (f"pytest {flag}" for flag in parser.flags)
    for name, value in vars(plugin).items():
        if "fixture" in repr(type(value)).lower() or hasattr(value, "_pytestfixturefunction"):
            yield f"pytest fixture {name}"


def offered():
    return {*python_lines(), *command_lines(), *pytest_lines()}


def pinned():
    return set(PINNED.read_text("utf-8").splitlines())


def test_all_that_was_offered_still_is():
    assert interface.withdrawn(pinned(), offered()) == []


def test_nothing_has_become_public_by_accident():
    assert sorted(offered() - pinned()) == [], __doc__


if __name__ == "__main__":
    PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | offered())), "utf-8")
