"""Having a server play a render's score, and checking what comes out."""
