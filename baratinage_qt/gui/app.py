"""The `baratinage-qt` command: starts the application and shows the window."""

import gc
import itertools
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtWidgets import QApplication

from ..common.messages import install_translator
from ..common.version import PROGRAM, VERSION
from .window import MainWindow

_COLLECT_MS = 500


def open_window(application: QApplication) -> MainWindow:
    application.setApplicationName(PROGRAM)
    application.setApplicationVersion(VERSION)
    install_translator(QCoreApplication.translate)
    # Painting goes in and out of Python hundreds of times, and each time may wait this long for the worker.
    sys.setswitchinterval(0.0005)
    window = MainWindow()

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if sys.stderr:
            sys.__excepthook__(kind, error, trace)
        window.show_error(error)

    sys.excepthook = report
    collect_on_this_thread(window)
    window.show()
    QTimer.singleShot(0, window, window.scheduler.prepare)
    return window


def collect_on_this_thread(window: MainWindow) -> None:
    """A collection that happened to start on the worker would destroy Qt objects there, which crashes."""
    gc.disable()
    ticks = itertools.count(1)

    def collect() -> None:
        if window.scheduler.is_preparing:
            gc.freeze()  # modules and compiled kernels stay for good, and are too many to scan without a stall
        elif not window.scheduler.is_busy:
            gc.collect(1 if next(ticks) % 60 else 2)

    gc.freeze()
    timer = QTimer(window, interval=_COLLECT_MS)
    timer.timeout.connect(collect)
    timer.start()


def main() -> None:
    application = QApplication(sys.argv)
    window = open_window(application)
    if paths := list(map(Path, application.arguments()[1:])):
        QTimer.singleShot(0, window, lambda: window.take_files(paths))
    sys.exit(application.exec())
