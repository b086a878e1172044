"""How soon the window is usable, and how long it ever stalls, with and without compiled kernels.

    python benchmarks/window.py [STATION]

Needs a screen. Each launch is a new process, timed from before Python starts.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

TICK_MS = 5


def measure(station, launched):
    from PySide6.QtCore import QEventLoop, Qt, QTimer
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from baratinage_qt.gui.app import open_window

    application = QApplication([])
    window = open_window(application)
    QTest.qWaitForWindowExposed(window)
    application.processEvents()
    figures = {"usable after (s)": time.time() - launched}
    workspace, ticks = window.workspace, []
    timer = QTimer(interval=TICK_MS, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()

    def longest_stall(edit=lambda: None):
        """In ms, from an edit until its curve is painted."""
        ticks[:] = [time.perf_counter()]
        edit()
        loop, poll, rest = QEventLoop(), QTimer(interval=50), QTimer(interval=150, singleShot=True)
        poll.timeout.connect(lambda: window.scheduler.is_busy or rest.isActive() or rest.start())
        rest.timeout.connect(loop.quit)
        poll.start()
        loop.exec()
        return 1000 * max(later - earlier for earlier, later in pairwise(ticks))

    figures["longest stall while preparing (ms)"] = longest_stall()
    figures["kernels ready after (s)"] = time.time() - launched

    def open_station():
        window.files.open(station)
        workspace.select(window.document.project.components[0].id)

    figures["longest stall opening and fitting a station (ms)"] = longest_stall(open_station)
    assert workspace.results.curve
    figures["first curve after (s)"] = time.time() - launched
    field, stalls = workspace.configuration.cards[0].fields["k", "half_width"], []
    for edit in range(4 * workspace.results.curves.tabs.count()):
        workspace.results.curves.tabs.setCurrentIndex(edit // 4)
        longest_stall()
        field.selectAll()
        stalls.append(longest_stall(lambda text=f"0.5{edit + 1:02}": field.insert(text)))
        assert workspace.results.curve.rating.fit.converged
    figures[f"longest stall in {len(stalls)} refits, under each tab (ms)"] = max(stalls)
    figures["median of those (ms)"] = sorted(stalls)[len(stalls) // 2]
    figures["longest stall / time of a fit"] = max(stalls) / 1000 / workspace.results.curve.rating.fit.seconds
    window.document.history.setClean()
    window.close()
    print(json.dumps(figures))


def main():
    station = (
        sys.argv[1]
        if len(sys.argv) > 1
        else Path(__file__).parents[1] / "resources/examples/green-river.toml"
    )
    with tempfile.TemporaryDirectory() as folder:
        runs = []
        for _ in range(2):
            environment = {
                "BARATINAGE_HOME": folder,
                "BARATINAGE_CACHE": folder,
                "LAUNCHED": str(time.time()),
            }
            command = [sys.executable, __file__, station]
            runs.append(json.loads(subprocess.check_output(command, env=os.environ | environment)))
    print(f"{'':52}{'first launch':>14}{'later':>8}")
    for name in runs[0]:
        print(f"{name:52}{runs[0][name]:14.2f}{runs[1][name]:8.2f}")


if __name__ == "__main__":
    if "LAUNCHED" in os.environ:
        measure(Path(sys.argv[1]), float(os.environ["LAUNCHED"]))
    else:
        main()
