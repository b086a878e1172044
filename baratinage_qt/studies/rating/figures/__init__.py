"""What a rating curve's plots show."""
