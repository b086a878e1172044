"""The manual and the guided first station."""
