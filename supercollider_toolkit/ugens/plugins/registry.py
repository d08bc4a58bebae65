"""The table of the plugins that are built by a function."""

from collections.abc import Callable

from .calls import Recipe

_RECIPES: dict[str, Recipe] = {}


def recipe(names: str) -> Callable[[Recipe], Recipe]:
    """A name is a plugin's, for all its methods, or one method's, as in `FM7.arAlgo`."""

    def register(build: Recipe) -> Recipe:
        _RECIPES.update(dict.fromkeys(names.split(), build))
        return build

    return register


def recipe_for(name: str, method: str) -> Recipe | None:
    return _RECIPES.get(f"{name}.{method}") or _RECIPES.get(name)
