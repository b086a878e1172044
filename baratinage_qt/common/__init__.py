"""What every layer needs: messages, numbers, units, folders, and reading and writing whole files.

Nothing here knows of gaugings, curves or projects.
"""
