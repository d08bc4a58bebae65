"""The user's handlers: calling them, and passing the server's replies to them."""
