"""`sc.samples`: a folder as a kit."""

import os
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from numbers import Real
from typing import Any

from ....audio.paths import as_path
from ....errors import UsageError, suggest
from ....runtime.handles import handle_for, unwrap
from ... import active
from ..sample_data import Variations
from ..samples import Sample
from .files import SampleFile, sample_file
from .folders import files_by_name
from .preparing import load_files, load_player

_MOST_NAMES_SHOWN = 12


class SampleKit(Mapping[str, Any]):
    """Samples by name, for `sc.play(kit, "bd sn:2")`. `kit | {"bd": boom}` is a changed copy.

    A loose file's name gives its `Sample`, and a folder's a tuple of them. `kit["sn:2"]` is one.
    """

    def __init__(self, sounds: Mapping[str, Any], title: str) -> None:
        self._sounds = dict(sounds)
        self._title = title

    def __getitem__(self, name: Any) -> Any:
        if (key := self._key(name)) is not None:
            return self._sounds[key]
        numbered = re.fullmatch(r"(.+):(-?\d{1,9})", str(name))
        if numbered and (key := self._key(numbered[1])) is not None:
            sounds = self._sounds[key]
            is_a_list = isinstance(sounds, list | tuple) and sounds
            return sounds[int(numbered[2]) % len(sounds)] if is_a_list else sounds
        name = numbered[1] if numbered else name
        raise KeyError(f"The kit has no {name!r}. {suggest(str(name), map(str, self))}")

    def __contains__(self, name: object) -> bool:
        return self._key(name) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(self._sounds)

    def __len__(self) -> int:
        return len(self._sounds)

    def __or__(self, other: Mapping[str, Any]) -> "SampleKit":
        if not isinstance(other, Mapping):
            return NotImplemented
        return SampleKit(self._sounds | self._by_own_names(other), self._title)

    def __ror__(self, other: Mapping[str, Any]) -> "SampleKit":
        if not isinstance(other, Mapping):
            return NotImplemented
        return SampleKit(self._by_own_names(other) | self._sounds, self._title)

    def __repr__(self) -> str:
        counts = {name: len(_each_of(sounds)) for name, sounds in self._sounds.items()}
        names = [f"{name} ({count})" if count > 1 else str(name) for name, count in counts.items()]
        more = len(names) - _MOST_NAMES_SHOWN
        shown = ", ".join(names[:_MOST_NAMES_SHOWN]) + f" and {more:,} more" * (more > 0)
        total = sum(counts.values())
        return f"<SampleKit {self._title}, {total:,} sound{'s' * (total != 1)}: {shown}>"

    def prepare(self, *names: str) -> None:
        """Load these now, or with no names all of it. A folder's name stands for all its files.

        >>> dirt.prepare("bd", "sn:2")
        """
        chosen = [self[name] for name in names] if names else self._sounds.values()
        sounds = (unwrap(sound) for each in chosen for sound in _each_of(each))
        files = [sound for sound in sounds if isinstance(sound, SampleFile)]
        if not active.rendering() and (errors := load_files(active.current(), files)):
            raise errors[0]

    def _key(self, name: object) -> Any:
        with suppress(TypeError):
            if name in self._sounds:
                return name
        if isinstance(name, Real) and float(name).is_integer() and f"{name:.0f}" in self._sounds:
            return f"{name:.0f}"
        return self._by_spelling.get(_spelling(name)) if isinstance(name, str | Real) else None

    @cached_property
    def _by_spelling(self) -> dict[object, str]:
        return {_spelling(name): name for name in reversed(self._sounds) if isinstance(name, str)}

    def _by_own_names(self, other: Mapping[str, Any]) -> dict[str, Any]:
        """With 808 as "808", if that is a name here."""
        return {str(key) if str(key) in self._sounds else key: other[key] for key in other}


def _each_of(sounds: Any) -> Any:
    return sounds if isinstance(sounds, list | tuple) else (sounds,)


def _spelling(name: Any) -> object:
    """What a name has in common with the ways to write it in a pattern, which reads 01 as 1."""
    if isinstance(name, Real) or re.fullmatch(r"-?[0-9]+(\.[0-9]+)?([eE]-?[0-9]+)?", name):
        return float(name)
    return re.sub(r"[^\w#:]+|_", "_", unicodedata.normalize("NFC", name).casefold()).strip("_")


def samples(folder: str | os.PathLike[str]) -> SampleKit:
    """A folder of sound files as a kit. Each is loaded when it is first played.

    A subfolder is a name, and `name:2` its third file. A loose file goes by its stem.

    >>> dirt = sc.samples("~/Dirt-Samples")
    >>> sc.play(dirt, "bd [sn bd:2] hh*4")
    """
    if not isinstance(folder, str | os.PathLike) or folder == "":
        raise UsageError(f"samples needs the path of a folder, not {folder!r}")
    path = as_path(folder).absolute()
    found, folders = files_by_name(path)
    sounds = {}
    for name, files in found.items():
        made = Variations(handle_for(Sample, sample_file(file)) for file in files)
        sounds[name] = made if name in folders or len(made) > 1 else made[0]
    if (session := active.existing()) and not active.rendering():
        load_player(session)
    return SampleKit(sounds, path.name or str(path))
