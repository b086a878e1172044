"""One reader of tables for the window, the command line and the API: source, then layout, then records."""
