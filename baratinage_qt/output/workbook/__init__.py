"""Excel workbooks: that of a rating curve, and plain ones of tables."""
