"""Small building blocks for graphs."""
