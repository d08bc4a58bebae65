"""Finding what a loop's body will play, so that it can be loaded before the first note."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import filterfalse, islice
from types import CodeType, FunctionType, ModuleType
from typing import Any

from ...errors import ToolkitError
from ...graph.definition import BuiltinDefinition
from ...graph.samples.region import ADDED
from ...music import Pattern
from ...runtime.handles import unwrap
from ...runtime.stacks import TOOLKIT_FOLDER, is_users, slow_work
from ...runtime.threads import BackgroundThread
from ..base import BaseSession
from ..nodes.region_desc import has_region, with_region
from ..nodes.synthdesc import SynthDesc
from ..sounds.kits.files import SampleFile
from ..sounds.kits.kit import SampleKit
from ..sounds.kits.preparing import load_files
from ..sounds.sample_data import SampleImpl, Variations, first_variation
from ..sounds.voices import PLAYER

_PACKAGE = __name__.partition(".")[0]
_DEEPEST = 4
_MOST_ITEMS = 64
_MOST_WORDS, _LONGEST_TEXT = 1000, 10_000
_MOST_SECONDS_LOADING = 2
_WORD = re.compile(r"[^][\s<>{}(),|!*/@?~%'\"]+")
# A body with any of these words may well play a part of a sample.
_OF_REGIONS = frozenset(
    [*"chop striate slice splice finish begin start rpitch note".split(), *ADDED]
)


def things_named(function: Callable[..., Any]) -> list[Any]:
    """What it refers to, also by way of the user's other functions and modules, kits and lists."""
    found: dict[int, Any] = {}

    def visit(thing: Any, depth: int) -> None:
        if id(thing) in found:
            return
        found[id(thing)] = thing
        if depth < _DEEPEST:
            for each in _inside(thing, getattr(function, "__globals__", None)):
                visit(each, depth + 1)

    visit(function, 0)
    return list(found.values())


@slow_work
def load_builtins(session: BaseSession, named: list[Any]) -> None:
    """Side by side: one after another, a kit's would take longer than a script may fall behind."""

    def load(desc: SynthDesc) -> None:
        with suppress(ToolkitError):
            desc.load(session.resources)

    descs = [each for each in map(unwrap, named) if isinstance(each, SynthDesc)]
    threads = [
        BackgroundThread("preload", partial(load, desc))
        for desc in descs
        if isinstance(desc.definition, BuiltinDefinition)
        and not session.resources.synthdefs.has(desc.definition.graph())
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


def load_samples(session: BaseSession, named: list[Any]) -> None:
    """Load the kits' files that a body's text names, and the graphs that play its samples."""
    things = [unwrap(first_variation(each)) for each in named]
    kits = [each for each in things if isinstance(each, Mapping)]
    samples = [each for each in things if isinstance(each, SampleImpl)]
    if not (kits or samples):
        return
    texts = [str(each)[:_LONGEST_TEXT] for each in things if isinstance(each, str | Pattern)]
    words = [word for text in texts for word in _WORD.findall(text)]
    words += [text for text in texts if ":" not in text]  # a name may have spaces
    words = list(dict.fromkeys(words))[:_MOST_WORDS]
    samples += [found for kit in kits for word in words if (found := _file_named(kit, word))]
    files = [each for each in samples if isinstance(each, SampleFile)]
    if files or any(isinstance(each, SampleKit) for each in kits):
        load_files(session, files, _MOST_SECONDS_LOADING)
    descs = [PLAYER, *(each for each in things if isinstance(each, SynthDesc) and has_region(each))]
    own = [each for each in things if isinstance(each, FunctionType) and not _is_ours(each)]
    if _OF_REGIONS.intersection(words) or any(
        _OF_REGIONS.intersection(_names(each.__code__)) for each in own
    ):
        descs += list(map(with_region, descs))
    # A file that has not been opened does not know its channels yet.
    for channels in {vars(each).get("channels") or 2 for each in samples}:
        for desc in descs:
            with suppress(ToolkitError):
                session.resources.synthdefs.get(desc.definition.graph(channels))


def _file_named(kit: Mapping[Any, Any], word: str) -> SampleFile | None:
    name, _, index = word.partition(":")
    if not (isinstance(kit, SampleKit) or type(kit) is dict) or name not in kit:
        return None
    if isinstance(sound := kit[name], Variations):
        sound = sound[int(index) % len(sound) if index.isdecimal() and len(index) < 10 else 0]
    return file if isinstance(file := unwrap(sound), SampleFile) else None


def _is_ours(function: FunctionType) -> bool:
    return function.__code__.co_filename.startswith(TOOLKIT_FOLDER)


def _is_from_kit(thing: object) -> bool:
    return isinstance(unwrap(thing), SampleFile | Variations)


def _inside(thing: Any, home: object) -> Iterator[Any]:
    if isinstance(thing, Mapping):
        with suppress(RuntimeError):  # it is being changed
            yield from list(islice(filterfalse(_is_from_kit, thing.values()), _MOST_ITEMS))
    elif type(thing) in (list, tuple):
        yield from thing[:_MOST_ITEMS]
    elif isinstance(thing, FunctionType) and (
        thing.__globals__ is home or is_users(thing.__code__.co_filename)
    ):
        yield from _texts(thing.__code__)
        names = list(dict.fromkeys(_names(thing.__code__)))
        near = [thing.__globals__[name] for name in names if name in thing.__globals__]
        for cell in thing.__closure__ or ():
            with suppress(ValueError):  # it has no value yet
                near.append(cell.cell_contents)
        for value in near:  # which grows, as `sc.instruments.kick` is followed
            yield value
            if isinstance(value, ModuleType):
                near += [
                    each for each in _members(value, names) if not any(each is it for it in near)
                ]


def _members(module: ModuleType, names: list[str]) -> list[Any]:
    if is_users(vars(module).get("__file__") or TOOLKIT_FOLDER):
        return [vars(module)[name] for name in names if name in vars(module)]
    if module.__name__.partition(".")[0] != _PACKAGE or module.__name__.endswith(".ugens"):
        return []
    return [getattr(module, name) for name in names if name in getattr(module, "__all__", ())]


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _texts(code: CodeType) -> Iterator[str]:
    """Its strings, with the keywords of its calls."""
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _texts(constant)
        for each in constant if isinstance(constant, tuple) else (constant,):
            if isinstance(each, str):
                yield each
