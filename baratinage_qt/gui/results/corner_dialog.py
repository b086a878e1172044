"""The corner plot, in a window of its own since it needs room."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QWidget

from ...common.messages import tr
from ..theme import MARGIN
from ..widgets.building import button, column, label, row


class _Picture(QWidget):
    def __init__(self, image: QImage) -> None:
        super().__init__()
        self._image = image

    def paintEvent(self, event: QPaintEvent) -> None:
        side = round(min(self.width(), self.height()) * self.devicePixelRatioF())
        scaled = self._image.scaledToWidth(side, Qt.TransformationMode.SmoothTransformation)
        scaled.setDevicePixelRatio(self.devicePixelRatioF())
        with QPainter(self) as painter:
            painter.drawImage(max(0, self.width() - self.height()) // 2, 0, scaled)


class CornerDialog(QDialog):
    def __init__(self, parent: QWidget, image: QImage, save: Callable[[], object]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Corner plot"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.save_button = button(tr("Save as PNG…"), save, "image")
        key = tr(
            "A thin cloud, or a correlation near ±1, marks two parameters that the gaugings cannot tell apart."
        )
        footer = row(label(key, "muted", wrap=True), self.save_button, button(tr("Close"), self.accept))
        footer.setStretch(0, 1)
        layout = column(_Picture(image), footer, margin=MARGIN)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        height = self.screen().availableSize().height() - 60
        self.resize(height - 40, height)
