"""sclang's methods on signals, other than the operators. Importing this adds them."""

from . import arrays, buffers, lags, ranges, watching

__all__ = ["arrays", "buffers", "lags", "ranges", "watching"]
