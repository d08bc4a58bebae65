"""Importing the modules beside a script afresh for each run: they may set a tempo or a loop."""

import importlib
import sys
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def as_program(script: Path) -> Iterator[None]:
    """Set up imports as `python script` does, then undo that: the next may use the same names."""
    folder, before = script.absolute().parent, set(sys.modules)
    sys.path.insert(0, str(folder))
    arguments, sys.argv = sys.argv, [str(script)]
    try:
        yield
    finally:
        sys.argv = arguments
        forget_modules_in(folder, before)
        if str(folder) in sys.path:
            # A new list: an import in another thread would skip an entry of one that shrank.
            at = sys.path.index(str(folder))
            sys.path = sys.path[:at] + sys.path[at + 1 :]


def forget_modules_in(folder: Path, spared: Collection[str]) -> None:
    """Unload a folder's modules, but no package with compiled parts: those cannot load twice."""
    families: dict[str, dict[str, str]] = {}
    for name, module in sys.modules.copy().items():
        if (top := name.partition(".")[0]) not in spared:
            file = getattr(module, "__dict__", {}).get("__file__")
            families.setdefault(top, {})[name] = file if isinstance(file, str) else ""
    for top, members in families.items():
        files = [Path(file) for file in members.values() if file]
        if files and all(
            file == folder / f"{top}.py"
            or (file.suffix == ".py" and file.is_relative_to(folder / top))
            for file in files
        ):
            for name in members:
                sys.modules.pop(name, None)
    importlib.invalidate_caches()
