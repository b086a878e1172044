"""What the tabs under the plot share."""

from PySide6.QtWidgets import QLayout, QWidget

from ...project.rated_curve import RatedCurve
from ..plots.base import Plot
from ..widgets.building import STRETCH, column, row


class Tab(QWidget):
    """A tab is drawn only while it is in front. Its `body` is greyed while the curve is out of date."""

    body: QWidget

    def display(self, curve: RatedCurve) -> None:
        raise NotImplementedError


def with_menu(plot: Plot) -> QLayout:
    """The plot, with its button at its top right."""
    return row(plot, column(plot.menu_button, STRETCH), spacing=0)
