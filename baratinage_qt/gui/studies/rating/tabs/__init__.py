"""The tabs under a rating curve's plot, and the plots that only they show."""
