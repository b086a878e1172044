"""One module a rating model, each with its kernel; the structural error; the likelihood.

Outside this package a model is used through `model.Model` alone. What the user types for it is in `studies.rating`.
"""
