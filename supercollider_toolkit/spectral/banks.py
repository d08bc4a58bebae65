"""Curves kept as presets."""

import os
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, MutableMapping, Sequence
from typing import Any, Self, overload
from weakref import WeakSet

from ..audio.paths import as_path
from ..errors import UsageError, suggest
from ..runtime.handles import impl
from .bank_files import Key, checked_key, read_bank, write_bank
from .curves import Curve
from .interpolation import Interpolation
from .shapes import editing


class MissingPreset(UsageError, KeyError):
    """A bank has no such preset. It is a KeyError too, which `in`, `get` and `pop` rely on."""

    __str__ = Exception.__str__


class Bank(MutableMapping[Key, Curve]):
    """Any number of curves, each under a name or a number. It works as a dict does.

    A list of curves is numbered from 0.

    >>> bank = Bank({"dark": Curve([(200, 0), (4000, -40)]), "flat": Curve([(1000, 0)])})
    >>> bank.save("filters.json")
    """

    def __init__(self, presets: Mapping[Any, Curve] | Iterable[Curve] = ()) -> None:
        self._curves: dict[Key, Curve] = {}
        self._interpolations: WeakSet[Interpolation] = WeakSet()
        if isinstance(presets, str | os.PathLike):
            raise UsageError(f"To read a file, use Bank.load({os.fspath(presets)!r})")
        if not isinstance(presets, Iterable):
            raise UsageError(f"A bank is made from a dict or a list of curves, not {presets!r:.80}")
        self.update(presets if isinstance(presets, Mapping) else enumerate(presets))

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """Read a file that `save` wrote."""
        return cls(read_bank(as_path(path)))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as JSON. Until all of that is on the disk, the file stays as it was."""
        with editing:
            presets = {key: curve.copy() for key, curve in self._curves.items()}
        write_bank(as_path(path), presets)

    @overload
    def copy(self) -> Self: ...
    @overload
    def copy(self, source: Key, target: Key) -> None: ...
    def copy(self, source: Key | None = None, target: Key | None = None) -> Self | None:
        """Put a copy of one preset in another place. With neither, return a copy of the bank."""
        if source is None and target is None:
            return type(self)({key: curve.copy() for key, curve in self.items()})
        self[checked_key(target)] = self[checked_key(source)].copy()
        return None

    def merge(
        self,
        other: "Bank | str | os.PathLike[str]",
        presets: Iterable[Key] | None = None,
        *,
        at: int | None = None,
        replace: bool = False,
    ) -> None:
        """Copy in some `presets` of another bank or its file, or all of them.

        They keep their names and numbers, or are numbered from `at`. If a place holds another
        curve, nothing is merged unless `replace` is set.
        """
        if isinstance(other, str | os.PathLike):
            other = Bank.load(other)
        if not isinstance(other, Bank):
            raise UsageError(f"merge needs a bank or its file, not {other!r:.80}")
        keys = _chosen_keys(other, presets)
        if isinstance(at, str):
            raise UsageError(f"at must be a preset's number, not {at!r}")
        first = None if at is None else int(checked_key(at))
        targets: Sequence[Key] = keys if first is None else range(first, first + len(keys))
        with editing:
            new = {target: other[key].copy() for target, key in zip(targets, keys, strict=True)}
            changed = {key: curve for key, curve in new.items() if self.get(key) != curve}
            if not replace and (taken := [repr(key) for key in changed if key in self]):
                raise UsageError(
                    f"The bank has other curves as {', '.join(taken):.200}. Merge with "
                    "replace=True, or with at= to number them from a free place"
                )
            self.update(changed)

    def interpolate(
        self,
        presets: Iterable[Key] | None = None,
        weights: Sequence[float] | None = None,
        *,
        on: str = "curves",
        mode: str | None = None,
    ) -> Interpolation:
        """A blend of some `presets`, or of all, to play in place of a curve.

        On "curves" it fades between them, and on "points" their points glide. The `weights` are
        equal unless given. It follows every edit of those presets.

        >>> morph = bank.interpolate(["dark", "flat"], [1, 0], on="points")
        >>> morph.ctl(weights=[0, 1], over=8)
        """
        if isinstance(presets, Mapping) and not isinstance(presets, Bank) and weights is None:
            weights = list(presets.values())
        with editing:
            if not (keys := _chosen_keys(self, presets)):
                raise UsageError("There are no presets to interpolate")
            given = {} if weights is None else {"weights": weights}
            made = Interpolation(keys, [self[key] for key in keys], on=on, mode=mode, **given)
            self._interpolations.add(made)
        return made

    def __getitem__(self, key: Key) -> Curve:
        try:
            return self._curves[checked_key(key)]
        except (KeyError, UsageError):
            hint = suggest(str(key), map(str, self._curves))
            raise MissingPreset(f"The bank has no preset {key!r}. {hint:.200}") from None

    def __contains__(self, key: object) -> bool:
        return (unicodedata.normalize("NFC", key) if isinstance(key, str) else key) in self._curves

    def __setitem__(self, key: Key, curve: Curve) -> None:
        key = checked_key(key)
        if not isinstance(curve, Curve):
            raise UsageError(f"Preset {key!r} must be a Curve, not {curve!r:.80}")
        with editing:
            self._curves[key] = curve
            for blend in [each for each in self._interpolations if key in each.presets]:
                shape = impl(blend)
                pairs = zip(blend.presets, shape.parts, strict=True)
                shape.reset(shape.response, [curve if name == key else old for name, old in pairs])

    def __delitem__(self, key: Key) -> None:
        """An interpolation keeps the curve that it had."""
        self[key]
        del self._curves[checked_key(key)]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._curves)

    def __len__(self) -> int:
        return len(self._curves)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._curves,)

    def __repr__(self) -> str:
        keys = [*map(repr, list(self._curves)[:12]), *["..."] * (len(self) > 12)]
        return f"<Bank of {len(self)}{': ' * bool(keys)}{', '.join(keys)}>"


def _chosen_keys(bank: Bank, presets: Any) -> list[Key]:
    if presets is None:
        return list(bank)
    is_one = isinstance(presets, str) or not isinstance(presets, Iterable)
    return [checked_key(key) for key in ([presets] if is_one else presets)]
