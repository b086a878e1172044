"""Rating curves given as a formula Q = f(h)."""
