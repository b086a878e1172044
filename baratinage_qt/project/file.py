"""The project file: a zip of `project.json`, `results.json` and plain arrays. See docs/files.md."""

import io
import math
import tokenize
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
import numpy as np

from ..common.arrays import Frozen
from ..common.files import DAMAGE, check_writable, open_archive, peek, read_file, write_file
from ..common.guard import PROJECT_SUFFIX
from ..common.messages import InputError, Message, Problem, located
from ..common.version import VERSION
from ..studies.rating.component import RatingCurve
from ..studies.rating.fitting.rating import Rating
from ..studies.rating.upgrading import corrected_floods, upgraded_project, upgraded_rating
from .project import Project

SUFFIX = PROJECT_SUFFIX
FORMAT = 3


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


def refuse_later_format(path: Path) -> None:
    """Raises InputError if a project that this version cannot open is there."""
    content = peek(path) if path.is_file() else b""
    try:
        saved_format = msgspec.json.decode(open_archive(content).read("project.json"), type=_Header).format
    except DAMAGE:
        return
    if saved_format > FORMAT:
        cause = Message.tr(
            "it was saved by a newer version of the program, and is never replaced. Choose another name."
        )
        raise InputError.at(str(path), cause)


def save_project(
    path: Path, project: Project, ratings: Sequence[Rating] = (), *, with_backup: bool = False
) -> Path | None:
    """Returns the backup of the earlier file, if one was asked for. Raises InputError."""
    check_writable(path)
    refuse_later_format(path)
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:

        def store(name: str, content: bytes) -> None:
            # A fixed date, so that the same project gives the same bytes.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 1)

        names: dict[int, str] = {}  # curves that share a fit share its draws

        def store_array(array: Any) -> Any:
            if isinstance(array, str):  # of a kind that the encoder does not know
                return "".join(array)
            if isinstance(array, np.generic):
                return array.item()
            array = array.values if isinstance(array, Frozen) else array
            if id(array) not in names:
                names[id(array)], stream = f"arrays/{len(names) + 1}.npy", io.BytesIO()
                np.lib.format.write_array(stream, array, allow_pickle=False)
                store(names[id(array)], stream.getvalue())
            return names[id(array)]

        store(
            "project.json",
            msgspec.json.format(
                msgspec.json.encode(_Content(FORMAT, VERSION, project), enc_hook=store_array)
            ),
        )
        store("results.json", msgspec.json.encode(ratings, enc_hook=store_array))
    return write_file(path, buffer.getvalue(), with_backup=with_backup)


def open_project(path: Path) -> Opened:
    """Raises InputError. Damage that touches only the results is a notice, since they can be recomputed."""
    content = read_file(path)

    @cache  # curves that share a fit share its draws again
    def read_array(name: str) -> Any:
        return _read_array(archive.read(name))

    def load_array(kind: type, name: Any) -> Any:
        return Frozen(read_array(name)) if kind is Frozen else read_array(name)

    try:
        with located(str(path)):
            archive = open_archive(content)
        text = archive.read("project.json")
        saved_format = msgspec.json.decode(text, type=_Header).format
        project = (
            msgspec.json.decode(text, type=_Content, dec_hook=load_array).project
            if saved_format <= FORMAT
            else None
        )
    except InputError:
        raise
    except DAMAGE as error:
        cause = Message.tr("this is not a project file, or it is damaged ({detail}).", detail=str(error))
        raise InputError.at(str(path), cause) from error
    if project is None:
        cause = Message.tr("it was saved by a newer version of the program. Install that version to open it.")
        raise InputError.at(str(path), cause)
    project = upgraded_project(project, saved_format)

    # Floods are not stored, so they change with the method.
    notices = corrected_floods(project) if saved_format < 3 else []
    try:
        ratings = msgspec.json.decode(
            archive.read("results.json"), type=tuple[Rating, ...], dec_hook=load_array
        )
    except DAMAGE:
        cause = Message.tr(
            "the saved curves are damaged and will be computed again. All that you entered is intact."
        )
        notices.append(Problem(cause, str(path)))
        if any(curve.approval for curve in project.of_kind(RatingCurve)):
            cause = Message.tr(
                "that includes the approved curves: check them against their published tables."
            )
            notices.append(Problem(cause, str(path)))
        return Opened(project, notices=tuple(notices))
    ratings = tuple(upgraded_rating(rating, saved_format) for rating in ratings)
    return Opened(project, ratings, tuple(notices))


def _read_array(content: bytes) -> Any:
    """Its header is checked first, since NumPy would set aside whatever size that claims."""
    stream = io.BytesIO(content)
    try:
        np.lib.format.read_magic(stream)
        shape, _, kind = np.lib.format.read_array_header_1_0(stream)
    except (SyntaxError, TypeError, tokenize.TokenError) as error:
        raise ValueError("an array has no header") from error
    if kind.kind not in "biuf" or math.prod(shape) * kind.itemsize != len(content) - stream.tell():
        raise ValueError("an array is not of the size that it states")
    return np.lib.format.read_array(io.BytesIO(content), allow_pickle=False)
