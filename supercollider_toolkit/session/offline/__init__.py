"""A session that collects its commands into a score."""
