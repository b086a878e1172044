"""What the station report says of a rating curve."""

from collections.abc import Iterator

import numpy as np

from ...common.messages import tr
from ...models.structural import FORMS
from ...output.report.blocks import Block, Picture, Text, check_blocks
from ...output.table import Column, Table
from ...project.project import Project
from .allowance import describe_allowance
from .figures.curve import Scene, rating_figure
from .figures.diagnosis import residual_figure
from .figures.family import family_figures
from .fitting.equation import equation_text, equation_units
from .inputs.configuration import Configuration
from .result import CurveResult
from .tables.candidates import SCORE_NOTE, candidate_table
from .tables.curve import gauging_table, parameter_table, rating_table, ten_column_table
from .tables.family import family_tables

_BAND_ROWS = 20


def report_blocks(project: Project, curve: CurveResult) -> Iterator[Block]:
    rating, configuration = curve.rating, curve.configuration
    yield Picture(rating_figure(Scene.of(curve, project.axes)))
    yield from check_blocks(curve.findings)
    yield Text(tr("Hydraulic configuration and priors"), "heading")
    yield from (Text(line) for line in (configuration.description, *configuration.describe()) if line)
    if isinstance(configuration, Configuration) and len(configuration.matrix) > 1:
        matrix = configuration.matrix
        segments = range(len(matrix))[::-1]
        controls = (
            Column(
                tr("Control {number}", number=control + 1),
                ["●" if matrix.is_active(s, control) else "" for s in segments],
            )
            for control in range(len(matrix))
        )
        yield Table([Column(tr("Stages"), [tr("from k{number}", number=s + 1) for s in segments]), *controls])
    if isinstance(configuration, Configuration) and configuration.candidates[1:]:
        yield Text(tr("Controls that were tried on the gaugings"), "heading")
        yield candidate_table(configuration)
        yield Text(str(SCORE_NOTE), "muted")
    if error := rating.fit.input.error:
        yield Text(
            tr("Structural error: standard deviation = {equation}", equation=FORMS[error.form].equation)
        )
    yield from map(Text, describe_allowance(rating))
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
