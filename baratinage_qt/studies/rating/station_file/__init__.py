"""The keys of a station file that describe a rating curve. See docs/files.md."""
