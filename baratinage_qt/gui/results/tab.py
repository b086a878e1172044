"""What the tabs under the plot share."""

from PySide6.QtWidgets import QWidget

from ...project.rated_curve import RatedCurve


class Tab(QWidget):
    """A tab is drawn only while it is in front. Its `body` is greyed while the curve is out of date."""

    body: QWidget

    def display(self, curve: RatedCurve) -> None:
        raise NotImplementedError
