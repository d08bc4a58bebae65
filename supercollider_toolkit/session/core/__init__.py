"""Time and the server's resources. Nothing here knows what a synth is."""
