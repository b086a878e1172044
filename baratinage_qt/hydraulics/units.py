"""Units of stage and discharge, as factors to metres and cubic metres a second."""

STAGE_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
DISCHARGE_UNITS = {"m3/s": 1.0, "L/s": 0.001, "ft3/s": 0.3048**3}
