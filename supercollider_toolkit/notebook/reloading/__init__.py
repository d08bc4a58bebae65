"""Running a piece again with each save."""
