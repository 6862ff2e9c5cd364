"""The physical description, and years that cannot be right."""
