"""The project file: a zip of `project.json`, `results.json` and plain arrays. See docs/files.md."""

import io
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import msgspec
import numpy as np

from ..analysis.rating import Rating
from ..common.files import read_file, write_file
from ..common.messages import InputError, Message, Problem
from ..common.version import VERSION
from .project import Project

SUFFIX = ".baratin"
FORMAT = 1
_MAX_UNPACKED_BYTES = 2_000_000_000

# What a damaged zip, JSON text or array raises. RuntimeError covers encryption and deep nesting.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    msgspec.MsgspecError,
    KeyError,
    ValueError,
    EOFError,
    RuntimeError,
    OSError,
)


class _Header(msgspec.Struct):
    format: int


class _Content(_Header):
    program: str
    project: Project


@dataclass(frozen=True)
class Opened:
    project: Project
    ratings: tuple[Rating, ...] = ()
    notices: tuple[Problem, ...] = ()


def save_project(path: Path, project: Project, ratings: Sequence[Rating] = ()) -> None:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:

        def store(name: str, content: bytes) -> None:
            # A fixed date, so that the same project gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 1)

        names: dict[int, str] = {}  # curves that share a fit share its draws

        def store_array(array: Any) -> str:
            if id(array) not in names:
                names[id(array)], stream = f"arrays/{len(names) + 1}.npy", io.BytesIO()
                np.lib.format.write_array(stream, array, allow_pickle=False)
                store(names[id(array)], stream.getvalue())
            return names[id(array)]

        store("project.json", msgspec.json.format(msgspec.json.encode(_Content(FORMAT, VERSION, project))))
        store("results.json", msgspec.json.encode(ratings, enc_hook=store_array))
    write_file(path, buffer.getvalue())


def open_project(path: Path) -> Opened:
    """Raises InputError. Damage that touches only the results is a notice, since they can be recomputed."""
    content = read_file(path)
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            raise ValueError("more than 2 GB unpacked")
        text = archive.read("project.json")
        saved_format = msgspec.json.decode(text, type=_Header).format
        project = msgspec.json.decode(text, type=_Content).project if saved_format <= FORMAT else None
    except _DAMAGE as error:
        cause = Message.tr("this is not a project file, or it is damaged ({detail}).", detail=str(error))
        raise InputError.at(str(path), cause) from error
    if project is None:
        cause = Message.tr("it was saved by a newer version of the program. Install that version to open it.")
        raise InputError.at(str(path), cause)

    def load_array(_: type, name: Any) -> Any:
        return np.lib.format.read_array(io.BytesIO(archive.read(name)), allow_pickle=False)

    try:
        ratings = msgspec.json.decode(
            archive.read("results.json"), type=tuple[Rating, ...], dec_hook=load_array
        )
    except _DAMAGE:
        cause = Message.tr(
            "the saved curves are damaged and will be computed again. All that you entered is intact."
        )
        return Opened(project, notices=(Problem(cause, str(path)),))
    return Opened(project, ratings)
