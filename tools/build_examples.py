"""Remake each example that ships as a project from its station file, so that it opens already showing its curve.

Run it after raising the METHOD of fits or editing an example: python tools/build_examples.py
"""

import baratinage_qt
from baratinage_qt.common.folders import resource

for station in sorted(resource("examples").glob("*.baratin")):
    curve = baratinage_qt.fit(station.with_suffix(".toml"))
    station.unlink()  # or a backup of it would be kept
    curve.export(station)
    print(curve)
