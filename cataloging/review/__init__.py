"""Review, history and quality reports."""
