"""Finding the dates at which a rating shifted."""
