"""The editor of a structural error model."""

from collections.abc import Hashable, Sequence
from functools import partial

from ...common.messages import Problem, tr
from ...hydraulics.priors import PriorEntry
from ...project.components import ErrorModel
from ..document import Document
from ..widgets.building import STRETCH, button, card, label, row
from ..widgets.fields import mark_problems
from ..widgets.prior_editor import PriorEditor
from .page import Page


class ErrorModelPage(Page[ErrorModel]):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.editors = {
            "gamma1": PriorEditor("γ1", tr("γ1 (m³/s)")),
            "gamma2": PriorEditor("γ2", tr("γ2 (share of Q)")),
        }
        for name, editor in self.editors.items():
            editor.edited.connect(partial(self._edit_prior, name))
        self._reasons = label(role="problem", wrap=True)
        explanation = tr(
            "No equation fits a river exactly. The structural error is the scatter that the uncertainty of the "
            "gaugings does not explain; it widens the parametric band into the total band."
        )
        self.lay_out(
            card(
                label(tr("Structural error"), "heading"),
                label(explanation, "muted", wrap=True),
                label(tr("Standard deviation = γ1 + γ2 × Q")),
            ),
            card(
                label(tr("Priors"), "heading"),
                label(
                    tr("The defaults let the gaugings decide, and suit nearly every station."),
                    "muted",
                    wrap=True,
                ),
                *self.editors.values(),
                self._reasons,
                row(button(tr("Restore the defaults"), self._restore), STRETCH),
            ),
        )

    def display(self, component: ErrorModel, problems: Sequence[Problem]) -> None:
        fields = {}
        for name, editor in self.editors.items():
            editor.show_entry(getattr(component, name))
            fields.update(editor.fields(name))
        mark_problems(fields, problems, self._reasons)

    def _edit_prior(self, name: str, entry: PriorEntry, merge: Hashable) -> None:
        self.change(tr("edit prior"), merge, **{name: entry})

    def _restore(self) -> None:
        default = ErrorModel()
        self.change(tr("restore defaults"), gamma1=default.gamma1, gamma2=default.gamma2)
