"""Loops and patterns, and the scheduler that runs them."""
