"""Shifts and floods as the plain data that `--json` prints. SI units; None is missing."""

from typing import Any

import numpy as np

from ...output.json_data import finite
from ...records.times import clock_moment, offset_text
from ..shifts.result import ShownShifts
from .checks import FAR
from .frequency import Floods
from .tables import maxima_bounds


def _moment(shown: ShownShifts, time: float) -> str:
    stages = shown.detection.request.stages
    return clock_moment(time).isoformat() + offset_text(stages.record.utc_offset if stages else None)


def shift_data(shown: ShownShifts) -> list[dict[str, Any]]:
    return [
        {
            **{name: _moment(shown, getattr(each, name)) for name in ("time", "low", "high", "likeliest")},
            "source": each.source,
            "dated_by_flood": each.flood is not None,
        }
        for each in shown.detection.proposals
    ]


def flood_peak_data(shown: ShownShifts) -> list[dict[str, Any]]:
    if (stages := shown.detection.stages) is None:
        return []
    return [
        {
            "time": _moment(shown, stages.time[flood.peak]),
            "stage": float(stages.stage[flood.peak]),
            "gaugings_until_next": int(count),
        }
        for flood, count in zip(shown.detection.floods, shown.gaugings_after, strict=True)
    ]


def quantile_data(made: Floods) -> list[dict[str, Any]]:
    table = made.table
    columns = {
        "return_period": table.years,
        "maxpost": table.maxpost,
        "streamflow_share_pct": table.streamflow_share,
    }
    for case in ("streamflow", "sampling", "total"):
        columns[f"{case}_low"], columns[f"{case}_high"] = getattr(table, case)
    return [
        {name: finite(values[row]) for name, values in columns.items()}
        | {"extrapolated": bool(years > FAR * made.years_known)}
        for row, years in enumerate(table.years)
    ]


def flood_data(made: Floods) -> dict[str, Any]:
    fit = made.fit
    bounds = np.quantile(fit.total, [0.025, 0.5, 0.975], axis=1)
    return {
        "quantiles": quantile_data(made),
        "law": fit.model.law,
        "parameters": {
            name: {
                "maxpost": fit.best[row],
                **dict(zip(("q025", "q500", "q975"), bounds[:, row].tolist(), strict=True)),
            }
            for row, name in enumerate(fit.model.names)
            if name in fit.diagnostics
        },
        "maxima": [
            {
                "year": each.year,
                "maxpost": each.discharge,
                "total_low": low,
                "total_high": high,
                "coverage": each.coverage,
                "used": each.is_used,
                "censored": each.is_low,
            }
            for each, (low, high) in zip(made.years, maxima_bounds(made).T.tolist(), strict=True)
        ],
        "low_outliers": made.outliers.years if made.outliers else [],
        "censored_below": made.sample.threshold or None,
        "trend_pct": 100 * made.trend.share,
        "jump_pct": 100 * made.jump.share,
        "return_period": made.return_period
        and dict(zip(("maxpost", "total_low", "total_high"), map(finite, made.return_period), strict=True)),
    }
