"""What `%load_ext supercollider_toolkit` adds to a shell, and takes away again."""

import sys
from contextlib import ExitStack
from typing import Any
from weakref import WeakKeyDictionary

from .. import ugens
from ..mapping.files.catalogue import builtin_sounds
from .completion import ControlMatcher
from .magics import MusicMagics
from .messages import show_messages
from .tracebacks import restore_tracebacks, shorten_tracebacks

_undoing: WeakKeyDictionary[Any, ExitStack] = WeakKeyDictionary()


def load(shell: Any) -> None:
    unload(shell)
    undo = _undoing[shell] = ExitStack()

    offered = {"sc": sys.modules[__name__.partition(".")[0]], "ug": ugens, **builtin_sounds()}
    names = {name: value for name, value in offered.items() if name not in shell.user_ns}
    shell.push(names, interactive=False)
    undo.callback(shell.drop_by_id, names)

    magics = MusicMagics(shell)
    shell.register_magics(magics)
    for name in magics.magics["line"]:
        undo.callback(shell.magics_manager.magics["line"].pop, name, None)

    matcher = ControlMatcher(shell.user_ns).match
    shell.Completer.custom_matchers.append(matcher)
    undo.callback(shell.Completer.custom_matchers.remove, matcher)

    show_messages(shell, undo)
    shorten_tracebacks(shell)
    undo.callback(restore_tracebacks, shell)


def unload(shell: Any) -> None:
    """Undo `load`. The music plays on."""
    if undo := _undoing.pop(shell, None):
        undo.close()
