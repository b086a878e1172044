"""Controls, their priors and their matrix, from what is measured on site.

Computing discharges from them is for `models`.
"""
