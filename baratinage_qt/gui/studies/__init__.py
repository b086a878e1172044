"""One editor for each kind of component."""
