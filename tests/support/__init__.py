"""What the tests share: real servers, made-up sounds, and ways to measure."""
