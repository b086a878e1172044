"""File names as they were typed. Windows' shells leave wildcards and ~ for the program to expand."""

import glob
import os
from collections.abc import Sequence
from pathlib import Path

from ..common.messages import InputError, Message


def expanded(paths: Sequence[Path]) -> list[Path]:
    """A file that exists under the very name wins. Only * and ? are wildcards: brackets are common in names."""
    return [match for path in paths for match in _matches(path)]


def has_wildcard(path: Path) -> bool:
    return "*" in str(path) or "?" in str(path)


def one_file(path: Path) -> Path:
    first, *others = _matches(path)
    if others:
        raise InputError.at(str(path), Message.tr("it matches several files, and only one can be used."))
    return first


def output_path(path: Path) -> Path:
    """Its folder may hold ~ or a variable, if there is none of that very name."""
    return path if os.path.lexists(path.parent) else _spelled_out(path.parent) / path.name


def _matches(path: Path) -> list[Path]:
    if os.path.lexists(path):
        return [path]
    pattern = str(_spelled_out(path)).replace("[", "[[]")
    # Path.glob takes no absolute pattern, and matches hidden files.
    return sorted(map(Path, glob.glob(pattern, recursive=True))) or [path]  # noqa: PTH207


def _spelled_out(path: Path) -> Path:
    # Path.expanduser raises for a name like ~$book.xlsx.
    return Path(os.path.expandvars(os.path.expanduser(path)))  # noqa: PTH111
