"""Distributions, the MCMC sampler and its diagnostics. Knows no hydrology.

Batches are arrays of shape [parameters, draws], so that compiled loops vectorise along the draws.
"""
