"""Simulated rivers for training, and how close a trainee comes to them."""
