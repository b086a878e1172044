"""The window: its shell, and the widgets and plots that several studies share.

Each study's page and view are in `studies`. Widgets observe the `Document` and compute nothing.
"""
