"""The uncertainties given to gaugings that state none."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QWidget

from .....common.messages import tr
from .....common.numbers import Entry, entry_text
from .....drawing.style import GAP, LARGE, MARGIN, SMALL
from .....records.uncertainty import DEFAULTS, GRADES, METHODS
from ....theme import set_style_property
from ....widgets.elements import STRETCH, button, column, label, row
from ....widgets.fields import NumberField


class DefaultsDialog(QDialog):
    def __init__(self, parent: QWidget, changed: dict[str, Entry]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Default uncertainties"))
        self.changed = dict(changed)
        self.fields: dict[str, NumberField] = {}
        self.accept_button = button(tr("OK"), self.accept, role="primary")
        self.accept_button.setDefault(True)
        methods, grades = QGridLayout(), QGridLayout()
        for grid, titles in (
            (methods, (tr("Method"), tr("No grade"), tr("Graded poor"))),
            (grades, (tr("Grade"),)),
        ):
            grid.setHorizontalSpacing(GAP)
            grid.setVerticalSpacing(SMALL)
            for position, title in enumerate(titles):
                grid.addWidget(label(title, "heading"), 0, position)
        for line, (key, (name, _)) in enumerate(METHODS.items(), 1):
            self._add_line(methods, line, str(name), key, f"{key}, poor")
        for line, (key, (name, _)) in enumerate(GRADES.items(), 1):
            self._add_line(grades, line, str(name), key)
        self._add_line(grades, len(GRADES) + 1, tr("No grade, no method"), "other")
        grades.setRowStretch(len(GRADES) + 2, 1)
        explanation = tr(
            "A gauging with a blank uncertainty takes the figure of its grade, or else of its method. "
            "All are ± percent of the discharge, at 95 %. Clear a field to get its usual figure back."
        )
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.accept_button)
        self.setLayout(
            column(
                label(explanation, "muted", wrap=True),
                row(methods, grades, spacing=LARGE),
                buttons,
                spacing=MARGIN,
                margin=MARGIN,
            )
        )

    def _add_line(self, grid: QGridLayout, line: int, title: str, *keys: str) -> None:
        grid.addWidget(label(title), line, 0)
        for position, key in enumerate(keys, 1):
            self.fields[key] = field = NumberField(
                title,
                tr(
                    "± percent of the discharge, at 95 %. Blank is the usual {percent}.",
                    percent=entry_text(DEFAULTS[key]),
                ),
                width=5,
            )
            field.setPlaceholderText(entry_text(DEFAULTS[key]))
            field.show_entry(self.changed.get(key))
            field.edited.connect(partial(self._type, key))
            grid.addWidget(field, line, position, Qt.AlignmentFlag.AlignLeft)

    def _type(self, key: str, entry: Entry) -> None:
        self.changed = {
            name: value for name, value in {**self.changed, key: entry}.items() if value is not None
        }
        wrong = {name for name, value in self.changed.items() if not isinstance(value, float) or value < 0}
        set_style_property(self.fields[key], "state", "wrong" if key in wrong else "")
        self.accept_button.setEnabled(not wrong)
