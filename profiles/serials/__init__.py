"""Serials, series and integrating resources: their wizards, and the changes in their lives."""
