"""The graphs that a session runs for itself."""
