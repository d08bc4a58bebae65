"""Handles: the objects that users hold, each in front of an implementation.

Every public member of a handle is promised for good. Its implementation's members are not.
"""

from typing import Any, Generic, Self, TypeVar
from weakref import WeakValueDictionary

_Impl = TypeVar("_Impl", covariant=True)
_Value = TypeVar("_Value")
_Handle = TypeVar("_Handle", bound="Handle[Any]")

# By the id of its implementation, which a handle keeps alive.
_handles: WeakValueDictionary[int, Any] = WeakValueDictionary()


class Handle(Generic[_Impl]):
    __slots__ = ("__weakref__", "_impl")

    def __init__(self, implementation: _Impl) -> None:
        self._impl = implementation

    def __repr__(self) -> str:
        return repr(self._impl)


class ContextHandle(Handle[_Impl]):
    """A handle for a `with` block. Its `__exit__` ends what it stands for."""

    def __enter__(self) -> Self:
        return self


class Forwarded(Generic[_Value]):
    """An attribute of a handle that is its implementation's, as in `name = Forwarded[str]()`."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, handle: Any, owner: type | None = None) -> _Value:
        value: Any = self if handle is None else getattr(impl(handle), self._name)
        return value  # type: ignore[no-any-return]

    def __set__(self, handle: Any, value: _Value) -> None:
        setattr(impl(handle), self._name, value)


def impl(handle: Handle[_Impl]) -> _Impl:
    """The implementation behind a handle."""
    return handle._impl  # noqa: SLF001


def unwrap(thing: object) -> Any:
    """The implementation behind it if it is a handle, or else the thing itself."""
    return impl(thing) if isinstance(thing, Handle) else thing


def handle_for(kind: type[_Handle], implementation: object) -> _Handle:
    """A handle on it: the same one each time, for as long as anybody holds that."""
    handle: _Handle | None = _handles.get(id(implementation))
    if handle is None:
        handle = _handles.setdefault(id(implementation), kind(implementation))
    return handle
