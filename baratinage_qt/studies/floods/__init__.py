"""From annual maxima to design floods."""
