"""The session's side of a port."""
