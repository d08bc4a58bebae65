"""Finding, starting and talking to scsynth, live and offline. It has no public names."""
