"""A report as blocks, and a writer for each kind of file. What it says is for the studies."""
