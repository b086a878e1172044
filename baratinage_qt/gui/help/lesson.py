"""The steps of the guided first station: what each says, where it points, and when it is done."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QRect
from PySide6.QtWidgets import QWidget

from ...common.messages import tr
from ...common.units import discharge_text, stage_text, unit
from ...hydraulics.control import Control
from ...hydraulics.control_types import QUANTITIES
from ...hydraulics.priors import Estimate
from ...studies.exercise.river import River, RiverControl
from ...studies.rating.component import RatingCurve
from ...studies.rating.inputs.configuration import Configuration
from ...studies.rating.inputs.gauging_set import GaugingSet
from ..document import Document
from ..widgets.tables import copy_rows
from ..workspace import Workspace

Target = tuple[QWidget, QRect] | QWidget | None

_RIVER = River(
    0,
    (
        RiverControl("rectangular weir", 0.22, 12.6),
        RiverControl("wide rectangular channel", 0.85, 21.2, 0.0022, 24),
    ),
    (),
    2.2,
    3.4,
)
_STAGES = (0.41, 1.12, 0.55, 0.48, 1.74, 0.67, 0.93, 1.36, 0.44, 0.76, 2.41, 0.6, 2.05, 1.02)
_SLIP = 7  # the row whose discharge was copied wrongly
_MEASURED = (
    {"k": Estimate(0.2, 0.1), "width": Estimate(12.0, 2.0)},
    {
        "k": Estimate(0.9, 0.3),
        "width": Estimate(20.0, 4.0),
        "slope": Estimate(0.002, 0.001),
        "strickler": Estimate(25.0, 8.0),
    },
)


@dataclass(frozen=True)
class Step:
    """One with no `is_done` is only to be read. `aid` is a further button: its text, and what it does.

    Later steps need `holds` to stay true. One that `waits` does not move on by itself.
    """

    title: str
    text: str
    target: Callable[[], Target]
    is_done: Callable[[], bool] | None = None
    aid: tuple[str, Callable[[], None]] | None = None
    holds: Callable[[], bool] = lambda: True
    waits: bool = False


@dataclass(frozen=True)
class WindowParts:
    """Those that the lesson watches and points at."""

    document: Document
    workspace: Workspace
    export_button: QWidget
    save_button: QWidget


class Lesson:
    """For the new project that is open. Whatever the user deletes or undoes, no step may fail."""

    def __init__(self, parts: WindowParts, ids: list[str]) -> None:
        """`ids` are those of the new project's components."""
        self._parts, self._document, self._workspace = parts, parts.document, parts.workspace
        self.ids = ids
        _, self._gaugings, _, self._curve = ids
        self.has_exported = False

    def steps(self) -> list[Step]:
        return [*self._first_curve(), *self._hydraulics(), *self._keeping()]

    def _hydraulics(self) -> list[Step]:
        page, workspace, curves = (
            self._workspace.configuration,
            self._workspace,
            self._workspace.results.curves,
        )
        return [
            Step(
                tr("Say what the controls are"),
                tr(
                    "The gaugings cannot tell what happens in floods, but the site can. Here a weir holds the low "
                    "flows, then drowns, and the channel takes over. Open the configuration and click “{name}”.",
                    name=page.layouts[1].text(),
                ),
                lambda: self._on_page(self._configuration, page.layouts[1]),
                self._has_layout,
                holds=self._has_layout,
            ),
            Step(
                tr("Describe the weir"),
                tr(
                    "Type what was measured in place of what was suggested, each as a value ± what you are 95 % "
                    "sure of. {values}.",
                    values=self._values(0),
                ),
                partial(self._next_field, 0),
                lambda: self._to_type(0) is None,
                holds=partial(self._is_described, 0),
            ),
            Step(
                tr("Describe the channel"),
                tr(
                    "Rough figures will do, if their ± is honest. Tab goes to the next field. {values}.",
                    values=self._values(1),
                ),
                partial(self._next_field, 1),
                lambda: self._to_type(1) is None,
                holds=partial(self._is_described, 1),
            ),
            Step(
                tr("Check the residuals"),
                tr(
                    "Open the residuals: each gauging's difference from the curve. They should scatter about "
                    "zero, with no pattern."
                ),
                lambda: (
                    curves.tabs.tabBar(),
                    curves.tabs.tabBar().tabRect(curves.tabs.indexOf(curves.residuals)),
                ),
                curves.residuals.isVisible,
                waits=True,
            ),
            Step(
                tr("Read the two bands"),
                tr(
                    "The curve itself lies within the dark, parametric band. The light, total band adds what "
                    "no curve can explain: quote that one. Where the line is dashed, it is extrapolated."
                ),
                lambda: workspace.results.plot,
            ),
        ]

    def _first_curve(self) -> list[Step]:
        workspace = self._workspace
        right = _RIVER.gauging(_SLIP, _STAGES[_SLIP]).numbers()[1]
        return [
            Step(
                tr("Bring in the gaugings"),
                tr(
                    "You will rate a simulated stream, in about ten minutes. Copy its gaugings with the button on the "
                    "right, as you would from Excel. Then open the gaugings, click “{name}” and import.",
                    name=workspace.gaugings.paste_button.text(),
                ),
                lambda: self._on_page(self._gaugings, workspace.gaugings.paste_button),
                lambda: len(self._used()) >= len(_STAGES),
                (tr("Copy the gaugings"), _copy_gaugings),
                holds=lambda: bool(self._used()),
            ),
            Step(
                tr("Get a first curve"),
                tr(
                    "Click “{name}”. With a file of your own, “Start from my gaugings” on the start page does "
                    "these two steps at once.",
                    name=workspace.results.suggest.text(),
                ),
                self._offer,
                self._has_priors,
            ),
            Step(
                tr("Read the verdict"),
                tr(
                    "There is a curve, with its table. Open the rating curve to see whether it can be trusted."
                ),
                lambda: self._on_page(self._curve, workspace.rating_curve.findings),
                lambda: workspace.selected == self._curve and self._document.curve(self._curve) is not None,
            ),
            Step(
                tr("One gauging disagrees"),
                tr(
                    "The checks name a gauging that is far from the others. That is no reason to drop it, "
                    "but it is one to look at its field sheet."
                ),
                lambda: self._on_page(self._curve, workspace.rating_curve.findings),
            ),
            Step(
                tr("Put it right"),
                tr(
                    "The sheet of the gauging at {stage} says {discharge}: it was copied wrongly. Untick it, "
                    "or correct it, and watch the bands narrow. Ctrl+Z undoes any edit.",
                    stage=stage_text(_STAGES[_SLIP]),
                    discharge=discharge_text(right),
                ),
                self._slip,
                self._is_mended,
                holds=self._is_mended,
            ),
        ]

    def _keeping(self) -> list[Step]:
        return [
            Step(
                tr("Name the station"),
                tr("Its name heads the workbooks and the report. Type one in the framed field."),
                lambda: self._workspace.station,
                lambda: bool(self._document.project.station.strip()),
            ),
            Step(
                tr("Export the table"),
                tr(
                    "The workbook holds the rating table, the equation, the gaugings and the checks. Click "
                    "the framed button, or press Ctrl+E."
                ),
                lambda: self._parts.export_button,
                lambda: self.has_exported,
            ),
            Step(
                tr("Save the project"),
                tr(
                    "One file holds all that you entered, and opens with the same numbers on any computer. "
                    "Click the framed button, or press Ctrl+S."
                ),
                lambda: self._parts.save_button,
                lambda: self._document.path is not None,
            ),
            Step(
                tr("That is a rating curve"),
                tr(
                    "F1 opens the manual at whatever you are doing. To test your own judgement on a river "
                    "whose true curve is known, take an exercise from the Help menu."
                ),
                lambda: None,
            ),
        ]

    def _on_page(self, component_id: str, target: Target) -> Target:
        """Or, while another page is open, that page's line in the tree."""
        tree = self._workspace.tree
        if self._workspace.selected == component_id:
            return target
        item = tree.items_by_id.get(component_id)
        return (tree.viewport(), tree.visualItemRect(item)) if item else None

    def _offer(self) -> Target:
        beside_plot = self._workspace.results.suggest
        if beside_plot.isVisible():
            return beside_plot
        return self._on_page(self._configuration, self._workspace.configuration.suggestion.suggest)

    def _has_priors(self) -> bool:
        return bool(self._controls) and not any(each.is_blank for each in self._controls)

    @property
    def _configuration(self) -> str:
        """The id of the curve's, since a suggestion may give it another."""
        curve = self._document.project.find(RatingCurve, self._curve)
        return (curve and curve.configuration) or self.ids[0]

    def _values(self, control: int) -> str:
        return "; ".join(
            f"{QUANTITIES[key].label} {estimate.describe(unit(QUANTITIES[key].unit))}"
            for key, estimate in _MEASURED[control].items()
        )

    @property
    def _controls(self) -> tuple[Control, ...]:
        found = self._document.project.find(Configuration, self._configuration)
        return found.controls if found else ()

    def _has_layout(self) -> bool:
        return [each.type for each in self._controls if not each.direct] == [
            each.type for each in _RIVER.controls
        ]

    def _is_described(self, index: int) -> bool:
        """With any figures, since the user is welcome to try others."""
        controls = self._controls[index : index + 1]
        return bool(controls) and all(controls[0].estimate(key) != Estimate() for key in _MEASURED[index])

    def _is_mended(self) -> bool:
        right = _RIVER.gauging(_SLIP, _STAGES[_SLIP]).numbers()[1]
        left = [discharge for stage, discharge in self._used() if stage == _STAGES[_SLIP]]
        return bool(self._used()) and all(
            isinstance(each, float) and math.isclose(each, right, rel_tol=0.02) for each in left
        )

    def _to_type(self, index: int) -> tuple[str, str] | None:
        """The first field of this control that does not yet hold its figure."""
        controls = self._controls
        for key, wanted in _MEASURED[index].items():
            for part in ("value", "half_width"):
                typed = getattr(controls[index].estimate(key), part) if index < len(controls) else None
                if not isinstance(typed, float) or not math.isclose(
                    typed, getattr(wanted, part), rel_tol=0.01
                ):
                    return key, part
        return None

    def _next_field(self, index: int) -> Target:
        cards = self._workspace.configuration.cards
        wanted, field = self._to_type(index), None
        if wanted and index < len(cards):
            field = cards[index].fields.get(wanted)
        return self._on_page(self._configuration, field)

    def _used(self) -> list[tuple[object, object]]:
        found = self._document.project.find(GaugingSet, self._gaugings)
        return [(each.stage, each.discharge) for each in found.gaugings if each.active] if found else []

    def _slip(self) -> Target:
        found, table = self._document.project.find(GaugingSet, self._gaugings), self._workspace.gaugings.table
        stages = [each.stage for each in found.gaugings] if found else []
        if _STAGES[_SLIP] not in stages:
            return None
        cell = table.model().index(stages.index(_STAGES[_SLIP]), 0)
        tick = table.visualRect(cell)
        tick.setWidth(tick.height())
        return self._on_page(self._gaugings, (table.viewport(), tick))


def _slipped(discharge: float) -> float:
    return round(discharge + 20, 2)


def _copy_gaugings() -> None:
    rows: list[list[str | float | None]] = [[tr("Date"), f"{tr('Stage')} (m)", "Q (m³/s)", "± Q (%)"]]
    for row, stage in enumerate(_STAGES):
        _, discharge, percent, _ = _RIVER.gauging(row, stage).numbers()
        date = f"{2024 + row // 12}-{row % 12 + 1:02}-{5 + 7 * row % 20:02}"
        rows.append([date, stage, _slipped(discharge) if row == _SLIP else discharge, percent])
    copy_rows(rows)
