"""The time-stretchers."""
