"""Drums, cymbals and claps."""
