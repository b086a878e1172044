"""The Excel workbook of a rating curve."""
