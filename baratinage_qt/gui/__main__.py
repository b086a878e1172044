"""`python -m baratinage_qt.gui` opens the window."""

from .app import main

main()
