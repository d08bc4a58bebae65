"""Pieces of graph that read a sample, or the audio input."""
