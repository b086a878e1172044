"""The one painter of figures, for the window, picture files and reports.

It uses Qt but no widget, so it works off screen and on any thread. What a figure shows is decided by its study.
"""
