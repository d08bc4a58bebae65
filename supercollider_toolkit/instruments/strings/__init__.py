"""Plucked strings."""
