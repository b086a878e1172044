"""Importing tables into a project."""
