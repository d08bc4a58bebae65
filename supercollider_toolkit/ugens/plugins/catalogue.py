"""The maker for each plugin of the table."""

from functools import cache, partial

from ...runtime.stacks import slow_work
from ..makers import UGenMaker
from . import ambisonics, analysis, demand, effects, filters, synthesis  # noqa: F401
from .calls import maker_of
from .registry import recipe_for
from .table import spec


@cache
@slow_work
def maker(name: str) -> UGenMaker:
    return maker_of(spec(name), partial(recipe_for, name))
