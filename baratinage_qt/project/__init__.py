"""Components, the project, its results and its file."""
