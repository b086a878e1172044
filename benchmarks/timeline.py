"""The window on a million steps. Needs a screen: python benchmarks/timeline.py STATION"""

import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from hydrograph import write_record
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from baratinage_qt.actions.curves import rate_station
from baratinage_qt.gui.app import open_window
from baratinage_qt.reading.options import ReadOptions


def frames(plot, first, last, shares):
    """The milliseconds to move to each view, given by where it starts and ends in the record, and to paint it."""
    found = []
    for start, end in shares:
        began = time.perf_counter()
        plot.show_span(first + start * (last - first), first + end * (last - first))
        for _ in range(2):  # the scene asks for a repaint in one pass, and gets it in the next
            QApplication.processEvents()
        found.append(1000 * (time.perf_counter() - began))
    return f"median {np.median(found[1:]):.0f} ms, slowest {max(found[1:]):.0f} ms"


with tempfile.TemporaryDirectory() as home:
    os.environ["BARATINAGE_HOME"] = home
    station, curve = rate_station(Path(sys.argv[1]), None, (), None, ReadOptions())
    write_record(Path(home, "stages.csv"), 30, curve.rating.fit.input.stage)
    series = station.series(None, None, [Path(home, "stages.csv")], ReadOptions())
    application = QApplication([])
    window = open_window(application)
    window.document.reset(station.project, station.graph.to_save())
    window.files.opened.emit()
    window.workspace.select(series.id)

    loop, timer, beats, first_plot = QEventLoop(), QTimer(interval=5), [], []

    def beat():
        beats.append(time.perf_counter())
        if window.workspace.results.plot.drawn.layers and not first_plot:
            first_plot.append(beats[-1] - beats[0])
        if not window.scheduler.is_busy:
            loop.quit()

    timer.timeout.connect(beat)
    timer.start()
    loop.exec()
    timer.stop()
    print(
        f"First plot after {first_plot[0]:.1f} s, all after {beats[-1] - beats[0]:.1f} s; "
        f"longest stall {1000 * np.diff(beats).max():.0f} ms"
    )
    plot, times = (
        window.workspace.results.plot,
        window.workspace.results.result.hydrograph.stages.time[[0, -1]],
    )
    shifts = np.linspace(0, 0.1, 40)
    print("Panning 30 years:", frames(plot, *times, [(shift, shift + 0.9) for shift in shifts]))
    print(
        "Panning a month:",
        frames(plot, *times, [(0.5 + shift / 100, 0.503 + shift / 100) for shift in shifts]),
    )
    print(
        "Zooming:", frames(plot, *times, [(0.5 - half, 0.5 + half) for half in np.geomspace(0.5, 1e-5, 40)])
    )
    window.close()
