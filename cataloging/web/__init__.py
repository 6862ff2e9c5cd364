"""What every page needs: language, headers, and the login check."""
