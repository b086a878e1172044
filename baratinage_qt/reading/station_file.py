"""A station file while it is read: its keys, the files that they name, and how to read those."""

import dataclasses
from dataclasses import dataclass, field
from pathlib import Path

from ..common.messages import Problem, located
from .options import ReadOptions
from .toml_values import Toml, check_keys, typed


@dataclass
class StationFile:
    """Its methods raise InputError."""

    path: Path
    table: Toml
    # A script may give gaugings or stages in place of the file's own, which are then not read.
    with_gaugings: bool = True
    with_stages: bool = True
    gauging_options: ReadOptions = field(default_factory=ReadOptions)  # override the file's own
    notices: list[Problem] = field(default_factory=list)

    def has_any(self, keys: tuple[str, ...]) -> bool:
        return any(key in self.table for key in keys)

    def paths(self, key: str) -> list[Path]:
        """One name, or a list of them."""
        given = self.table.get(key, "")
        names = [typed({key: each}, key, str, "") for each in (given if isinstance(given, list) else [given])]
        return [self.path.parent / name.replace("\\", "/") for name in names if name]

    def read_options(self, key: str, overriding: ReadOptions | None = None) -> ReadOptions:
        table = typed(self.table, key, dict, {})
        with located(key):
            check_keys(table, [option.name for option in dataclasses.fields(ReadOptions)])
            types = {"columns": list, "header_line": int}
            values = {name: typed(table, name, types.get(name, str), None) for name in table}
            if "columns" in values:
                values["columns"] = tuple(values["columns"])
            stated = {
                name: value for name, value in vars(overriding or ReadOptions()).items() if value is not None
            }
            return ReadOptions(**values | stated)
