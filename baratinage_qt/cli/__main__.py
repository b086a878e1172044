"""`python -m baratinage_qt.cli` is the `baratinage` command."""

from .main import main

if __name__ == "__main__":  # the processes of a batch import this module too
    main()
