"""Components, the project, the graph of its results, and its file.

It knows no particular kind of study: `kind.Kind` is all that it asks of one.
"""
