"""What a user can ask a live server."""
