"""The instrument that plays a sample as it is."""

from ...graph.samples import player as graph
from .instrument import builtin

player = builtin()(graph.player)
