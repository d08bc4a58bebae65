"""A session on a running server."""
