"""The processes that read and write ports."""
