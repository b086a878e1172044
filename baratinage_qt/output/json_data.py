"""Results as the plain data that `--json` prints and the API's data frames hold. SI units; None is missing."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..reading.gaugings import GaugingReading, in_time_order
from ..reading.records import AnyReading
from ..reading.stages import StageReading
from ..records.times import HOUR, clock_text, offset_text, parse_time
from ..studies.rating.fitting.bands import Bands
from ..studies.rating.fitting.missing_control import missing_control
from ..studies.rating.fitting.quality import quality
from ..studies.rating.fitting.rating import Rating
from ..studies.series.budget import SOURCES
from ..studies.series.calendar import Scale
from ..studies.series.flows import BANDS, Flows
from ..studies.series.hydrograph import Hydrograph, Statistic
from ..studies.stages.marks import mark_keys
from .finding import Finding
from .table import Computed

_BAND_FIELDS = ("stage", "maxpost", "parametric_low", "parametric_high", "total_low", "total_high")


_GAUGING_FIELDS = (
    "stage",
    "discharge",
    "u_discharge_pct",
    "u_stage",
    "active",
    "method",
    "grade",
    "group",
    "operator",
    "comment",
    "stage_aux",
    "period",
)

Columns = dict[str, Sequence[Any]]  # of one length; long ones are computed as they are sliced


def finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None


def table_data(bands: Bands) -> list[dict[str, Any]]:
    return [
        {**{name: finite(getattr(bands, name)[row]) for name in _BAND_FIELDS}, "extrapolated": bool(outside)}
        for row, outside in enumerate(bands.extrapolated)
    ]


def setting_data(rating: Rating) -> dict[str, Any] | None:
    """Which curve of its family a table is for, with the value that `--at` would take."""
    kind, value = rating.setting.kind, rating.setting.value
    if not kind:
        return None
    if kind == "time":
        return {"kind": kind, "at": clock_text(value)}
    return {"kind": kind, "at": value * HOUR if kind == "gradient" else value}


def quality_data(rating: Rating) -> dict[str, Any] | None:
    """Each ± is a 95 % half-width in percent. None for a curve with no gauging of a flow."""
    if (found := quality(rating)) is None:
        return None
    widths = {"low": found.low, "middle": found.middle, "high": found.high}
    missing = missing_control(rating)
    return {
        "scatter_pct": finite(found.scatter),
        "gaugings_pct": finite(found.own),
        **{
            name: {"stage": each.stage, "discharge": each.discharge, "band_pct": finite(each.percent)}
            for name, each in widths.items()
        },
        "unreliable_below": found.unreliable_below,
        "missing_control": missing.stage if missing else None,
    }


def parameter_data(rating: Rating) -> dict[str, dict[str, float | None]]:
    return {
        parameter.name: {
            "maxpost": parameter.maxpost,
            **dict(zip(("q025", "q500", "q975"), parameter.quantiles, strict=True)),
            "ess": parameter.diagnostics.bulk_ess if parameter.diagnostics else None,
            "rhat": parameter.diagnostics.rhat if parameter.diagnostics else None,
        }
        for parameter in rating.parameters
    }


def _numbers(values: Array) -> Sequence[Any]:
    return Computed(
        len(values), lambda rows: np.where(np.isfinite(values[rows]), values[rows], np.array(None)).tolist()
    )


def reading_data(readings: Sequence[AnyReading]) -> Columns:
    """The rows of them all, in time order."""
    if gaugings := in_time_order(
        [row for each in readings if isinstance(each, GaugingReading) for row in each.rows]
    ):
        times = [row.time if parse_time(row.time) else None for row in gaugings]
        return {"time": times, **{name: [getattr(row, name) for row in gaugings] for name in _GAUGING_FIELDS}}
    records = [each for each in readings if isinstance(each, StageReading)]
    order = np.argsort(np.concatenate([each.moments.instant for each in records]), kind="stable")
    source = np.repeat(np.arange(len(records)), list(map(len, records)))[order]
    row = np.concatenate([np.arange(len(each)) for each in records])[order]

    def texts(read: Callable[[StageReading, int], str]) -> Sequence[str]:
        return Computed(
            len(order),
            lambda rows: [read(records[i], j) for i, j in zip(source[rows], row[rows], strict=True)],
        )

    data = {
        "time": texts(lambda each, at: each.moments.text(at)),
        "stage": _numbers(np.concatenate([each.stage for each in records])[order]),
    }
    for name in dict.fromkeys(name for each in records for name in each.columns):
        data[name] = _numbers(
            np.concatenate([each.columns.get(name, np.full(len(each), np.nan)) for each in records])[order]
        )
    return data | (
        {"flag": texts(lambda each, at: each.flags[at])} if any(each.record.flags for each in records) else {}
    )


def _band_data(flows: Flows) -> Columns:
    bounds = {
        f"{band}_{side}": _numbers(bound)
        for band, both in zip(BANDS, flows.bounds, strict=True)
        for side, bound in zip(("low", "high"), both, strict=True)
    }
    return {"maxpost": _numbers(flows.maxpost), **bounds}


def _times(seconds: Array, suffix: str | None) -> Sequence[Any]:
    """Dates alone if `suffix` is None."""

    def block(rows: slice) -> list[str | None]:
        texts = np.datetime_as_string(
            np.nan_to_num(seconds[rows]).astype(np.int64).astype("M8[s]"), "D" if suffix is None else "s"
        )
        return [
            None if blank else text + (suffix or "")
            for text, blank in zip(texts.tolist(), np.isnan(seconds[rows]).tolist(), strict=True)
        ]

    return Computed(len(seconds), block)


def _marks(marks: Array) -> Sequence[Any]:
    return Computed(len(marks), lambda rows: [list(mark_keys(each)) for each in marks[rows].tolist()])


def flow_data(made: Hydrograph, scale: Scale, statistic: Statistic) -> Columns:
    record = made.request.stages.record
    zone = offset_text(record.utc_offset)
    if scale == "step":
        flags = Computed(len(record), record.flag_texts)
        times = _times(made.stages.time, None if record.is_daily else zone)
        return {"time": times, **_band_data(made.steps), "marks": _marks(made.marks), "flag": flags}
    summary = made.summaries[scale]
    periods = summary.periods
    return {
        "time": _times(periods.edges[:-1], None),
        **_band_data(summary.flows[statistic]),
        **({"at": _times(summary.times[statistic], zone)} if statistic in summary.times else {}),
        "coverage": periods.coverage.tolist(),
        "complete": periods.is_complete.tolist(),
        "marks": _marks(periods.marks),
        "flag": periods.flags,
    }


def duration_data(made: Hydrograph) -> Columns:
    percent, flows = made.duration_curve()
    return {"exceeded_pct": percent.tolist(), **_band_data(flows)}


def budget_data(made: Hydrograph) -> Columns:
    half_width, if_independent, shares = made.typical_budgets
    return {
        "scale": list(made.budgets),
        "half_width_pct": _numbers(half_width),
        "if_independent_pct": _numbers(if_independent),
        **{f"{source}_pct": _numbers(share) for source, share in zip(SOURCES, shares, strict=True)},
    }


def as_rows(columns: Columns, rows: slice = slice(None)) -> list[dict[str, Any]]:
    return [
        dict(zip(columns, row, strict=True))
        for row in zip(*(values[rows] for values in columns.values()), strict=True)
    ]


def check_data(findings: Sequence[Finding]) -> list[dict[str, Any]]:
    return [
        {
            "check": finding.check,
            "level": finding.level,
            "text": str(finding.text),
            "advice": finding.advice and str(finding.advice),
        }
        for finding in findings
    ]
