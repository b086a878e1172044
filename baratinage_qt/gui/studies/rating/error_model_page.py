"""The editor of a structural error model."""

from collections.abc import Hashable, Sequence
from functools import partial

from ....common.messages import Message, Problem, tr
from ....common.units import titled
from ....hydraulics.priors import PriorEntry
from ....models.structural import FORMS, ErrorForm, gamma_quantity
from ....studies.rating.inputs.error_model import ErrorModel
from ...document import Document
from ...widgets.elements import STRETCH, button, card, label, row
from ...widgets.fields import Choice, mark_problems
from ...widgets.prior_editor import PriorEditor
from ..page import Page

_MEANINGS = {
    "error": Message.tr("an error"),
    "share": Message.tr("a share of Q"),
    "exponent": Message.tr("an exponent"),
    "discharge": Message.tr("a discharge"),
}


class ErrorModelPage(Page[ErrorModel]):
    MANUAL = "hydraulics#structural-error"

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.kind = Choice(
            tr("Form of the error"),
            tr("How the scatter about the curve grows with discharge. Linear suits nearly every station."),
            ((key, str(form.label)) for key, form in FORMS.items()),
        )
        self.kind.fit_to_items()
        self.kind.chosen.connect(self._choose_form)
        self.editors = [PriorEditor(f"γ{number}", "") for number in (1, 2, 3)]
        for index, editor in enumerate(self.editors):
            editor.edited.connect(partial(self._edit_prior, index))
        self._equation, self._reasons = label(wrap=True), label(role="problem", wrap=True)
        explanation = tr(
            "No equation fits a river exactly. The structural error is the scatter that the uncertainty of the "
            "gaugings does not explain; it widens the parametric band into the total band. The linear form suits "
            "nearly every station. A comparison of curves tells whether another does better."
        )
        defaults = tr(
            "The defaults let the gaugings decide. A blank upper bound on a discharge follows the largest gauged flow."
        )
        self.lay_out(
            card(
                row(label(tr("Structural error"), "heading"), STRETCH, self.kind),
                label(explanation, "muted", wrap=True),
                self._equation,
            ),
            card(
                label(tr("Priors"), "heading"),
                label(defaults, "muted", wrap=True),
                *self.editors,
                self._reasons,
                row(button(tr("Restore the defaults"), self._restore), STRETCH),
            ),
        )

    def display(self, component: ErrorModel, problems: Sequence[Problem]) -> None:
        form, fields = FORMS[component.form], {}
        self.kind.show_key(component.form)
        self._equation.setText(tr("Standard deviation = {equation}", equation=form.equation))
        for number, editor in enumerate(self.editors, 1):
            editor.setVisible(number <= len(form.gammas))
        for number, (editor, entry, meaning) in enumerate(
            zip(self.editors, component.gammas, form.gammas, strict=False), 1
        ):
            quantity = gamma_quantity(component.form, number - 1)
            editor.title.setText(
                titled(tr("{kind}: {name}", kind=f"γ{number}", name=_MEANINGS[meaning]), quantity)
            )
            editor.show_entry(entry, quantity)
            editor.mark.setVisible(component.is_suggested(number - 1))
            is_automatic = entry.law == "uniform" and component.is_discharge(number - 1)
            editor.numbers[1].setPlaceholderText(tr("automatic") if is_automatic else "")
            fields.update(editor.fields(f"gamma{number}"))
        mark_problems(fields, problems, self._reasons)

    def _choose_form(self, form: ErrorForm) -> None:
        if form != self.component.form:
            self.document.update(self.component.with_form(form), tr("change error model"))

    def _edit_prior(self, index: int, entry: PriorEntry, merge: Hashable) -> None:
        self.document.update(self.component.with_gamma(index, entry), tr("edit prior"), merge)

    def _restore(self) -> None:
        self.document.update(self.component.with_form(self.component.form), tr("restore defaults"))
