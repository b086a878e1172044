"""A tab under a rating curve's plot."""

from PySide6.QtWidgets import QWidget

from .....studies.rating.result import CurveResult


class Tab(QWidget):
    """A tab is drawn only while it is in front. Its `body` is greyed while the curve is out of date."""

    body: QWidget

    def display(self, curve: CurveResult) -> None:
        raise NotImplementedError
