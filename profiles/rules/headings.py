"""The shape of personal, corporate and meeting names."""
