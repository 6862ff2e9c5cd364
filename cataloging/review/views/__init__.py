"""The pages of review, history and quality."""
