"""The drum kit: instruments by the names that patterns call them."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import suggest
from ...session.sounds.instrument import Instrument


class Kit(Mapping[str, Instrument]):
    """Drums by name, for `sc.play(kit, "bd sn")`. `kit | {"bd": boom}` is a changed copy."""

    def __init__(self, sounds: Mapping[str, Instrument]) -> None:
        self._sounds = dict(sounds)

    def __getitem__(self, name: str) -> Instrument:
        if name not in self._sounds:
            raise KeyError(f"The kit has no {name!r}. {suggest(str(name), self._sounds)}")
        return self._sounds[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._sounds)

    def __len__(self) -> int:
        return len(self._sounds)

    def __or__(self, other: Mapping[str, Any]) -> dict[str, Any]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, Any]) -> dict[str, Any]:
        return {**other, **self}

    def __repr__(self) -> str:
        names: dict[Instrument, list[str]] = {}
        for name, sound in self.items():
            names.setdefault(sound, []).append(name)
        return f"<Kit {', '.join('/'.join(same) for same in names.values())}>"
