"""Tables, built once for the window, the terminal, CSV, workbooks and reports."""
