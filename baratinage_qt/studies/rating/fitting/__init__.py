"""Plain functions from validated inputs to results."""
