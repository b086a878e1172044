"""The editor of a set of gaugings."""
