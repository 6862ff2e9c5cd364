"""Files into and out of the catalogue."""
