"""Keyboard instruments and the sampler."""
