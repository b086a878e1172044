"""What can be done with any plot: change its looks, save it, copy it."""

from functools import partial
from typing import Protocol

from msgspec.structs import replace
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMenu, QToolButton, QWidget

from ...common.files import write_file
from ...common.guard import guarding
from ...common.messages import tr
from ...drawing.pictures import Drawing
from ...output.figure import Figure, PlotStyle
from ..background import wait_for
from ..dialogs import ask_file_to_save, reporting
from ..document import Document
from ..widgets.elements import action, tool_button
from .style_dialog import StyleDialog


class Exportable(Protocol):
    figure: Figure  # without the user's style

    def drawing(self, title: str) -> Drawing:
        """As it is on screen, with this title unless the user gave one."""


class PlotActions(QObject):
    written = Signal(str)  # a sentence that says what was written
    restyled = Signal()

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._parent = document, parent
        self._styles: dict[str, PlotStyle] = {}
        self.subject = ""  # the name of what is on show
        document.edited.connect(self._follow_edit)

    def styled(self, figure: Figure) -> Figure:
        return figure.styled(self._document.project.plots.get(figure.key))

    def button_for(self, plot: Exportable, widget: QWidget) -> QToolButton:
        """Its menu also opens on a right click in the widget."""
        menu = QMenu(widget)
        action(menu, tr("Edit the plot…"), partial(self.edit, plot), icon="style")
        action(menu, tr("Save the plot…"), partial(self.save, plot), icon="image")
        action(menu, tr("Copy the plot"), partial(self.copy, plot), icon="copy")
        widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        widget.customContextMenuRequested.connect(lambda point: menu.popup(widget.mapToGlobal(point)))
        return tool_button("image", tr("Edit, save or copy the plot"), menu)

    def edit(self, plot: Exportable) -> None:
        """The plot follows each change; together they undo as one."""
        key, visit = plot.figure.key, object()
        dialog = StyleDialog(self._parent, plot.figure, self._document.project.plots.get(key, PlotStyle()))

        def restyle(style: PlotStyle) -> None:
            project = self._document.project
            plots = {
                name: each for name, each in {**project.plots, key: style}.items() if each != PlotStyle()
            }
            self._document.edit(replace(project, plots=plots), tr("edit plot"), merge=visit)

        dialog.edited.connect(restyle)
        dialog.exec()
        dialog.deleteLater()

    def save(self, plot: Exportable) -> None:
        kinds = {tr("Picture (*.png)"): ".png", tr("Drawing (*.svg)"): ".svg", tr("PDF (*.pdf)"): ".pdf"}
        stem = " - ".join(filter(None, (self._document.title, self.subject)))
        if chosen := ask_file_to_save(self._parent, tr("Save the plot"), stem, kinds):
            path, drawing = chosen[0], plot.drawing(self._title)
            with reporting(self._parent, tr("The plot could not be saved.")), guarding(self._document.guard):
                wait_for(lambda: write_file(path, drawing.encoded(path.suffix.lower())))
                self.written.emit(tr("Exported to {path}", path=path))

    def copy(self, plot: Exportable) -> None:
        QApplication.clipboard().setImage(wait_for(plot.drawing(self._title).image))

    @property
    def _title(self) -> str:
        return " – ".join(filter(None, (self._document.project.station, self.subject)))

    def _follow_edit(self) -> None:
        if self._document.project.plots != self._styles:
            self._styles = self._document.project.plots
            self.restyled.emit()
