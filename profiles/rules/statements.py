"""Titles, statements and notes that are not taken apart as prescribed."""
