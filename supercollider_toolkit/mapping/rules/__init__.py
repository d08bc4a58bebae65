"""From a gesture to a command. Nothing here needs a session."""
