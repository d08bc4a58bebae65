"""The user's handlers: checking them, and subscribing them to the server's replies."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, TypeAlias

from ...errors import UsageError
from ...runtime.handles import Forwarded, Handle, unwrap

Handler: TypeAlias = Callable[..., object]


@dataclass(eq=False)
class SubscriptionImpl:
    """A function for the replies at an address: of one `synth`, or with None of any sender."""

    address: str
    function: Handler
    synth: Any = None
    is_removed: bool = False

    def __repr__(self) -> str:
        name = getattr(self.function, "__name__", repr(self.function))
        return f"<Subscription {self.address} to {name}{', removed' * self.is_removed}>"


class Subscription(Handle[SubscriptionImpl]):
    """What `on` returns. It stays in force whether or not a variable holds it."""

    address = Forwarded[str]()

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        """Call its handler, whose name it takes when `on` is a decorator."""
        return self._impl.function(*arguments, **named)

    def remove(self) -> None:
        """Call its handler no more, even for replies that are waiting."""
        self._impl.is_removed = True


def subscribe(
    add: Callable[[SubscriptionImpl], None], address: str, handler: Handler | None, synth: Any
) -> Subscription | Callable[[Handler], Subscription]:
    """Check a call of `on`, and `add` its subscription. With no handler, return a decorator."""
    if not isinstance(address, str) or not address.strip("/"):
        raise UsageError(f'An address such as "/freq" comes first, not {address!r}')

    def decorator(function: Handler) -> Subscription:
        if isinstance(inner := unwrap(function), SubscriptionImpl):  # under another `on`
            function = inner.function
        check_arguments(function, *(("*values",) if synth else ("address", "*arguments")))
        add(made := SubscriptionImpl(with_slash(address), function, synth))
        return Subscription(made)

    return decorator if handler is None else decorator(handler)


def with_slash(address: str) -> str:
    """The server takes an address with or without it, and sends a SendReply's as it is."""
    return address if address.startswith("/") else "/" + address


def check_arguments(function: Handler, *names: str) -> None:
    """Raise now, and not at the first call. A last name such as "*more" allows any others."""
    if not callable(function):
        raise UsageError(f"A handler is a function, not {function!r}")
    try:
        signature = inspect.signature(function)
    except (TypeError, ValueError):  # some built-ins have none
        return
    try:
        fixed = [name for name in names if not name.startswith("*")]
        (signature.bind if len(fixed) == len(names) else signature.bind_partial)(*fixed)
    except TypeError:
        name = getattr(function, "__name__", "function")
        wanted = ", ".join(names)
        raise UsageError(f"{name}{signature} cannot be called as {name}({wanted})") from None


def is_version(old: Any, new: Any) -> bool:
    """Whether `new` is what a cell that is run again makes in the place of `old`."""
    before, after = getattr(old, "__code__", None), getattr(new, "__code__", None)
    if before is None or after is None or before is after:
        return bool(old == new)
    if (old.__module__, old.__qualname__) != (new.__module__, new.__qualname__):
        return False
    get_parts = attrgetter("co_code", "co_consts", "co_names", "co_freevars")
    return bool(new.__name__ != "<lambda>" or get_parts(before) == get_parts(after))
