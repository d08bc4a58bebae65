"""Folders of samples as kits, whose files are loaded as they are played."""
