"""Findings, tables, figures and report blocks as plain values, and the writers of CSV, workbooks and reports.

It knows no study: each builds its own values from these. Painting a figure is for `drawing`.
"""
