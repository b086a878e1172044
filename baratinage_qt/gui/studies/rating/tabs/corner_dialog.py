"""The corner plot, in a window of its own since it needs room."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QWidget

from .....common.messages import tr
from .....drawing.style import MARGIN
from .....studies.rating.result import CurveResult
from ....background import wait_for
from ....plots.plot_actions import PlotActions
from ....widgets.elements import button, column, label, row
from .corner import Corner


class _Picture(QWidget):
    image = QImage()

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        scaled = self.image.scaled(
            self.size() * ratio,
            Qt.AspectRatioMode.KeepAspectRatio,
            Qt.TransformationMode.SmoothTransformation,
        )
        scaled.setDevicePixelRatio(ratio)
        with QPainter(self) as painter:
            painter.drawImage(round((self.width() - scaled.width() / ratio) / 2), 0, scaled)


class CornerDialog(QDialog):
    def __init__(self, parent: QWidget, curve: CurveResult, plot_actions: PlotActions) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Corner plot"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._corner, self._picture = Corner(curve, plot_actions), _Picture()
        self.save_button = button(tr("Save…"), partial(plot_actions.save, self._corner), "image")
        menu_button = plot_actions.button_for(self._corner, self._picture)
        plot_actions.restyled.connect(self._redraw)
        key = tr(
            "A thin cloud, or a correlation near ±1, marks two parameters that the gaugings cannot tell apart."
        )
        footer = row(
            label(key, "muted", wrap=True), menu_button, self.save_button, button(tr("Close"), self.accept)
        )
        footer.setStretch(0, 1)
        layout = column(self._picture, footer, margin=MARGIN)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        height = self.screen().availableSize().height() - 60
        self.resize(height - 40, height)
        self._redraw()

    def _redraw(self) -> None:
        self._picture.image = wait_for(self._corner.drawing("").image)
        self._picture.update()
