"""The country, language and script against the description."""
