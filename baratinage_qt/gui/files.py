"""Opening and saving, with the questions and messages that go with them."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ..common.messages import tr
from ..formats.examples import in_users_language, is_example
from ..formats.opening import OTHER_SUFFIXES, open_station
from ..project.file import SUFFIX, open_project, save_project
from ..project.project import Project
from .dialogs import Button, ask_file_to_open, ask_file_to_save, message, reporting
from .document import Document
from .recovery import Autosave, Orphan, find_orphans
from .settings import Settings
from .waiting import wait_for


class Files(QObject):
    opened = Signal()  # another project, or none, is now open
    written = Signal(str)  # a sentence that says what was written

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self.autosave = Autosave(document, self)

    def new(self, project: Project | None = None) -> bool:
        """False if the user would rather stay."""
        if not self.may_leave():
            return False
        self._document.reset(project or Project.new())
        self._finish_opening()
        return True

    def close(self) -> None:
        if self.may_leave():
            self._document.reset(None)
            self._finish_opening()

    def open(self, path: Path | None = None) -> None:
        patterns = tr("Projects, BaRatinAGE's too, and station files (*.baratin *.bam *.bar.zip *.toml)")
        path = path or ask_file_to_open(self._window, tr("Open"), patterns)
        if path is None or not self.may_leave():
            return
        for orphan in find_orphans():
            question = tr(
                "The program closed with unsaved changes to {name}. Recover them?", name=orphan.title
            )
            if (
                orphan.original == path.resolve()
                and message(self._window, question, buttons=Button.Yes | Button.No) == Button.Yes
            ):
                self.recover(orphan)
                return
        with reporting(self._window, tr("The file could not be opened.")):
            opened = wait_for(partial(open_station, path))
            # An example, a station file or BaRatinAGE's project opens as a new project: saving must not write over it.
            self._document.reset(
                in_users_language(opened.project) if is_example(path) else opened.project,
                opened.ratings,
                None if is_example(path) or path.suffix.lower() in OTHER_SUFFIXES else path,
            )
            if not is_example(path):
                Settings().add_recent(path.resolve())
            self._finish_opening()
            if opened.notices:
                message(self._window, tr("It opened, with these remarks."), opened.notices, warn=False)

    def recover(self, orphan: Orphan) -> None:
        with reporting(self._window, tr("The unsaved work could not be recovered.")):
            opened = wait_for(partial(open_project, orphan.path))
            self._document.reset(opened.project, opened.ratings, orphan.original)
            self._document.history.resetClean()
            if wait_for(self.autosave.flush().result):
                orphan.discard()
            self.opened.emit()

    def take_over(self, other: Document) -> None:
        """What another window has open, but for its undo history."""
        if other.is_open:
            self._document.reset(other.project, other.ratings, other.path)
            if other.is_modified:
                self._document.history.resetClean()
            self._finish_opening()

    def save(self) -> bool:
        return self._save_to(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        kinds = {tr("Project (*.baratin)"): SUFFIX}
        chosen = ask_file_to_save(self._window, tr("Save the project"), self._document.title, kinds)
        return chosen is not None and self._save_to(chosen[0])

    def may_leave(self) -> bool:
        """Offers to save changes. False if the user would rather stay."""
        self._document.finishing.emit()
        if not self._document.is_modified:
            return True
        question = tr("Save the changes to {name}?", name=self._document.title)
        answer = message(self._window, question, buttons=Button.Save | Button.Discard | Button.Cancel)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _save_to(self, path: Path) -> bool:
        document = self._document
        document.finishing.emit()
        with reporting(self._window, tr("The project could not be saved. Your work is still open.")):
            wait_for(partial(save_project, path, document.project, document.ratings))
            document.path = path
            document.history.setClean()
            self.autosave.flush()
            Settings().add_recent(path.resolve())
            self.written.emit(tr("Saved to {path}", path=path))
            return True
        return False

    def _finish_opening(self) -> None:
        self.autosave.flush()
        self.opened.emit()
