"""The editor of a Q = f(h) configuration."""
