"""The editor of a comparison: which curves, and how they rank."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox

from ....common.messages import Problem, tr
from ....drawing.style import SMALL
from ....studies.comparison.component import Comparison
from ....studies.rating.component import CurveOrConfiguration, RatingCurve
from ...document import Document
from ...widgets.elements import card, clear, column, explain, label, row, without_mnemonic
from ...widgets.fields import Choice, mark_problems
from ...widgets.findings import FindingList
from ..page import Page


class ComparisonPage(Page[Comparison]):
    MANUAL = "checks#comparing-curves"

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.ticks: dict[str, QCheckBox] = {}
        self._ticks = column(spacing=SMALL)
        self.reference = Choice(
            tr("Reference curve"), tr("The others are given as percent differences from this one.")
        )
        self.reference.chosen.connect(self._choose_reference)
        self._reasons = label(role="problem", wrap=True)
        self.findings = FindingList(tr("The ranking appears once the curves are computed."))
        reference = row(label(tr("Differences from")), self.reference)
        reference.setStretch(1, 1)
        explanation = tr("Each curve is scored on how well it predicts each gauging from all the others.")
        self.lay_out(
            card(label(tr("Curves to compare"), "heading"), self._ticks, reference, self._reasons),
            card(
                label(tr("Which is best?"), "heading"), label(explanation, "muted", wrap=True), self.findings
            ),
        )

    def display(self, component: Comparison, problems: Sequence[Problem]) -> None:
        candidates = [
            each for each in self.document.project.components if isinstance(each, CurveOrConfiguration)
        ]
        titles = {
            c.id: c.result_title(self.document.project.labels[c.id])
            for c in sorted(candidates, key=lambda c: not isinstance(c, RatingCurve))
        }
        if list(titles) != list(self.ticks):
            clear(self._ticks)
            self.ticks = {key: QCheckBox() for key in titles}
            for tick in self.ticks.values():
                tick.clicked.connect(self._tick)
                self._ticks.addWidget(tick)
        for key, tick in self.ticks.items():
            tick.setText(without_mnemonic(titles[key]))
            explain(tick, titles[key], tr("Tick it to compare it."))
            tick.setChecked(key in component.curves)
        chosen = [key for key in component.curves if key in titles]
        self.reference.set_items((key, title) for key, title in titles.items() if key in chosen)
        self.reference.show_key(chosen[0] if chosen else None)
        mark_problems({}, [problem for problem in problems if problem.field[0] == "curves"], self._reasons)
        compared = self.document.graph.result(component.id)
        self.findings.show_findings(compared.findings if compared else [])

    def _tick(self) -> None:
        ticked = [key for key, tick in self.ticks.items() if tick.isChecked()]
        kept = [key for key in self.component.curves if key in ticked]
        self.change(tr("choose curves"), curves=tuple(dict.fromkeys([*kept, *ticked])))

    def _choose_reference(self, key: str) -> None:
        self.change(tr("choose reference"), curves=tuple(dict.fromkeys([key, *self.component.curves])))
