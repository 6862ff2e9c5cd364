"""Books: printed, online, theses and sets."""
