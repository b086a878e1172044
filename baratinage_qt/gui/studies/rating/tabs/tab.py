"""What the tabs under the plot share."""

from PySide6.QtWidgets import QLayout, QStackedWidget, QWidget

from .....common.messages import tr
from .....studies.rating.result import RatedCurve
from ....plots.base import Plot
from ....plots.plot_actions import PlotDesk
from ....theme import GAP, SMALL
from ....widgets.elements import STRETCH, Item, column, row, toggle
from ....widgets.tables import ResultView


class Tab(QWidget):
    """A tab is drawn only while it is in front. Its `body` is greyed while the curve is out of date."""

    body: QWidget

    def display(self, curve: RatedCurve) -> None:
        raise NotImplementedError


def with_menu(plot: Plot) -> QLayout:
    """The plot, with its button at its top right."""
    return row(plot, column(plot.menu_button, STRETCH), spacing=0)


class PlotOrTable(QWidget):
    def __init__(self, name: str, desk: PlotDesk, *items: Item) -> None:
        super().__init__()
        self.plot, self.table, stack = Plot(name, desk), ResultView(name), QStackedWidget()
        stack.addWidget(self.plot)
        stack.addWidget(self.table)
        self.as_table = toggle(
            tr("As a table"), tr("Show the figures."), lambda on: stack.setCurrentIndex(int(on))
        )
        self.setLayout(
            column(row(*items, self.as_table, self.plot.menu_button), stack, margin=GAP, spacing=SMALL)
        )
