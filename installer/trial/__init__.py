"""The test under wine. Nothing here is shipped."""
