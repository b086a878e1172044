"""Where the program finds its resources and keeps the user's files."""

import os
from pathlib import Path

import platformdirs

from .version import PROGRAM

PACKAGE = Path(__file__).resolve().parent.parent


def shipped(folder: str, *parts: str) -> Path:
    """In `resources`, `translations` or `docs`, which lie inside an installed package and beside a checked-out one."""
    installed = PACKAGE / folder
    return (installed if installed.is_dir() else PACKAGE.parent / folder).joinpath(*parts)


def resource(*parts: str) -> Path:
    return shipped("resources", *parts)


def user_folder() -> Path:
    """Settings and autosaves. BARATINAGE_HOME moves it."""
    return Path(os.environ.get("BARATINAGE_HOME") or platformdirs.user_data_path(PROGRAM, appauthor=False))


def cache_folder() -> Path:
    """Compiled kernels; safe to delete. BARATINAGE_CACHE moves it."""
    return Path(os.environ.get("BARATINAGE_CACHE") or platformdirs.user_cache_path(PROGRAM, appauthor=False))
