"""The singing voice."""
