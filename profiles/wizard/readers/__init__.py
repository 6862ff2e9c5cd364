"""What a question's `reads:` names: each spreads a reading of the typed text over the row."""
