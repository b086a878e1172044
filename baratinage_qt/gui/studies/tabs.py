"""What the tabs under any plot share."""

from PySide6.QtWidgets import QLayout, QStackedWidget, QWidget

from ...common.messages import tr
from ...drawing.style import GAP, SMALL
from ..plots.base import Plot
from ..plots.plot_actions import PlotActions
from ..widgets.elements import STRETCH, Item, column, row, toggle
from ..widgets.tables import ResultView


def with_menu(plot: Plot) -> QLayout:
    """The plot, with its button at its top right."""
    return row(plot, column(plot.menu_button, STRETCH), spacing=0)


class PlotOrTable(QWidget):
    def __init__(self, name: str, plot_actions: PlotActions, *items: Item) -> None:
        super().__init__()
        self.plot, self.table, stack = Plot(name, plot_actions), ResultView(name), QStackedWidget()
        stack.addWidget(self.plot)
        stack.addWidget(self.table)
        self.as_table = toggle(
            tr("As a table"), tr("Show the figures."), lambda on: stack.setCurrentIndex(int(on))
        )
        self.setLayout(
            column(row(*items, self.as_table, self.plot.menu_button), stack, margin=GAP, spacing=SMALL)
        )
