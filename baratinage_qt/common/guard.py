"""The rule that no output replaces an input. `files` applies it to all that is read and written."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from .messages import InputError, Message

PROJECT_SUFFIX = ".baratin"

_current: ContextVar[Guard | None] = ContextVar("guard", default=None)


class ChangedError(InputError):
    """Someone else saved the project since it was read."""


@dataclass
class Guard:
    """The files of one piece of work: a command, a script's curve, or the project open in a window.

    A project of ours holds all that was read from it, so it alone may be replaced, by a project.
    """

    inputs: set[Path] = field(default_factory=set)  # by their real paths, like `projects`
    projects: dict[Path, str | None] = field(default_factory=dict)  # their digests, where known
    outputs: list[Path] = field(default_factory=list)

    def announce(self, outputs: Iterable[Path]) -> None:
        """Says what will be written, so that a clash is refused before anything is computed or written."""
        self.outputs, taken = list(outputs), set[Hashable]()
        read = self._identities(with_projects=True), self._identities(with_projects=False)
        for output in self.outputs:
            identities = _identities(output)
            if identities & read[is_project(output)]:
                raise _is_an_input(output)
            # A file that does not exist yet cannot tell whether its disk tells capitals apart.
            identities.add(str(real(output)).casefold())
            if identities & taken:
                cause = Message.tr("two outputs would be written to this file. Give each its own name.")
                raise InputError.at(str(output), cause)
            taken |= identities

    def add_input(self, path: Path, content: bytes | None = None) -> None:
        """With no content, a file that is named as an input without being read."""
        identities = _identities(path)
        for output in self.outputs:
            if identities & _identities(output) and not (is_project(path) and is_project(output)):
                raise _is_an_input(output)
        if is_project(path):
            self.projects[real(path)] = None if content is None else digest(content)
        else:
            self.inputs.add(real(path))

    def check(self, output: Path) -> None:
        """Raises InputError if it may not be written."""
        if output.exists() and _identities(output) & self._identities(with_projects=not is_project(output)):
            raise _is_an_input(output)
        known = self.projects.get(real(output))
        if known and digest_of(output) not in (known, None):
            cause = Message.tr("someone else saved it after it was read, so it was left as it is.")
            raise ChangedError.at(str(output), cause)

    def _identities(self, *, with_projects: bool) -> set[Hashable]:
        paths = (*self.inputs, *self.projects) if with_projects else self.inputs
        return {identity for path in paths for identity in _identities(path)}


class Script:
    """The guards of a program that calls us many times, and may run for months."""

    def __init__(self) -> None:
        self._inputs: set[Path] = set()
        self._written: dict[Path, str | None] = {}  # digests

    @contextmanager
    def reading(self) -> Iterator[Guard]:
        with guarding(Guard()) as guard:
            try:
                yield guard
            finally:
                # BaRatinAGE's project gets a backup, so another curve may be written over it.
                self._inputs.update(path for path in guard.inputs if path.suffix.lower() != ".bam")

    @contextmanager
    def writing(self, path: Path, own: Guard) -> Iterator[None]:
        """`own` is the guard under which the result was read. The script's own output may be written again."""
        inputs, target = own.inputs | self._inputs, real(path)
        with suppress(OSError):
            if target in self._written and self._written[target] == digest_of(target):
                inputs.discard(target)
        # With no digests: a project that changed meanwhile gets a backup, and the script goes on.
        with guarding(Guard(inputs, dict.fromkeys(own.projects))):
            yield
        with suppress(OSError):
            self._written[target] = digest_of(target)


@contextmanager
def guarding(guard: Guard) -> Iterator[Guard]:
    token = _current.set(guard)
    try:
        yield guard
    finally:
        _current.reset(token)


def current_guard() -> Guard:
    """Outside any piece of work, one that knows no file."""
    return _current.get() or Guard()


def is_project(path: Path) -> bool:
    return path.suffix.lower() == PROJECT_SUFFIX


def real(path: Path) -> Path:
    """Through links. Unlike `Path.resolve`, it raises nothing for a loop of them or an impossible name."""
    try:
        return Path(os.path.realpath(path))
    except (OSError, ValueError):
        return path.absolute()


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str | None:
    """None if there is no such file. Raises OSError."""
    return digest(path.read_bytes()) if path.is_file() else None


def _identities(path: Path) -> set[Hashable]:
    """Two names of one file share at least one."""
    found: set[Hashable] = {real(path)}
    with suppress(OSError, ValueError):
        status = path.stat()
        # Some network drives give all files one number, or none.
        if status.st_ino:
            found.add((status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns))
    return found


def _is_an_input(output: Path) -> InputError:
    return InputError.at(
        str(output), Message.tr("it is also an input, and would be lost. Choose another name.")
    )
