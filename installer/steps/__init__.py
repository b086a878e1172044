"""The steps of the Windows build."""
