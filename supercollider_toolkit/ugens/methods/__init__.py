"""sclang's methods on signals, other than the operators. Importing this adds them."""

from . import arithmetic, arrays, bounds, buffers, lags, ranges, watching

__all__ = ["arithmetic", "arrays", "bounds", "buffers", "lags", "ranges", "watching"]
