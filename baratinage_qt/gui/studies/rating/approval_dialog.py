"""Approving a rating curve."""

from collections.abc import Collection, Sequence
from datetime import date

from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from ....common.messages import tr
from ....drawing.style import GAP, MARGIN
from ....output.finding import Finding
from ....records.times import parse_time
from ...widgets.elements import STRETCH, button, column, label, row, show_text
from ...widgets.fields import NoteField, TextField


class ApprovalDialog(QDialog):
    def __init__(self, parent: QWidget, taken: Collection[str], warnings: Sequence[Finding]) -> None:
        """`taken` are the numbers of the curves already approved."""
        super().__init__(parent)
        self.setWindowTitle(tr("Approve this curve"))
        self._taken = taken
        self.number, self.date, self.remark = (
            TextField(tr("Number"), tr("Your office's number for this curve, such as 12 or 2024-A.")),
            TextField(tr("Date"), tr("Of the approval, like 2021-07-15.")),
            NoteField(tr("Remark"), tr("Optional: who approved it, and why."), ""),
        )
        self.number.setText(
            str(1 + max((int(text) for text in taken if text.isdecimal() and len(text) < 10), default=0))
        )
        self.date.setText(date.today().isoformat())
        form = QFormLayout()
        form.setSpacing(GAP)
        for field in (self.number, self.date, self.remark):
            form.addRow(field.accessibleName(), field)
            field.textChanged.connect(self._check)
        explanation = tr(
            "It will be locked: no later edit of its hydraulics, gaugings or error model can change it, or the flows "
            "made with it. A draft copy is added, which goes on following your edits."
        )
        doubts, self._reason = label(role="banner", wrap=True), label(role="problem", wrap=True)
        self.accept_button = button(tr("Approve"), self.accept, role="primary")
        self.accept_button.setDefault(True)
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.accept_button)
        self.setLayout(
            column(label(explanation, wrap=True), doubts, form, self._reason, buttons, margin=MARGIN)
        )
        show_text(doubts, "\n".join(str(warning.text) for warning in warnings[:5]))
        self.setMinimumWidth(440)
        self._check()

    def _check(self) -> None:
        number, reason = self.number.text().strip(), ""
        if not number or number in self._taken:
            reason = tr("Give it a number that no other curve has.")
        elif not parse_time(self.date.text().strip()):
            reason = tr("Write the date like 2021-07-15.")
        show_text(self._reason, reason)
        self.accept_button.setEnabled(not reason)
