"""`python -m baratinage_qt.cli` is the `baratinage` command."""

from .main import main

main()
