"""Control matrix, control types, and priors from physical quantities."""
