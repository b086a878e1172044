"""The pieces of the plain data that `--json` prints and the API's data frames hold. None is missing."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..common.arrays import Array
from .finding import Finding
from .table import Computed

Columns = dict[str, Sequence[Any]]  # of one length; long ones are computed as they are sliced


def finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None


def number_column(values: Array) -> Sequence[Any]:
    return Computed(
        len(values), lambda rows: np.where(np.isfinite(values[rows]), values[rows], np.array(None)).tolist()
    )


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
