"""Results as the plain data that `--json` prints and the API's data frames hold. SI units; None is missing."""

import math
from collections.abc import Sequence
from typing import Any

from ..analysis.bands import Bands
from ..analysis.checks.finding import Finding
from ..analysis.rating import Rating
from ..records.times import parse_time
from .reading.records import Reading, in_time_order

_BAND_FIELDS = ("stage", "maxpost", "parametric_low", "parametric_high", "total_low", "total_high")


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None


def table_data(bands: Bands) -> list[dict[str, Any]]:
    return [
        {**{name: _finite(getattr(bands, name)[row]) for name in _BAND_FIELDS}, "extrapolated": bool(outside)}
        for row, outside in enumerate(bands.extrapolated)
    ]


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


def row_data(reading: Reading) -> list[dict[str, Any]]:
    fields: tuple[str, ...] = ("stage",)
    if reading.kind == "gaugings":
        fields += (
            "discharge",
            "u_discharge_pct",
            "u_stage",
            "active",
            "method",
            "grade",
            "group",
            "operator",
            "comment",
        )
    return [
        {"time": row.time if parse_time(row.time) else None, **{name: getattr(row, name) for name in fields}}
        for row in in_time_order(reading.rows)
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
