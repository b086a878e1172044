"""A rating curve's tables, for the window, the terminal, CSV, workbooks and reports."""
