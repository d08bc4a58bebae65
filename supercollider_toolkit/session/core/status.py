"""What `sc.status()` returns."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Status:
    """`synths` counts all on the server, and `cpu` is its average load in percent.

    `late` counts bundles that arrived after their time. It is None on a joined server.
    """

    synths: int
    cpu: float
    sample_rate: float
    late: int | None

    def __repr__(self) -> str:
        return (
            f"Status(synths={self.synths}, cpu={self.cpu:.1f}, "
            f"sample_rate={self.sample_rate:g}, late={self.late})"
        )
