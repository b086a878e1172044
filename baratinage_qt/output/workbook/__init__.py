"""Excel workbooks: the house style, and plain workbooks of tables."""
