"""The right-hand side of the window: the curve and its tabs."""
