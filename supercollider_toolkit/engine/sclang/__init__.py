"""Compiling the SynthDefs of an .scd file with sclang."""

from .compiling import SECONDS, compile_file

__all__ = ["SECONDS", "compile_file"]
