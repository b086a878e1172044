"""The editors of twin-gauge, hysteresis and vegetation configurations."""
