"""Records coming in from, and going out to, other systems."""
