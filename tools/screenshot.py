"""Take the README's picture from the real window. Needs a screen: python tools/screenshot.py"""

import os
import tempfile
from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from baratinage_qt.gui.app import open_window
from baratinage_qt.gui.start_page import example_path

with tempfile.TemporaryDirectory() as home:
    os.environ["BARATINAGE_HOME"] = home
    application = QApplication([])
    window = open_window(application)
    window.showNormal()
    window.resize(1366, 730)
    window.files.open(example_path("green-river"))
    window.workspace.select(window.document.project.components[0].id)
    window.workspace.results.curves.tabs.setCurrentWidget(window.workspace.results.curves.residuals)
    while window.scheduler.is_busy:
        application.processEvents()
    QTest.qWait(200)
    window.grab().save(str(Path(__file__).parents[1] / "docs" / "window.png"))
    window.close()
