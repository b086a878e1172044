"""Distributions, samplers and their diagnostics, and the one way to compile a kernel.

It knows no hydrology: it sees a log density, and observations that are Gaussian.
Batches have shape [parameters, draws].
"""
