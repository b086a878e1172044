"""The station file: a short TOML description that opens as a new project. See docs/files.md."""
