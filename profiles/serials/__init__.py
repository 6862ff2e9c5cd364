"""Serials and series."""
