"""The keys that describe a stage record and its discharge series."""

from ...common.messages import located
from ...reading.toml_values import Toml, check_keys, date_text, month_of, numbers_of, tables, typed
from ...records.stage import ERRORS
from ..series.component import CurveSpan, DischargeSeries, ErrorSpan, RedrawDates, StageEdit, StageSeries

KEYS = (
    "stages",
    "auxiliary_stages",
    "stage_file",
    "stage_error",
    "stage_span",
    "stage_series",
    "discharge_series",
)
_ERRORS = dict(zip(("reading", "sensor", "calibration", "datum", "missed_peak"), ERRORS, strict=True))
_SETTINGS = ("longest_step_hours", "sudden_change", "flat_hours")
_REDRAWS = ("calibration_dates", "calibration_every_days", "datum_dates", "datum_every_days")


def series_of(
    table: Toml, curve: str, stage_name: str, flow_name: str
) -> tuple[StageSeries, DischargeSeries]:
    """With no record yet."""
    errors, edits = [], []
    for count, span in enumerate(tables(table, "stage_error"), 1):
        with located(f"stage_error {count}"):
            check_keys(span, ("from", "to", "missed_peak_below", *_ERRORS))
            sizes = {role: _optional(span, key) for key, role in _ERRORS.items() if key in span}
            errors.append(ErrorSpan(*_dates(span), dict(sizes), _optional(span, "missed_peak_below")))
            errors[-1].errors(None)
    for count, span in enumerate(tables(table, "stage_span"), 1):
        with located(f"stage_span {count}"):
            check_keys(span, ("treatment", "from", "to", "add", "add_at_end", "remark"))
            check_keys([treatment := typed(span, "treatment", str, "")], ("exclude", "ice", "correct"))
            added = _optional(span, "add"), _optional(span, "add_at_end")
            edits.append(StageEdit(treatment, *_dates(span), *added, typed(span, "remark", str, "")))
            edits[-1].edit(None)
    with located("stage_series"):
        settings = typed(table, "stage_series", dict, {})
        check_keys(settings, ("description", *_REDRAWS, *_SETTINGS))
        calibrations, levellings = (
            RedrawDates(
                ", ".join(map(date_text, typed(settings, f"{name}_dates", list, []))),
                _optional(settings, f"{name}_every_days"),
            )
            for name in ("calibration", "datum")
        )
        thresholds = numbers_of(settings, *_SETTINGS)
        stages = StageSeries(
            errors=tuple(errors) or (ErrorSpan(),),
            calibrations=calibrations,
            levellings=levellings,
            edits=tuple(edits),
            name=stage_name,
            description=typed(settings, "description", str, ""),
            **thresholds,
        )
    with located("discharge_series"):
        settings = typed(table, "discharge_series", dict, {})
        check_keys(settings, ("correlation_days", "year_start", "cut_at_zero"))
        month = month_of(settings)
        cut, days = typed(settings, "cut_at_zero", bool, False), _optional(settings, "correlation_days")
    return stages, DischargeSeries(stages.id, (CurveSpan(curve),), days, cut, month, name=flow_name)


def _optional(table: Toml, key: str) -> float | None:
    return numbers_of(table, key).get(key)


def _dates(span: Toml) -> tuple[str, str]:
    return date_text(span.get("from", "")), date_text(span.get("to", ""))
