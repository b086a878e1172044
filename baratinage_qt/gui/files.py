"""Opening, saving and exporting, with the questions and messages that go with them."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QObject, Signal
from PySide6.QtGui import QImage, QImageWriter
from PySide6.QtWidgets import QWidget

from ..common.files import write_file
from ..common.folders import resource
from ..common.messages import tr
from ..formats.export import export_curve, export_tables
from ..formats.opening import is_station_file, open_station
from ..formats.tables import comparison_table, draws_table, ranking_table
from ..project.compared_curves import ComparedCurves
from ..project.file import SUFFIX, open_project, save_project
from ..project.project import Project
from ..project.rated_curve import RatedCurve
from .dialogs import Button, ask_file_to_open, ask_file_to_save, message, reporting
from .document import Document, Shown
from .jobs import wait_for
from .recovery import Autosave, Orphan, find_orphans
from .settings import Settings


class Files(QObject):
    opened = Signal()  # another project, or none, is now open
    written = Signal(str)  # a sentence that says what was written

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self.autosave = Autosave(document, self)

    def new(self) -> None:
        if self.may_leave():
            self._document.reset(Project.new())
            self._finish_opening()

    def close(self) -> None:
        if self.may_leave():
            self._document.reset(None)
            self._finish_opening()

    def open(self, path: Path | None = None) -> None:
        patterns = tr("Projects and station files (*.baratin *.toml)")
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
            # An example or a station file opens as a new project: saving must not write over it.
            is_example = path.parent == resource("examples")
            self._document.reset(
                opened.project, opened.ratings, None if is_example or is_station_file(path) else path
            )
            if not is_example:
                Settings().add_recent(path.resolve())
            self._finish_opening()
            if opened.notices:
                message(self._window, tr("It opened, with these remarks."), opened.notices, warn=False)

    def recover(self, orphan: Orphan) -> None:
        with reporting(self._window, tr("The unsaved work could not be recovered.")):
            self._document.reset(wait_for(partial(open_project, orphan.path)).project, path=orphan.original)
            self._document.history.resetClean()
            if wait_for(self.autosave.flush().result):
                orphan.discard()
            self.opened.emit()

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

    def export_table(self, curve: Shown) -> None:
        project = self._document.project

        def write(path: Path, decimal: str) -> None:
            if isinstance(curve, ComparedCurves):
                export_tables(
                    path,
                    {tr("Comparison"): comparison_table(curve), tr("Ranking"): ranking_table(curve)},
                    decimal,
                )
            else:
                export_curve(path, project, curve, decimal)

        self._export(tr("Export the table"), self._stem(curve), write)

    def export_draws(self, curve: RatedCurve) -> None:
        def write(path: Path, decimal: str) -> None:
            export_tables(path, {tr("Draws"): draws_table(curve.rating)}, decimal)

        self._export(tr("Export the draws"), tr("{name} - draws", name=self._stem(curve)), write)

    def _export(self, title: str, stem: str, write: Callable[[Path, str], None]) -> None:
        semicolons = tr("CSV with semicolons and decimal commas (*.csv)")
        kinds = {tr("Excel workbook (*.xlsx)"): ".xlsx", tr("CSV (*.csv)"): ".csv", semicolons: ".csv"}
        if chosen := ask_file_to_save(self._window, title, stem, kinds):
            path, kind = chosen
            with reporting(self._window, tr("The table could not be exported.")):
                wait_for(partial(write, path, "," if kind == semicolons else "."))
                self.written.emit(tr("Exported to {path}", path=path))

    def export_picture(self, image: QImage, curve: Shown | None) -> None:
        if chosen := ask_file_to_save(
            self._window, tr("Save the plot"), self._stem(curve), {tr("Picture (*.png)"): ".png"}
        ):
            with reporting(self._window, tr("The plot could not be saved.")):
                wait_for(partial(_write_png, chosen[0], image))
                self.written.emit(tr("Exported to {path}", path=chosen[0]))

    def _stem(self, curve: Shown | None) -> str:
        return f"{self._document.title} - {curve.component.name}" if curve else self._document.title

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


def _write_png(path: Path, image: QImage) -> None:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    write_file(path, bytes(buffer.data().data()))
