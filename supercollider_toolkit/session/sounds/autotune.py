"""`autotune`, which is here because both `effects` and `instruments` offer it."""

from ...graph.pitch import autotune as graph
from .effect import builtin_effect

autotune = builtin_effect(graph.PRESETS, graph.LATENCY)(graph.autotune)
