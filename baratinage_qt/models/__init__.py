"""Rating models with their compiled kernels, the structural error and the likelihood."""
