"""What users play and hold: instruments, synths, effects, groups, buses and samples."""
