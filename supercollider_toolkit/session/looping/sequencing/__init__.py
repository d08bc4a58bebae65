"""`play`: turning a cycle of a pattern into notes, each with its controls and its effects."""
