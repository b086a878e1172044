"""The public Python API. See docs/api.md."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from .analysis.bands import bands
from .analysis.equation import equation_text
from .common.arrays import Array
from .formats.export import export_curve
from .formats.json_output import check_data, parameter_data, row_data, table_data
from .formats.opening import rate_station
from .formats.reading.layout import ReadOptions
from .formats.reading.records import read_table
from .formats.tables import draws_table
from .project.project import Project
from .project.rated_curve import RatedCurve

if TYPE_CHECKING:
    import pandas as pd

FilePath = str | os.PathLike[str]


class Curve:
    """A fitted rating curve, as `fit` returns it. Stages are in m and discharges in m³/s."""

    def __init__(self, project: Project, curve: RatedCurve, notices: Sequence[object]) -> None:
        self._project, self._curve, self._rating = project, curve, curve.rating
        self.converged: bool = curve.rating.fit.converged
        self.equation: str = equation_text(curve.rating)
        self.warnings: list[str] = [str(warning) for warning in (*notices, *curve.warnings)]

    def __repr__(self) -> str:
        return f"<Curve of {self._curve.station}: {self._curve.verdict}>"

    @property
    def parameters(self) -> pd.DataFrame:
        """One row a parameter: maxpost, q025, q500, q975, ess, rhat."""
        import pandas as pd

        return pd.DataFrame.from_dict(parameter_data(self._rating), orient="index", dtype=float)

    @property
    def checks(self) -> pd.DataFrame:
        """One row a finding: check, level, text, advice."""
        import pandas as pd

        return pd.DataFrame(check_data(self._curve.findings))

    @property
    def draws(self) -> pd.DataFrame:
        """One row a draw: chain, each parameter and derived value, log_posterior."""
        import pandas as pd

        return pd.DataFrame({column.title: column.values for column in draws_table(self._rating).columns})

    def discharge(self, stage: ArrayLike) -> Array:
        """The MaxPost discharge, shaped like `stage`. NaN gives NaN."""
        stages = np.array(stage, dtype=float)
        return self._rating.fit.discharge(stages.ravel()).reshape(stages.shape)

    def table(self, stages: ArrayLike | None = None) -> pd.DataFrame:
        """The MaxPost curve and both 95 % bands, at these stages or at those of the curve's own table."""
        import pandas as pd

        found = self._rating.table
        if stages is not None:
            cut = self._rating.request.table.cut_at_zero
            found = bands(self._rating.fit, np.array(stages, dtype=float).ravel(), cut_at_zero=cut)
        frame = pd.DataFrame(table_data(found))
        return frame.astype({name: float for name in frame if name != "extrapolated"})

    def export(self, path: FilePath) -> None:
        """Write a workbook (.xlsx), the rating table (.csv) or a project (.baratin)."""
        export_curve(Path(path), self._project, self._curve)


def fit(
    station: FilePath,
    *,
    curve: str | None = None,
    gaugings: FilePath | None = None,
    seed: int | None = None,
    **options: Any,
) -> Curve:
    """Fit the curve of a station file or project. `options` are those of `read`. Raises InputError."""
    gauging_file = None if gaugings is None else Path(gaugings)
    return Curve(*rate_station(Path(station), curve, gauging_file, seed, _read_options(options)))


def read(path: FilePath, **options: Any) -> pd.DataFrame:
    """Read gaugings or a stage record, in SI units and time order. Raises InputError.

    Each skipped row and each assumption is reported as a UserWarning.
    """
    import pandas as pd

    reading = read_table(Path(path), _read_options(options))
    for warning in reading.warnings:
        warnings.warn(str(warning), stacklevel=2)
    frame = pd.DataFrame(row_data(reading))
    return frame.astype({name: float for name in ("u_discharge_pct", "u_stage") if name in frame})


def _read_options(options: dict[str, Any]) -> ReadOptions:
    if options.get("columns") is not None:
        options = {**options, "columns": tuple(options["columns"])}
    return ReadOptions(**options)
