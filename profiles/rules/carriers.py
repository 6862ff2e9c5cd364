"""The carrier's codes against the physical description."""
