"""The station report: its content once, and a writer for each kind of file."""
