"""Whether to trust a rating, as findings in plain words that each say what to try next."""
