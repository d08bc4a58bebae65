"""Buffers that can be changed, and wavetables."""
