"""Audio analysis: onsets, tempo, pitch, loudness and transients. Nothing here needs a server."""
