"""Audio in memory, and sound files. Nothing here needs a server."""

from .clip import Audio, Source

__all__ = ["Audio", "Source"]
