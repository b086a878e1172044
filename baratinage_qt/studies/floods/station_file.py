"""The keys of a shift detection and of a flood-frequency study."""

from ...common.messages import located
from ...project.project import DEFAULT_NAMES
from ...reading.toml_values import (
    Toml,
    check_keys,
    chosen,
    estimate_of,
    month_of,
    number,
    numbers_of,
    tables,
    typed,
)
from ..shifts.component import CRITERIA, ShiftDetection
from .component import FloodEntry, FloodFrequency, SpanEntry, YearEntry
from .laws import LAW_NAMES

KEYS = ("shift_detection", "flood_frequency")
_RULES = (
    "most_segments",
    "least_gaugings",
    "least_days",
    "recession_rise",
    "recession_days",
    "recession_points",
    "flood_stage",
)


def studies_of(
    table: Toml, curve: str, stages: str | None, flows: str | None
) -> list[ShiftDetection | FloodFrequency]:
    found: list[ShiftDetection | FloodFrequency] = []
    if "shift_detection" in table:
        settings = typed(table, "shift_detection", dict, {})
        with located("shift_detection"):
            check_keys(settings, ("criterion", "use_recessions", *_RULES))
            criterion, use = (
                chosen(settings, "criterion", CRITERIA),
                typed(settings, "use_recessions", bool, False),
            )
            detection = ShiftDetection(
                curve,
                stages,
                criterion=criterion,
                use_recessions=use,
                name=str(DEFAULT_NAMES[ShiftDetection]),
                **numbers_of(settings, *_RULES),
            )
            detection.settings()
        found.append(detection)
    if "flood_frequency" in table:
        settings = typed(table, "flood_frequency", dict, {})
        with located("flood_frequency"):
            found.append(_floods(settings, flows))
    return found


def _floods(table: Toml, flows: str | None) -> FloodFrequency:
    check_keys(
        table,
        (
            "law",
            "shape",
            "trend",
            "year_start",
            "least_coverage",
            "return_periods",
            "censor_low_outliers",
            "censor_below",
            "year",
            "period",
            "flood",
        ),
    )

    def rows(key: str, *names: str) -> list[list[float | None]]:
        found = []
        for count, item in enumerate(tables(table, key), 1):
            with located(f"{key} {count}"):
                check_keys(item, names)
                found.append([numbers_of(item, name).get(name) for name in names])
        return found

    settings = numbers_of(table, "least_coverage", "censor_below")
    if "shape" in table:
        with located("shape"):
            settings["shape"] = estimate_of(table["shape"])
    if periods := typed(table, "return_periods", list, []):
        settings["return_periods"] = "; ".join(f"{number(each):g}" for each in periods)
    study = FloodFrequency(
        (flows,) if flows else (),
        years=tuple(
            YearEntry(year, discharge, percent)
            for year, discharge, percent in rows("year", "year", "discharge", "u_pct")
        ),
        first_month=month_of(table),
        law=chosen(table, "law", LAW_NAMES),
        has_trend=typed(table, "trend", bool, False),
        censors_low=typed(table, "censor_low_outliers", bool, "censor_below" in table),
        spans=tuple(SpanEntry(*row) for row in rows("period", "from", "to", "threshold", "u_pct")),
        floods=tuple(FloodEntry(*row) for row in rows("flood", "year", "low", "high")),
        name=str(DEFAULT_NAMES[FloodFrequency]),
        **settings,
    )
    study.model()
    study.typed_years()
    return study
