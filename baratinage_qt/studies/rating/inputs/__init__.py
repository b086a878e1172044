"""What a rating curve is made from, as it is typed: configurations, gaugings and error models.

Each validates its entries into a model or into points. The curve itself is in `component`.
"""
