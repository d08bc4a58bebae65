"""Pieces of graph that track and correct pitch."""
