"""The rating curve with its bands, its gaugings and its activation stages."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from msgspec.structs import astuple
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QImage

from ...analysis.checks.finding import gauging_name
from ...analysis.rating import Rating
from ...common.arrays import Array
from ...common.messages import tr
from ...common.numbers import decimals_for, significant, trimmed
from ...project.project import Axes
from ...records.gaugings import Gauging, Point
from ..theme import LIGHT, Colours
from ..widgets.building import tip
from .base import Plot, series_key, series_pen, translucent
from .legend import Key

_DIMMED = 0.3
_PICTURE_SIZE = (900, 600)  # doubled when rendered


@dataclass(frozen=True)
class Scene:
    """All that the plot shows. An outdated rating is dimmed."""

    shades: Colours
    axes: Axes = field(default_factory=Axes)
    rating: Rating | None = None
    is_current: bool = True
    points: tuple[Point, ...] = ()
    gaugings: tuple[Gauging, ...] = ()
    selected: frozenset[int] = frozenset()
    handles: tuple[tuple[str, float], ...] = ()  # priors that can be dragged: name and centre, m
    title: str = ""  # for pictures
    overlays: tuple[tuple[str, Rating], ...] = ()  # named curves, instead of `rating`

    @property
    def ratings(self) -> list[Rating]:
        return [self.rating] if self.rating else [rating for _, rating in self.overlays]

    @property
    def offset(self) -> float:
        """Of the log stage axis, in m."""
        if isinstance(self.axes.offset, float):
            return self.axes.offset
        if self.ratings and (names := self.ratings[0].fit.input.model.activation_names):
            return round(min(self.ratings[0].parameter(name).maxpost for name in names), 3)
        stages = [point.stage for point in self.points] or [0.0]
        return round(min(stages) - 0.05 * (max(stages) - min(stages) or 1), 3)

    def describe(self, row: int) -> str:
        point = next(point for point in self.points if point.row == row)
        hint = tr("Click again to leave it out.") if point.active else tr("Click again to use it.")
        text = f"{gauging_name(self.gaugings[row], row)}\n{trimmed(point.stage)} m, {significant(point.discharge)} m³/s"
        return f"{text}\n{hint}" if row in self.selected else text


class RatingPlot(Plot):
    activation_dragged = Signal(str, float)  # the parameter, and the new centre of its prior in m

    def __init__(self) -> None:
        super().__init__(tr("Rating curve"))
        self.handles: dict[str, Any] = {}
        self.content = Scene(LIGHT)
        self._is_drawn = False

    def show_scene(self, scene: Scene) -> None:
        """Waits for the end of a drag, whose handle would otherwise jump back."""
        if (scene == self.content and self._is_drawn) or any(
            handle.moving for handle in self.handles.values()
        ):
            return
        if scene.axes != self.content.axes:
            self.is_zoomed = False
        self.content, self._is_drawn, axes = scene, True, scene.axes
        stage_title = tr("Stage (m)")
        if axes.log_stage:
            sign = "+" if scene.offset < 0 else "−"
            stage_title = tr("Stage {sign} {offset} (m)", sign=sign, offset=trimmed(abs(scene.offset), 6))
        self.begin(scene.shades, *self._ordered(stage_title, tr("Discharge (m³/s)")))
        for side, is_log in zip(
            ("bottom", "left"), self._ordered(axes.log_stage, axes.log_discharge), strict=True
        ):
            if (axis := self.plotItem.getAxis(side)).logMode != is_log:
                axis.logMode, axis.picture = is_log, None  # setLogMode would also relimit the view
                axis.update()
        if scene.rating:
            self._draw_rating(scene.rating)
        self._draw_overlays()
        self._draw_gaugings()
        self._draw_handles()
        self._draw_legend()
        self.frame(*self.position(*self._extent()))

    def position(self, stage: Array, discharge: Array) -> tuple[Array, Array]:
        """Plot coordinates. On a log axis, what is not positive becomes NaN."""
        axes = self.content.axes
        along = _log(stage - self.content.offset) if axes.log_stage else stage
        return self._ordered(along, _log(discharge) if axes.log_discharge else discharge)

    def picture(self, title: str) -> QImage:
        """For reports: on white, without handles or selection, and zoomed as on screen."""
        from pyqtgraph.exporters import ImageExporter

        plot = RatingPlot()
        plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        plot.resize(*_PICTURE_SIZE)
        plot.show_scene(replace(self.content, shades=LIGHT, selected=frozenset(), handles=(), title=title))
        plot.show()
        plot.box.setRange(self.box.viewRect(), padding=0)
        for _ in range(2):  # the axes learn their width from a first painting
            plot.grab()
            plot.plotItem.layout.activate()
        for item in plot.plotItem.items:
            if isinstance(item, pg.PlotCurveItem):  # pens keep their width in pixels, whatever the scale
                item.opts["pen"].setWidthF(2 * item.opts["pen"].widthF())
        exporter = ImageExporter(plot.plotItem)
        exporter.parameters()["width"] = 2 * _PICTURE_SIZE[0]
        image = exporter.export(toBytes=True).copy()
        plot.hide()
        plot.deleteLater()
        return image

    def _ordered(self, stage: Any, discharge: Any) -> tuple[Any, Any]:
        return (discharge, stage) if self.content.axes.swapped else (stage, discharge)

    def _extent(self) -> tuple[Array, Array]:
        """Stages and discharges that the whole view must span."""
        scene = self.content
        stages, discharges = [p.stage for p in scene.points], [p.discharge for p in scene.points]
        for curve in (rating.plot for rating in scene.ratings):
            flow, highest = (np.nan_to_num(values).max() for values in (curve.maxpost, curve.widest[1]))
            # A vague band must not flatten the curve.
            top = min(highest, 3 * max([flow, *discharges]) or highest)
            least = min(
                (point.discharge / 2 for point in scene.points if point.discharge > 0), default=top / 1000
            )
            first = curve.stage[np.argmax(curve.maxpost >= least)]
            stages += [first if scene.axes.log_stage else curve.stage[0], curve.stage[-1]]
            discharges += [least if scene.axes.log_discharge else 0.0, top]
            if scene.rating and (trial := scene.rating.request.trial):
                stages.append(trial.stage)
                discharges.append(trial.discharge)
        handles = [stage for _, stage in scene.handles]
        if scene.rating:
            # Handles are brought into view, unless that would crowd the curve.
            low, high = min(stages), max(stages)
            reach = 0 if scene.axes.log_stage else (high - low) / 4
            handles = [stage for stage in handles if low - reach <= stage <= high + reach]
        stages += handles
        return np.array(stages), np.array(discharges)

    def _floored(self, discharge: Array) -> Array:
        """On a log axis, a bound that reaches zero runs off the bottom of the plot."""
        return np.maximum(discharge, 1e-9) if self.content.axes.log_discharge else discharge

    def _draw_rating(self, rating: Rating) -> None:
        curve, shades, items = rating.plot, self.content.shades, []
        around = np.concatenate([curve.stage, curve.stage[::-1]])
        for low, high, colour, z in (
            (curve.total_low, curve.total_high, shades.total, -20),
            (curve.parametric_low, curve.parametric_high, shades.parametric, -10),
        ):
            x, y = self.position(around, self._floored(np.concatenate([low, high[::-1]])))
            items.append(self.add_band(("band", z), x, y, colour, z))
        x, y = self.position(curve.stage, curve.maxpost)
        inside = ~curve.extrapolated
        near = np.convolve(inside, [1, 1, 1], "same") if len(inside) > 2 else inside
        for shown, style in ((inside, Qt.PenStyle.SolidLine), (~inside | (near < 3), Qt.PenStyle.DashLine)):
            pen = pg.mkPen(
                shades.curve, width=1.8, style=Qt.PenStyle.SolidLine if rating.fit.is_prior else style
            )
            items.append(self.add_line(style, x, np.where(shown, y, np.nan), pen, 10))
        for number, name in enumerate(rating.fit.input.model.activation_names):
            low, _, high = self._along(np.array(rating.parameter(name).quantiles))
            if np.isfinite(high):
                region = self.item(("region", number, self.content.axes.swapped), self._new_region, -30)
                region.setRegion((low if np.isfinite(low) else -9, high))
                items.append(region)
        if trial := rating.request.trial:
            x, y = self.position(np.array([trial.stage]), np.array([trial.discharge]))
            items.append(mark := self.item("trial", pg.ScatterPlotItem, 40))
            mark.setData(
                x[np.isfinite(x + y)],
                y[np.isfinite(x + y)],
                symbol="d",
                size=13,
                brush=shades.text,
                pen=shades.base,
            )
        for item in items:
            item.setOpacity(1 if self.content.is_current else _DIMMED)

    def _draw_overlays(self) -> None:
        for index, (_, rating) in enumerate(self.content.overlays):
            curve, (colour, _) = rating.plot, self.content.shades.series(index)
            low, high = curve.widest
            outline = self.position(
                np.concatenate([curve.stage, curve.stage[::-1]]),
                self._floored(np.concatenate([low, high[::-1]])),
            )
            pen = series_pen(self.content.shades, index, 1.8)
            for item in (
                self.add_band(("overlay band", index), *outline, translucent(colour, 0.16), -10),
                self.add_line(("overlay", index), *self.position(curve.stage, curve.maxpost), pen, 10),
            ):
                item.setOpacity(1 if self.content.is_current else _DIMMED)

    def _new_region(self) -> Any:
        direction = "horizontal" if self.content.axes.swapped else "vertical"
        brush = translucent(self.content.shades.activation, 0.1)
        return pg.LinearRegionItem((0, 1), direction, brush=brush, pen=pg.mkPen(None), movable=False)

    def _along(self, stage: Array) -> Array:
        return self._ordered(*self.position(stage, np.ones(len(stage))))[0]

    def _draw_gaugings(self) -> None:
        scene = self.content
        if not scene.points:
            return
        rows, stage, discharge, sd, used, stage_sd, _ = map(
            np.array, zip(*map(astuple, scene.points), strict=True)
        )
        ends = self._floored(np.column_stack([discharge - 2 * sd, discharge + 2 * sd]))
        for chosen, colour in ((used, scene.shades.gauging), (~used, scene.shades.faint)):
            x, y = self.position(np.repeat(stage[chosen], 2), ends[chosen].ravel())
            unsure = chosen & (stage_sd > 0)
            sides = (stage[unsure, None] + np.outer(stage_sd[unsure], [-2, 2])).ravel()
            x, y = np.hstack([(x, y), self.position(sides, np.repeat(discharge[unsure], 2))])
            seen = np.repeat(np.isfinite(x + y).reshape(-1, 2).all(axis=1), 2)
            self.add_line(("bars", colour), x[seen], y[seen], pg.mkPen(colour, width=1), 20, "pairs")
        selected = np.isin(rows, list(scene.selected))
        self.add_gaugings(
            *self.position(stage, discharge), rows, used, selected, scene.shades, scene.describe
        )

    def _draw_handles(self) -> None:
        """A handle stands at the prior, which is what a drag changes; the band is where the fit puts it."""
        scene, self.handles = self.content, {}
        for name, stage in scene.handles:
            if np.isfinite(along := self._along(np.array([stage]))[0]):
                self.handles[name] = self.item(
                    ("handle", name, scene.axes.swapped), partial(self._new_handle, name), 25
                )
                self.handles[name].setValue(along)

    def _new_handle(self, name: str) -> Any:
        colour, swapped = self.content.shades.activation, self.content.axes.swapped
        handle = pg.InfiniteLine(
            angle=0 if swapped else 90,
            pen=pg.mkPen(colour, width=1, style=Qt.PenStyle.DashLine),
            hoverPen=pg.mkPen(colour, width=3),
            movable=True,
            label=name,
            labelOpts={"position": 0.97 - 0.06 * (len(self.handles) % 2), "color": colour},
        )
        handle.setCursor(Qt.CursorShape.SizeVerCursor if swapped else Qt.CursorShape.SizeHorCursor)
        handle.setToolTip(tip(tr("The centre of the prior of {name}. Drag to change it.", name=name)))
        handle.sigPositionChangeFinished.connect(partial(self._drop_handle, name))
        return handle

    def _drop_handle(self, name: str, handle: Any) -> None:
        value, scene = float(handle.value()), self.content
        stage = scene.offset + 10 ** min(value, 9) if scene.axes.log_stage else value
        low, high = self._ordered(*self.box.viewRange())[0]
        span = stage - scene.offset if scene.axes.log_stage else high - low
        self._is_drawn = False
        self.activation_dragged.emit(name, round(stage, decimals_for(span, 3)))

    def _draw_legend(self) -> None:
        scene, shades, keys = self.content, self.content.shades, []
        if scene.rating and scene.rating.fit.is_prior:
            keys += [
                Key(tr("Prior curve"), "line", shades.curve),
                Key(tr("Prior 95 %"), "band", shades.parametric),
            ]
        elif scene.rating:
            keys += [
                Key(tr("MaxPost"), "line", shades.curve),
                Key(tr("Parametric 95 %"), "band", shades.parametric),
                Key(tr("Total 95 %"), "band", shades.total),
            ]
        for index, (name, _) in enumerate(scene.overlays):
            keys.append(series_key(shades, index, name))
        if scene.title and scene.rating and not scene.rating.fit.is_prior:
            keys.insert(1, Key(tr("Extrapolated"), "dashes", shades.curve))
        if scene.rating and scene.rating.request.trial:
            keys.append(Key(tr("New gauging"), "dot", shades.text))
        if scene.rating and scene.rating.fit.input.model.activation_names:
            first = scene.rating.fit.input.model.activation_names[0]
            keys.append(
                Key(tr("{name}, 95 %", name=first.rstrip("_0123456789")), "band", shades.activation, 0.2)
            )
        if self.handles:
            keys.append(Key(tr("Prior"), "dashes", shades.activation))
        if any(point.active for point in scene.points):
            keys.append(Key(tr("Gaugings"), "dot", shades.gauging))
        if not all(point.active for point in scene.points):
            keys.append(Key(tr("Left out"), "ring", shades.muted))
        x, y = self.position(
            *(np.array([getattr(p, name) for p in scene.points]) for name in ("stage", "discharge"))
        )
        if hidden := int(np.isnan(x + y).sum()):
            keys.append(Key(tr("{count} off the log axis", count=hidden), "dot", shades.faint))
        self.legend.show_keys(keys, shades.text, scene.title)


def _log(values: Array) -> Array:
    return np.log10(values, out=np.full(values.shape, np.nan), where=values > 0)
