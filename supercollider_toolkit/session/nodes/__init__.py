"""The server's node tree as the timeline's actions change it: synths, groups and effects."""
