"""One saved version of a piece, compiled."""

import ast
import io
import linecache
from pathlib import Path

from ...studio.pieces import script_source


class ScriptVersion:
    """Compiles a piece, and puts its lines in tracebacks. Raises as `compile`, or a UsageError."""

    def __init__(self, data: bytes, path: Path) -> None:
        source, filename = script_source(data, path), str(path)
        self._tree = ast.parse(source, filename)
        self.code = compile(self._tree, filename, "exec", dont_inherit=True)
        lines = io.StringIO(source, newline=None).readlines()
        # With no time given, the entry is not replaced by a later save that does not compile.
        linecache.cache[filename] = (len(data), None, lines, filename)

    def loop_names(self) -> set[str]:
        """The names that it may give to loops, as far as can be told without running it."""
        names = set()
        for node in ast.walk(self._tree):
            match node:
                case ast.FunctionDef(name=name, decorator_list=[_, *_]):
                    names.add(name)
                case ast.keyword(arg="name", value=ast.Constant(value=str(name))):
                    names.add(name)
                case ast.Call(
                    func=ast.Name(id="loop") | ast.Attribute(attr="loop"), args=[ast.Name(id=name)]
                ):
                    names.add(name)
        return names
