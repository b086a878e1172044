"""The plots of a stage series and of a discharge series."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...common.arrays import Array, true_runs
from ...common.messages import Message, tr
from ...common.numbers import require_number
from ...common.units import Unit, discharge_text, stage_text, titled, unit
from ...output.figure import Axis, Figure, Layer, logarithm, spanning
from ...records.gaugings import Gauging
from ..stages.limnigraph import Limnigraph, gaps_in
from ..stages.marks import MARK_WORDS, SUSPECT, Mark
from .budget import SOURCES
from .calendar import Scale
from .component import SeriesView
from .flows import BANDS, Flows
from .hydrograph import Hydrograph
from .result import ShownFlows, ShownStages
from .tables import SCALES, STATISTICS, quantity_of, time_title

_BAND_NAMES = (Message.tr("Stage 95 %"), Message.tr("Parametric 95 %"), Message.tr("Total 95 %"))
_BAND_COLOURS = ("stage", "parametric", "total")
_STRIPS = {
    Mark.NO_CURVE: "error",
    Mark.INCOMPLETE: "muted",
    Mark.ICE: "ice",
    Mark.EXTRAPOLATED: "warning",
    Mark.CORRECTED: "activation",
    Mark.NO_FALL: "error",
    Mark.NO_INPUT: "error",
    Mark.BACKWATER: "series2",
    Mark.SHIFTED: "series2",
}
_LOOP_STEPS = 1200
_SOURCE_COLOURS = ("series2", "series1", "parametric", "series3")


def _strips(starts: Array, ends: Array, marks: Array) -> Iterator[Layer]:
    present = int(np.bitwise_or.reduce(marks))
    for mark, colour in _STRIPS.items():
        if present & mark:
            first, stop = true_runs(marks & mark.value > 0)
            yield Layer(
                str(mark.name).lower(),
                str(MARK_WORDS[mark]).capitalize(),
                "strip",
                colour,
                starts[first],
                ends[stop - 1],
            )


def _gaps(starts: Array, ends: Array) -> Iterator[Layer]:
    if len(starts):
        yield Layer("gaps", tr("Gap"), "x spans", "faint", starts, ends, opacity=0.25)


def _gauged(time: Array, values: Array) -> Iterator[Layer]:
    if len(time):
        yield Layer("gaugings", tr("Gaugings"), "dots", "gauging", time, values, rows=np.arange(len(time)))


def _describe(gauging: Gauging) -> str:
    stage, discharge = require_number(gauging.stage), require_number(gauging.discharge)
    name = tr("Gauging of {date}", date=gauging.time[:10])
    return f"{name}\n{stage_text(stage)}, {discharge_text(discharge)}"


def _time_axis(stages: Limnigraph, time: Array) -> Axis:
    return Axis.spanning(time_title(stages.request.record), time[[0, -1]], "time")


def _ends(*values: Array) -> Array:
    return np.array(
        [reduce(each, initial=np.nan) for each in values for reduce in (np.fmin.reduce, np.fmax.reduce)]
    )


def stage_figure(shown: ShownStages) -> Figure:
    stages, metres = shown.stages, unit("stage")
    time, stage, linked = stages.time, metres.shown(stages.stage), stages.is_linked
    layers = [*_gaps(*stages.gaps)]
    if stages.has_errors:
        half_width = metres.shown(2 * stages.sd)
        layers.append(
            Layer(
                "band",
                tr("Stage 95 %"),
                "band",
                "parametric",
                time,
                stage - half_width,
                stage + half_width,
                linked,
            )
        )
    changed = (stages.marks & (Mark.EXCLUDED | Mark.CORRECTED).value) > 0
    if changed.any():
        raw = metres.shown(np.where(changed, stages.request.record.stage.values, np.nan))
        layers.append(
            Layer(
                "raw",
                tr("As recorded"),
                "line",
                "faint",
                time,
                raw,
                None,
                np.diff(time, append=0) <= stages.longest_step,
                1.2,
            )
        )
    layers.append(Layer("stage", tr("Stage"), "line", "curve", time, stage, None, linked, 1.3))
    layers += _strips(time, time, stages.marks)
    if stages.suspects:
        first, stop = true_runs(stages.marks & SUSPECT.value > 0)
        layers.append(
            Layer("suspects", tr("Suspect"), "x spans", "error", time[first], time[stop - 1], opacity=0.25)
        )
    gauged_time, gauged = shown.gauged("stage")
    layers += _gauged(gauged_time, metres.shown(gauged))
    return Figure(
        f"stages {shown.component.id}",
        _time_axis(stages, time),
        Axis.spanning(titled(tr("Stage"), "stage"), _ends(stage, metres.shown(gauged))),
        tuple(layers),
        describe=lambda row: _describe(shown.gaugings[row][1]),
    )


def _placed(shown: Unit, values: Array, *, is_log: bool) -> Array:
    """On a log axis, a value that reaches zero runs off the bottom of the plot."""
    values = shown.shown(values)
    return np.log10(np.maximum(values, 1e-9)) if is_log else values


def _flow_layers(
    made: Hydrograph, flows: Flows, x: Array, linked: Array | None, quantity: str, *, is_log: bool
) -> Iterator[Layer]:
    placed = partial(_placed, unit(quantity), is_log=is_log)
    for band in reversed(range(not made.has_stage_errors, len(BANDS))):
        low, high = flows.bounds[band]
        yield Layer(
            BANDS[band],
            str(_BAND_NAMES[band]),
            "band",
            _BAND_COLOURS[band],
            x,
            low,
            high,
            linked,
            placed=placed,
        )
    yield Layer("maxpost", tr("MaxPost"), "line", "curve", x, flows.maxpost, None, linked, 1.3, placed=placed)


def _flow_axis(title: str, flows: Flows, quantity: str, *, is_log: bool) -> Axis:
    flow, highest = np.nan_to_num(_ends(flows.maxpost)[1]), np.fmax(*_ends(*flows.bounds[1:, 1])[1::2])
    top = np.fmin(np.fmax(highest, flow), 3 * flow or np.inf)  # a vague band must not flatten the series
    least = np.min(flows.maxpost, where=flows.maxpost > 0, initial=top) / 1.5 if is_log else 0.0
    ends = unit(quantity).shown(np.array([max(least, top * 1e-6) if is_log else least, top]))
    return Axis.spanning(
        titled(title, quantity), logarithm(ends) if is_log else ends, "log" if is_log else "linear"
    )


def hydrograph_figure(shown: ShownFlows, view: SeriesView) -> Figure:
    """While a summary is still to come, its plot is empty."""
    made, is_log = shown.hydrograph, view.log_discharge
    key, time = f"flows {shown.component.id}", made.stages.time
    if view.scale == "step":
        gauged_time, gauged = shown.gauged("discharge")
        layers = (
            *_gaps(*gaps_in(time, made.is_linked)),
            *_flow_layers(made, made.steps, time, made.is_linked, "discharge", is_log=is_log),
            *_strips(time, time, made.marks),
            *_gauged(gauged_time, _placed(unit("discharge"), gauged, is_log=is_log)),
        )
        y = _flow_axis(tr("Discharge"), made.steps, "discharge", is_log=is_log)
        return Figure(
            key,
            _time_axis(made.stages, time),
            y,
            layers,
            describe=lambda row: _describe(shown.gaugings[row][1]),
        )

    key, quantity = f"{view.scale} {view.statistic} {key}", quantity_of(view.statistic)
    title = tr(
        "{statistic}, {scale}", statistic=STATISTICS[view.statistic], scale=str(SCALES[view.scale]).lower()
    )
    summary = made.summaries.get(view.scale)
    if summary is None or view.statistic not in summary.flows:
        return Figure(key, _time_axis(made.stages, time), Axis(titled(title, quantity)), ())
    flows, edges = summary.flows[view.statistic], summary.periods.edges
    stairs = Flows(np.repeat(flows.maxpost, 2), np.repeat(flows.bounds, 2, axis=2))
    x = np.repeat(edges, 2)[1:-1]
    layers = (
        *_flow_layers(made, stairs, x, np.ones(len(x), dtype=bool), quantity, is_log=is_log),
        *_strips(edges[:-1], edges[1:], summary.periods.marks),
    )
    return Figure(
        key, _time_axis(made.stages, edges), _flow_axis(title, flows, quantity, is_log=is_log), layers
    )


def duration_figure(shown: ShownFlows) -> Figure:
    percent, flows = shown.hydrograph.duration_curve()
    return Figure(
        f"duration {shown.component.id}",
        Axis(tr("Days on which it is exceeded (%)"), -1, 101),
        _flow_axis(tr("Daily mean"), flows, "discharge", is_log=True),
        tuple(_flow_layers(shown.hydrograph, flows, percent, None, "discharge", is_log=True)),
    )


def budget_figure(shown: ShownFlows, scale: Scale | None = None) -> Figure:
    """The total half-width, shared out among the sources like their variances: by time scale, or through time."""
    made = shown.hydrograph
    if scale is None:
        half_width, if_independent, shares = made.typical_budgets
        x = (np.arange(len(half_width))[:, None] + [-0.3, 0.3, 0.3]).ravel()
        along = Axis(
            "",
            -0.6,
            len(half_width) - 0.4,
            names=tuple(str(SCALES[each]) for each in made.budgets),
        )
        spread, top = np.tile([1, 1, np.nan], len(half_width)), half_width
    else:
        budget = made.budgets[scale]
        half_width, if_independent, shares = budget.half_width, budget.if_independent, budget.shares
        x = np.repeat(np.append(budget.time, max(made.stages.time[-1], budget.time[-1] + 1)), 2)[1:-1]
        along, spread = _time_axis(made.stages, x), np.ones(len(x))
        # Near zero flow percentages soar; the frame follows the bulk of them.
        known = half_width[~np.isnan(half_width)]
        top = np.minimum(known, 1.5 * np.quantile(known, 0.9)) if known.size else known

    def drawn(values: Array) -> Array:
        return np.repeat(values, len(x) // len(values)) * spread

    linked = None if scale is None else np.ones(len(x), dtype=bool)
    levels = np.cumsum([np.zeros(len(half_width)), *(shares * half_width / 100)], axis=0)
    layers = [
        Layer(key, str(name), "band", colour, x, drawn(levels[index]), drawn(levels[index + 1]), linked)
        for index, ((key, name), colour) in enumerate(zip(SOURCES.items(), _SOURCE_COLOURS, strict=True))
    ]
    if made.request.correlation_time:
        layers.append(
            Layer(
                "independent",
                tr("Total if independent"),
                "line",
                "text",
                x,
                drawn(if_independent),
                None,
                linked,
                1.6,
            )
        )
    return Figure(
        f"budget {scale or ''} {shown.component.id}",
        along,
        Axis.spanning(tr("Uncertainty (± %)"), np.append(top, 0)),
        tuple(layers),
    )


def loop_figure(shown: ShownFlows) -> Figure:
    """Discharge against stage in time order, over the steps around the highest flow."""
    made = shown.hydrograph
    steps = slice(max(0, (made.peak or 0) - _LOOP_STEPS), (made.peak or 0) + _LOOP_STEPS)
    line = Layer(
        "maxpost",
        tr("Around the highest flow"),
        "line",
        "curve",
        unit("stage").shown(made.stages.unshifted[steps]),
        unit("discharge").shown(made.steps.maxpost[steps]),
        width=1.1,
    )
    return spanning(
        f"loop {shown.component.id}",
        titled(tr("Stage"), "stage"),
        titled(tr("Discharge"), "discharge"),
        [line],
    )
