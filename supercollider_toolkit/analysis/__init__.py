"""Facts about a sound: arrays in, facts out. No server."""
