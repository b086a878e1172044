"""The smaller plots of a rating curve."""

import math

import numpy as np

from ....common.arrays import Array
from ....common.messages import tr
from ....common.numbers import local
from ....common.units import titled, unit
from ....output.figure import Axis, Figure, Layer, series_layer, shading
from ....output.finding import gauging_name
from ....records.times import instant, parse_time
from ..fitting.section import outlines
from ..result import CurveResult
from .curve import disagreeing_layers, gauging_layers


def residual_titles() -> dict[str, str]:
    """What the residuals can be plotted against."""
    return {
        "stage": titled(tr("Stage"), "stage"),
        "time": tr("Date"),
        "row": tr("Gauging number"),
        "gauged": titled(tr("Gauged discharge"), "discharge"),
        "rated": titled(tr("Curve's discharge"), "discharge"),
    }


def residual_abscissae(curve: CurveResult, against: str) -> Array:
    points = curve.rating.request.points
    match against:
        case "time":
            moments = (parse_time(curve.gaugings[point.row].time) for point in points)
            return np.array([instant(moment) if moment else math.nan for moment in moments])
        case "row":
            return np.array([point.row + 1.0 for point in points])
        case "gauged":
            return unit("discharge").shown(np.array([point.discharge for point in points]))
        case "rated":
            return unit("discharge").shown(curve.rating.residuals.rated)
    return unit("stage").shown(np.array([point.stage for point in points]))


def residual_figure(
    curve: CurveResult, against: str = "stage", selected: frozenset[int] = frozenset()
) -> Figure:
    points, residuals = curve.rating.request.points, curve.rating.residuals
    x, y = residual_abscissae(curve, against), residuals.percent
    sd = np.array([point.sd for point in points])
    half_width = np.divide(200 * sd, residuals.rated, out=np.zeros(len(sd)), where=residuals.rated > 0)
    ends = np.column_stack([y - half_width, y + half_width])
    rows, used = (
        np.array([p.row for p in points], dtype=int),
        np.array([p.active for p in points], dtype=bool),
    )
    percent = dict(zip(rows.tolist(), y.tolist(), strict=True))
    bars = [np.array([np.repeat(x[chosen], 2), ends[chosen].ravel()]) for chosen in (used, ~used)]

    # Just above zero flow a difference can be thousands of percent, which would flatten all the others.
    sizes = np.abs(ends[np.isfinite(x + y) & (used | ~used.any())])
    reach = min(sizes.max(), 10 * np.median(sizes)) if sizes.size else 10
    along = Axis.spanning(residual_titles()[against], x, "time" if against == "time" else "linear")
    zero = Layer(
        "maxpost",
        tr("MaxPost"),
        "line",
        "curve",
        np.array([along.low, along.high]),
        np.zeros(2),
        width=1,
        in_legend=False,
    )
    return Figure(
        f"residuals against {against} {curve.component.id}",
        along,
        Axis.spanning(tr("Difference (%)"), np.array([-reach, reach])),
        (
            zero,
            *gauging_layers(x, y, rows, used, bars, selected, in_legend=False),
            *disagreeing_layers(curve.rating, x, y, rows),
        ),
        describe=lambda row: f"{gauging_name(curve.gaugings[row], row)}\n{local(percent[row], '+.1f')} %",
    )


def worth_figure(curve: CurveResult) -> Figure:
    worth = curve.rating.worth
    stage = unit("stage").shown(worth.stage)
    line = Layer("worth", tr("Narrowing"), "line", "link", stage, worth.percent, in_legend=False)
    return Figure(
        f"worth {curve.component.id}",
        Axis.spanning(titled(tr("Stage"), "stage"), stage),
        Axis.spanning(tr("Narrowing (%)"), np.append(worth.percent, 0)),
        (shading(line, np.pad(stage, 1, "edge"), np.pad(worth.percent, 1)), line),
    )


def section_figure(curve: CurveResult) -> Figure:
    layers: list[Layer] = []
    for index, (x, y) in outlines(curve.rating, curve.controls).items():
        label = f"{index + 1} {curve.controls[index].description}"
        line = series_layer(index, label, unit("length").shown(x), unit("stage").shown(y), 2)
        layers += [shading(line, line.x, line.y), line]
    x, y = np.hstack([np.empty((2, 0)), *((layer.x, layer.y) for layer in layers)])
    return Figure(
        f"section {curve.component.id}",
        Axis.spanning(titled(tr("Distance across"), "length"), x),
        Axis.spanning(titled(tr("Stage"), "stage"), y),
        tuple(layers),
    )
