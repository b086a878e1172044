"""Messages, numbers, folders and files: what every layer needs."""
