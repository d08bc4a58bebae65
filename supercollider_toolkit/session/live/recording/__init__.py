"""Recording a live session."""

from .recorder import Recording, record

__all__ = ["Recording", "record"]
