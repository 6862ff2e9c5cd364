"""Wizards for scores, manuscripts, sound recordings and bequests."""
