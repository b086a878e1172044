"""What Barème needs to know of a curve."""

from PySide6.QtCore import QRegularExpression
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QDialog, QFormLayout, QWidget

from ..common.messages import tr
from ..drawing.style import GAP, MARGIN
from ..exchange.rating_files import CODE_LETTERS, NAME_LETTERS, BaremeLabel
from ..records.times import parse_time
from .widgets.elements import STRETCH, button, column, label, row
from .widgets.fields import TextField


class BaremeDialog(QDialog):
    def __init__(self, parent: QWidget, usual: BaremeLabel) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export for Barème"))
        date = tr("Like 2021-07-15 14:30.")
        self.fields = [
            TextField(name, help_text)
            for name, help_text in (
                (tr("Station code"), tr("As in Barème, like H6021010.")),
                (tr("Curve name"), tr("A short one, like C2024.")),
                (tr("Valid from"), date),
                (tr("Valid to"), date),
            )
        ]
        self.accept_button = button(tr("Export"), self.accept, role="primary")
        self.accept_button.setDefault(True)
        form = QFormLayout()
        form.setSpacing(GAP)
        texts = (
            usual.code,
            usual.name,
            *(moment.isoformat(" ", "minutes") for moment in (usual.start, usual.end)),
        )
        for field, text in zip(self.fields, texts, strict=True):
            field.setText(text)
            field.textChanged.connect(lambda: self.accept_button.setEnabled(self.label is not None))
            form.addRow(field.accessibleName(), field)
        for field, letters in zip(self.fields, (CODE_LETTERS, NAME_LETTERS), strict=False):
            field.setValidator(
                QRegularExpressionValidator(QRegularExpression(f"[A-Za-z0-9_-]{{0,{letters}}}"), field)
            )
        rules = tr(
            "The code has at most 8 letters or digits, and the name 6. Write dates like 2021-07-15 14:30."
        )
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.accept_button)
        self.setLayout(column(form, label(rules, "muted", wrap=True), buttons, margin=MARGIN))

    @property
    def label(self) -> BaremeLabel | None:
        code, name, *dates = (field.text().strip() for field in self.fields)
        start, end = map(parse_time, dates)
        if not (code and name and start and end):
            return None
        start, end = start.replace(tzinfo=None), end.replace(tzinfo=None)
        return BaremeLabel(code, name, start, end) if start < end else None
