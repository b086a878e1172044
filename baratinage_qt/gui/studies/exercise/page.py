"""An exercise: the field notes, the budget of gaugings, and the truth."""

from collections.abc import Sequence
from random import randint

from PySide6.QtCore import QPoint, QTimer
from PySide6.QtWidgets import QGridLayout, QInputDialog, QWidget

from ....common.messages import InputError, Problem, tr
from ....common.units import stage_text
from ....drawing.style import GAP, SMALL
from ....studies.exercise.component import Exercise
from ....studies.exercise.editing import with_next_gauging
from ....studies.exercise.notes import PRECISION, field_notes
from ....studies.exercise.river import BUDGET, MOST_RIVERS
from ....studies.rating.component import RatingCurve
from ...document import Document
from ...widgets.elements import STRETCH, button, card, label, row
from ...widgets.fields import UnitLabel
from ...widgets.findings import FindingList
from ..page import Page


def ask_river(parent: QWidget) -> int | None:
    text = tr("The river's number. Everyone who types the same one gets the same river.")
    number, is_given = QInputDialog.getInt(parent, tr("Exercise"), text, randint(1, 999), 1, MOST_RIVERS)
    return number if is_given else None


class ExercisePage(Page[Exercise]):
    MANUAL = "training#exercises"

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.notes, self.points = label(wrap=True), label(role="muted")
        self.describe = button(tr("Enter the controls"), self._go_to_configuration, "configuration")
        help_text = tr("Of the next gauging, like 1.2. It must lie in one of the ranges above.")
        self.stage = self.form.number(("stage",), tr("Stage"), help_text, "stage", 6)
        self.stage.returnPressed.connect(self._gauge)
        self.gauge = button(tr("Gauge it"), self._gauge, "gaugings")
        self.curve = self.form.choice(
            ("curve",), tr("Rating curve"), tr("The curve that gets the gaugings, and is judged.")
        )
        prices, self._prices = QGridLayout(), [[label() for _ in range(4)] for _ in range(3)]
        prices.setHorizontalSpacing(2 * GAP)
        prices.setVerticalSpacing(2)
        prices.setColumnStretch(4, 1)
        for line, cells in enumerate(self._prices):
            for position, cell in enumerate(cells):
                prices.addWidget(cell, line, position)
        self.reveal = button(tr("Reveal it"), self._reveal, role="primary")
        self.findings = FindingList(tr("It stays hidden until you reveal it, which ends the gauging."))
        self.lay_out(
            card(
                row(label(tr("1. Choose controls and priors"), "heading"), STRETCH, self.describe),
                self.notes,
                label(str(PRECISION), "muted", wrap=True),
            ),
            card(
                row(label(tr("2. Spend your gaugings"), "heading"), STRETCH, self.points),
                prices,
                row(label(tr("Stage")), self.stage, UnitLabel("stage"), self.gauge, STRETCH, spacing=SMALL),
                self.form.reasons(),
            ),
            card(
                row(label(tr("3. The true curve"), "heading"), STRETCH, self.curve, self.reveal),
                self.findings,
            ),
        )

    def display(self, component: Exercise, problems: Sequence[Problem]) -> None:
        project, river = self.document.project, component.river
        self.notes.setText("\n".join(field_notes(river)))
        self.points.setText(tr("Points left: {left} of {budget}", left=component.points_left, budget=BUDGET))
        for cells, each in zip(self._prices, river.ranges, strict=True):
            texts = (
                str(each.name),
                tr("{low} to {high}", low=stage_text(each.low), high=stage_text(each.high)),
                f"{each.method}, ± {each.u_pct} %",
                tr("costs {points}", points=each.cost),
            )
            for cell, text in zip(cells, texts, strict=True):
                cell.setText(text)
        faults: Sequence[Problem] = ()
        try:
            with_next_gauging(project, component)
        except InputError as error:
            faults = error.problems
        curves = project.of_kind(RatingCurve)
        self.curve.set_items((each.id, each.name) for each in curves)
        self.curve.setVisible([each.id for each in curves] != [component.curve])
        self.form.show(component, () if component.is_revealed or not component.points_left else faults)
        self.stage.setEnabled(not component.is_revealed)
        self.gauge.setEnabled(not faults and not component.is_revealed)
        curve = self.document.curve(component.curve)
        self.reveal.setEnabled(curve is not None and not component.is_revealed)
        self.findings.show_findings(
            [each for each in curve.findings if each.check == "truth"] if curve else []
        )

    def _go_to_configuration(self) -> None:
        curve = self.document.project.find(RatingCurve, self.component.curve)
        if curve and curve.configuration:
            self.component_wanted.emit(curve.configuration)

    def _gauge(self) -> None:
        if self.gauge.isEnabled():
            project = with_next_gauging(self.document.project, self.component)
            self.document.edit(project, tr("add gauging"), about=self.component_id)
            self.stage.setFocus()
            self.stage.selectAll()

    def _reveal(self) -> None:
        self.area.setFocus()  # the button is about to be disabled, and the keys should scroll the score
        self.change(tr("reveal the true curve"), is_revealed=True)
        QTimer.singleShot(50, self, self._show_score)

    def _show_score(self) -> None:
        self.area.verticalScrollBar().setValue(
            self.reveal.mapTo(self.area, QPoint()).y() + self.area.verticalScrollBar().value() - 2 * GAP
        )
