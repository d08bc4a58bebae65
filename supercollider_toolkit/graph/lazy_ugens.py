"""The `ugens` package, imported when the first UGen is asked for.

That import brings supriya, which takes a second. The built-in graphs come compiled, so a program
that only plays them never needs it.
"""

from typing import Any


def __getattr__(name: str) -> Any:
    if name.startswith("_"):  # as tools that inspect modules ask for
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .. import ugens

    return getattr(ugens, name)
