"""The wizards and the MARC editor."""
