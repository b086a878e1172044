"""The `baratinage` command."""
