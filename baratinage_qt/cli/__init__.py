"""The `baratinage` command: parse, call an action, print.

What a command computes is in `actions`, so that the API can do the same. Nothing here imports the window.
"""
