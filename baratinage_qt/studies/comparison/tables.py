"""The tables of a comparison."""

from ...common.messages import tr
from ...common.units import unit
from ...output.table import Column, Table, measured
from ...project.exporting import summary_table
from ..rating.tables.curve import stage_column
from .ranking import Score, percent_difference
from .result import ComparisonResult


def comparison_table(compared: ComparisonResult) -> Table:
    reference = compared.ratings[0].table
    columns = [stage_column(reference.stage)]
    for index, (name, rating) in enumerate(zip(compared.names, compared.ratings, strict=True)):
        columns.append(measured(name, "discharge", rating.table.maxpost))
        if index:
            columns.append(
                Column(
                    tr("{curve}: difference (%)", curve=name),
                    percent_difference(rating.table, reference).tolist(),
                    1,
                )
            )
        low, high = rating.table.widest
        band = tr("prior") if rating.fit.is_prior else tr("total")
        columns += [
            Column(tr("{curve}: {band} low", curve=name, band=band), unit("discharge").shown(low).tolist()),
            Column(tr("{curve}: {band} high", curve=name, band=band), unit("discharge").shown(high).tolist()),
        ]
    return Table(columns)


def ranking_table(compared: ComparisonResult) -> Table:
    scores = compared.ranking[0]
    qualities = [compared.qualities[score.index] for score in scores]

    def verdict(score: Score) -> str:
        if compared.is_unfit(score.index):
            return tr("not fit to use")
        if score is scores[0]:
            return tr("best")
        return tr("clearly behind") if score.is_clearly_behind else tr("about as good")

    return Table(
        [
            Column(tr("Curve"), [compared.names[score.index] for score in scores]),
            Column(tr("Verdict"), [verdict(score) for score in scores]),
            Column(tr("Scatter (± %)"), [each.scatter if each else None for each in qualities], 0),
            Column(
                tr("Band, middle flow (± %)"),
                [each.middle.percent if each else None for each in qualities],
                0,
            ),
            Column(tr("Leave-one-out score"), [score.total for score in scores], 1),
            Column(tr("Behind the best"), [score.behind for score in scores], 1),
            Column(tr("± (95 %)"), [2 * score.standard_error for score in scores], 1),
            Column(tr("Gaugings scored roughly"), [float(score.rough) for score in scores], 0),
        ]
    )


def sheets(result: ComparisonResult) -> dict[str, Table]:
    return {
        tr("Comparison"): comparison_table(result),
        tr("Ranking"): ranking_table(result),
        tr("Summary"): summary_table(result, [], {}),
    }
