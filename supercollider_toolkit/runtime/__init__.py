"""Threads, stacks and handles: plain Python that the other packages share."""
