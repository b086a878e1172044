"""What each plot shows, in a form that the window, the picture files and the reports all draw from."""
