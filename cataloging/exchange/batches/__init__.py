"""The round trip with Aleph."""
