"""The keys of a flood-frequency study."""

from msgspec.structs import replace

from ...common.messages import located
from ...project.project import Project
from ...reading.station_file import StationFile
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
from .component import FloodEntry, FloodFrequency, SpanEntry, YearEntry
from .laws import LAW_NAMES

KEYS = ("flood_frequency",)


def with_floods(file: StationFile, project: Project) -> Project:
    if not file.has_any(KEYS):
        return project
    with located(str(file.path)):
        settings = typed(file.table, "flood_frequency", dict, {})
        with located("flood_frequency"):
            return project.with_component(_floods(settings, project.blank(FloodFrequency)))


def _floods(table: Toml, blank: FloodFrequency) -> FloodFrequency:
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
    study = replace(
        blank,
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
        **settings,
    )
    study.model()
    study.typed_years()
    return study
