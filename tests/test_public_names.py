"""The top package lists its names for type checkers, and again for importing them lazily."""

import ast
import inspect
from importlib import import_module

import supercollider_toolkit as sc


def test_type_checkers_see_the_names_that_a_program_gets():
    block = next(node for node in ast.parse(inspect.getsource(sc)).body if isinstance(node, ast.If))
    homes = {alias.asname: line.module for line in block.body for alias in line.names}
    assert sorted(homes) == sorted([*sc.__all__, "testing"])
    for name, module in homes.items():
        if module:
            assert getattr(sc, name) is getattr(import_module(f"{sc.__name__}.{module}"), name)
