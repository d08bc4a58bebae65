"""Sharing the tempo, the bar and start and stop with other programs, over Ableton Link."""
