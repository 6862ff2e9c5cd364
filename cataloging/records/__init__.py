"""The catalogue: rows, revisions and the one save."""
