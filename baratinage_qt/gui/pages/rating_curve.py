"""The editor of a rating curve: what it is made from, and whether to trust it."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from ...analysis.checks import Finding
from ...common.messages import Problem, tr
from ...project.components import Component, Configuration, ErrorModel, GaugingSet, RatingCurve
from ..document import Document
from ..theme import GAP, Colours, colours, state_icon
from ..widgets.building import ICON_SIZE, card, clear, column, holding, label, row, tool_button
from ..widgets.fields import Choice, FieldPath, NumberField, mark_problems
from .page import Page

_MAX_FINDINGS = 30


class RatingCurvePage(Page[RatingCurve]):
    gauging_wanted = Signal(int)  # its row

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        form = QFormLayout()
        form.setSpacing(GAP)
        self.parents: dict[str, Choice] = {}
        self._kinds: dict[str, type[Component]] = {}
        for field, kind, title in (
            ("configuration", Configuration, tr("Hydraulic configuration")),
            ("gaugings", GaugingSet, tr("Gaugings")),
            ("error_model", ErrorModel, tr("Structural error model")),
        ):
            self.parents[field], self._kinds[field] = Choice(title), kind
            self.parents[field].setPlaceholderText(tr("Choose…"))
            self.parents[field].chosen.connect(partial(self._choose_parent, field))
            form.addRow(title, self.parents[field])
        help_text = tr("One seed always gives the same numbers. Another seed moves the bands only slightly.")
        self.seed = NumberField(tr("Seed"), help_text, 10)
        self.seed.edited.connect(lambda seed: self.change(tr("edit seed"), self.seed.visit, seed=seed))
        form.addRow(tr("Seed"), self.seed)
        self._reasons = label(role="problem", wrap=True)
        self._findings = column()
        self._shown: tuple[list[Finding], Colours] | None = None
        self._waiting = label(tr("The checks appear once the curve is computed."), "muted", wrap=True)
        self.lay_out(
            card(label(tr("Made from"), "heading"), form, self._reasons),
            card(label(tr("Can this curve be trusted?"), "heading"), self._waiting, self._findings),
        )

    def display(self, component: RatingCurve, problems: Sequence[Problem]) -> None:
        fields: dict[FieldPath, QWidget] = {("seed",): self.seed}
        for field, choice in self.parents.items():
            items: list[tuple[object, str]] = [
                (c.id, c.name) for c in self.document.project.of_kind(self._kinds[field])
            ]
            choice.set_items([*items, (None, tr("None"))] if field == "gaugings" else items)
            choice.show_key(getattr(component, field))
            fields[(field,)] = choice
        self.seed.show_entry(component.seed)
        mark_problems(fields, [problem for problem in problems if problem.field[0] != "table"], self._reasons)
        curve = self.document.curve(component.id)
        self._show_findings(curve.findings[:_MAX_FINDINGS] if curve else [])

    def _show_findings(self, findings: list[Finding]) -> None:
        self._waiting.setVisible(not findings)
        if (findings, colours()) != self._shown:
            self._shown = (findings, colours())
            clear(self._findings)
            for finding in findings:
                self._findings.addWidget(self._finding_row(finding))

    def _finding_row(self, finding: Finding) -> QWidget:
        mark = label()
        mark.setPixmap(state_icon(finding.level).pixmap(ICON_SIZE))
        words = column(label(str(finding.text), wrap=True), spacing=2)
        if finding.advice:
            words.addWidget(label(str(finding.advice), "muted", wrap=True))
        line = row(mark, words)
        line.setStretch(1, 1)
        line.setAlignment(mark, Qt.AlignmentFlag.AlignTop)
        if finding.row is not None:
            show = tool_button(
                "gaugings", tr("Show this gauging"), partial(self.gauging_wanted.emit, finding.row)
            )
            line.addWidget(show, 0, Qt.AlignmentFlag.AlignTop)
        return holding(line)

    def _choose_parent(self, field: str, parent_id: str | None) -> None:
        self.change(tr("change what the curve is made from"), **{field: parent_id})
