"""What `sc.tree()` returns."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class NodeInfo:
    """A group or a synth, as the server had it. It prints as a tree.

    `name` is a synth's instrument, and None for a group. A control that follows a bus is text
    such as "c12". `children` are in the order in which they run.
    """

    id: int
    name: str | None = None
    controls: dict[str, Any] = field(default_factory=dict)
    children: tuple["NodeInfo", ...] = ()

    @property
    def is_group(self) -> bool:
        return self.name is None

    def __iter__(self) -> Iterator["NodeInfo"]:
        """Itself and every node inside it, in the order in which they run."""
        yield self
        for child in self.children:
            yield from child

    def synths(self, name: str | None = None) -> list["NodeInfo"]:
        """All the synths inside it, or those of one instrument."""
        return [each for each in self if not each.is_group and name in (None, each.name)]

    def __repr__(self) -> str:
        settings = (f"{name}={_short(value)}" for name, value in self.controls.items())
        lines = [" ".join([str(self.id), self.name or "group", *settings])]
        lines += ["  " + line for child in self.children for line in repr(child).split("\n")]
        return "\n".join(lines)


def _short(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_short, value))}]"
    return f"{value:.6g}" if isinstance(value, float) else str(value)
