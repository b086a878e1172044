"""What a station report says. It computes whatever is out of date, and names what it had to leave out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from ..common.messages import InputError, tr
from ..common.progress import Progress, part_of
from ..common.version import PROGRAM, VERSION
from ..models.structural import FORMS
from ..output.finding import Finding
from ..output.report.blocks import Block, Picture, Text, without_blank_columns
from ..output.table import Column, Table
from ..project.graph import shown
from ..project.outcomes import Results
from ..project.project import DEFAULT_NAMES, Project
from ..studies.comparison.result import ComparedCurves
from ..studies.floods.component import FloodFrequency
from ..studies.floods.figures import law_figure, length_figure, level_figure, maxima_figure, share_figure
from ..studies.floods.result import ShownFloods
from ..studies.floods.tables import flood_tables
from ..studies.rating.component import Comparison, RatingCurve
from ..studies.rating.figures.curve import Scene, rating_figure
from ..studies.rating.figures.diagnosis import difference_figure, residual_figure
from ..studies.rating.figures.family import family_figures
from ..studies.rating.fitting.equation import equation_text, equation_units
from ..studies.rating.inputs.configuration import Configuration
from ..studies.rating.result import RatedCurve
from ..studies.rating.tables.curve import (
    gauging_table,
    parameter_table,
    ranking_table,
    rating_table,
    ten_column_table,
)
from ..studies.rating.tables.family import family_tables
from ..studies.series.component import DischargeSeries, SeriesView, StageSeries
from ..studies.series.figures import budget_figure, duration_figure, hydrograph_figure, stage_figure
from ..studies.series.result import ShownFlows, ShownStages
from ..studies.series.tables import budget_table, overview_table
from ..studies.shifts.component import ShiftDetection
from ..studies.shifts.figures import timeline_figure
from ..studies.shifts.result import ShownShifts
from ..studies.shifts.tables import shift_tables

_BAND_ROWS = 20
_MOST_MONTHS = 60


def station_report(project: Project, results: Results, progress: Progress) -> list[Block]:
    blocks: list[Block] = [
        Text(project.station or tr("Station report"), "title"),
        Text(
            tr(
                "Made on {date} with {program}. All bands are 95 % intervals.",
                date=date.today(),
                program=f"{PROGRAM} {VERSION}",
            ),
            "muted",
        ),
    ]
    components = [
        c
        for kind in (RatingCurve, Comparison, StageSeries, ShiftDetection, DischargeSeries, FloodFrequency)
        for c in project.components
        if isinstance(c, kind)
    ]
    sections: list[Block] = []
    for number, component in enumerate(components):
        try:
            found = shown(
                project,
                component,
                results,
                part_of(progress, number / len(components), (number + 1) / len(components)),
            )
        except InputError as error:
            blocks.append(
                Text(
                    tr("“{name}” is left out: {problem}", name=component.name, problem=error.problems[0]),
                    "warning",
                )
            )
            continue
        blocks.append(Text(f"{component.name}. {found.verdict}", "warning" if found.warnings else "body"))
        sections += [
            Text(
                tr("{kind}: {name}", kind=kind, name=component.name)
                if (kind := str(DEFAULT_NAMES[type(component)])) not in component.name
                else component.name,
                "section",
            ),
            *([Text(component.description)] if component.description else []),
        ]
        match found:
            case RatedCurve():
                sections += _curve(project, found)
            case ComparedCurves():
                sections += _comparison(project, found)
            case ShownStages():
                sections += _stages(found)
            case ShownFlows():
                sections += _flows(found)
            case ShownShifts():
                sections += _shifts(found)
            case ShownFloods():
                sections += _floods(found)
    return [_finished(block, project) for block in (*blocks, *sections)]


def _finished(block: Block, project: Project) -> Block:
    if isinstance(block, Picture):
        return replace(block, figure=block.figure.styled(project.plots.get(block.figure.key)))
    return without_blank_columns(block) if isinstance(block, Table) else block


def _checks(findings: Sequence[Finding]) -> Iterator[Block]:
    yield Text(tr("Checks"), "heading")
    for finding in findings:
        is_warning = finding.level == "warning"
        yield Text(
            tr("Warning: {text}", text=finding) if is_warning else str(finding),
            "warning" if is_warning else "body",
        )


def _curve(project: Project, curve: RatedCurve) -> Iterator[Block]:
    rating, configuration = curve.rating, curve.configuration
    yield Picture(rating_figure(Scene.of(curve, project.axes)))
    yield from _checks(curve.findings)
    yield Text(tr("Hydraulic configuration and priors"), "heading")
    yield from (Text(line) for line in (configuration.description, *configuration.describe()) if line)
    if isinstance(configuration, Configuration) and len(matrix := configuration.matrix) > 1:
        segments = range(len(matrix))[::-1]
        controls = (
            Column(
                tr("Control {number}", number=control + 1),
                ["●" if matrix.is_active(s, control) else "" for s in segments],
            )
            for control in range(len(matrix))
        )
        yield Table([Column(tr("Stages"), [tr("from k{number}", number=s + 1) for s in segments]), *controls])
    if error := rating.fit.input.error:
        yield Text(
            tr("Structural error: standard deviation = {equation}", equation=FORMS[error.form].equation)
        )
    for each in rating.periods or [rating]:
        yield Text(tr("Equation ({units})", units=equation_units(each)), "heading")
        yield Text(equation_text(each), "equation")
    yield Text(tr("Parameters"), "heading")
    yield parameter_table(rating)
    if curve.gaugings:
        yield Text(tr("Gaugings"), "heading")
        yield Picture(residual_figure(curve), 230)
        yield gauging_table(curve)
    for title, make in family_figures(curve).items():
        yield from (Text(title, "heading"), Picture(make(), 300))
    for title, wide in family_tables(rating).items():
        rows = slice(None, None, 1 if len(wide) == len(rating.family) else _every(len(wide)))
        yield from (Text(title, "heading"), wide.part(rows))
    yield Text(tr("Rating table"), "heading")
    table, note, is_extrapolated = ten_column_table(rating)
    yield from (
        Text(note, "muted"),
        Table(table.columns, frozenset(np.flatnonzero(is_extrapolated.any(axis=1)).tolist())),
    )
    yield Text(tr("Uncertainty at some stages"), "heading")
    yield rating_table(rating.table).part(slice(None, None, _every(len(rating.table.stage))))


def _every(rows: int) -> int:
    """A round step that leaves about a page of them."""
    every = -(-rows // _BAND_ROWS)
    return every if every < 5 else 5 * round(every / 5)


def _comparison(project: Project, compared: ComparedCurves) -> Iterator[Block]:
    yield Picture(rating_figure(Scene.of(compared, project.axes)))
    yield Picture(difference_figure(compared), 260)
    yield from _checks(compared.findings)
    if compared.ranking[0]:
        yield ranking_table(compared)


def _stages(stages: ShownStages) -> Iterator[Block]:
    yield Picture(stage_figure(stages), 340)
    yield from _checks(stages.findings)
    if lines := [*stages.component.describe(), *map(str, stages.component.notes)]:
        yield from (Text(tr("Errors, corrections and import"), "heading"), *map(Text, lines))


def _flows(flows: ShownFlows) -> Iterator[Block]:
    made, view = flows.hydrograph, flows.component.view
    yield from map(Text, flows.describe())
    yield Picture(hydrograph_figure(flows, SeriesView(log_discharge=view.log_discharge)), 340)
    if view.scale != "step":
        yield Picture(hydrograph_figure(flows, view), 300)
    yield from _checks(flows.findings)
    yield from (Text(tr("Years"), "heading"), overview_table(made.summaries["year"]))
    if len(made.summaries["month"].periods.covered) <= _MOST_MONTHS:
        yield from (Text(tr("Months"), "heading"), overview_table(made.summaries["month"]))
    if made.duration and len(made.duration[0]):
        yield from (Text(tr("Flow duration"), "heading"), Picture(duration_figure(flows), 280))
    yield from (Text(tr("Uncertainty budget"), "heading"), Picture(budget_figure(flows), 260))
    yield Text(tr("The typical 95 % half-width, and each source's share of the variance."), "muted")
    yield budget_table(made)


def _shifts(shown: ShownShifts) -> Iterator[Block]:
    yield Picture(timeline_figure(shown), 340)
    yield from _checks(shown.findings)
    for title, table in shift_tables(shown).items():
        yield from (Text(title, "heading"), table) if len(table) else ()


def _floods(shown: ShownFloods) -> Iterator[Block]:
    yield from map(Text, shown.describe())
    yield Picture(level_figure(shown))
    yield from _checks(shown.findings)
    pictures = (share_figure, maxima_figure, None, law_figure, length_figure)
    for (title, table), figure in zip(flood_tables(shown.floods).items(), pictures, strict=True):
        yield Text(title, "heading")
        if figure:
            yield Picture(figure(shown), 260)
        yield table
