"""What the results panel shows of one kind of result."""

from typing import Any

from PySide6.QtWidgets import QTabWidget, QWidget

from ...project.components import AnyComponent
from ..document import Document
from ..plots.base import Plot
from ..plots.desk import PlotDesk


class View:
    """The panel places its three parts: the tools above the plot, and the tabs under it."""

    tools: QWidget
    plot: Plot

    def __init__(self, document: Document, desk: PlotDesk) -> None:
        self.document, self.desk = document, desk
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setDrawBase(False)

    @property
    def upper(self) -> QWidget:
        return self.plot

    def display(self, component: AnyComponent | None, last: Any, *, is_current: bool) -> bool:
        """`last` is the newest result, if there was one. Returns whether the tabs have anything to show."""
        raise NotImplementedError

    def start_afresh(self) -> None:
        """Another component is on show."""
        for plot in (self.plot, *self.tabs.findChildren(Plot)):
            plot.is_zoomed = False
