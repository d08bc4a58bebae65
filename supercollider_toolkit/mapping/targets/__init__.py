"""What a gesture can control or play."""
