"""A rating curve's Excel workbook, with its calculator and its chart."""
