"""Fit each example's station file and save it as a project, so that it opens already showing its curve.

Run it after raising analysis.fit.METHOD or editing an example: python tools/build_examples.py
"""

import baratinage_qt
from baratinage_qt.common.folders import resource

for station in sorted(resource("examples").glob("*.toml")):
    curve = baratinage_qt.fit(station)
    curve.export(station.with_suffix(".baratin"))
    print(curve)
