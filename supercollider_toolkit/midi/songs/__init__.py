"""What a MIDI file is played on: a General MIDI synthesizer, its mixer and its level."""
