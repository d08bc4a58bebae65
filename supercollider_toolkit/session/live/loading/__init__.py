"""Getting SynthDefs onto a live server, and finding out what it lacks for them."""
