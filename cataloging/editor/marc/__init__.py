"""The whole record for experts: as a grid of fields, and as text."""
