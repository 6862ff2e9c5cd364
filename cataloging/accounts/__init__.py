"""People, their roles and the library's settings."""
