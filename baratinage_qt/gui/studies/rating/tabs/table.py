"""The rating table, with its range and step."""

from collections.abc import Sequence
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import Signal

from .....common.messages import Problem, tr
from .....common.numbers import Entry, trimmed
from .....common.units import unit
from .....drawing.style import GAP, SMALL
from .....output.delimited import table_rows
from .....output.table import Table
from .....studies.rating.fitting.rating import Rating
from .....studies.rating.fitting.table_stages import TableSettings
from .....studies.rating.result import CurveResult
from .....studies.rating.tables.curve import rating_table
from ....widgets.elements import STRETCH, column, label, row, tick_box, tool_button
from ....widgets.fields import NumberField, UnitLabel, mark_problems
from ....widgets.tables import ResultView, copy_rows
from .tab import Tab


class TableTab(Tab):
    edited = Signal(object, object)  # the TableSettings, and the key that merges keystrokes

    def __init__(self) -> None:
        super().__init__()
        self._settings = TableSettings()
        self.has_problem = False
        self.view = self.body = ResultView(tr("Rating table"))
        self.fields = {
            "lowest": NumberField(
                tr("Lowest stage"), tr("Where the table starts. Blank has it chosen for you."), 7, "stage"
            ),
            "highest": NumberField(
                tr("Highest stage"),
                tr("Where the table ends: typically above the largest flood. Blank has it chosen for you."),
                7,
                "stage",
            ),
            "step": NumberField(
                tr("Step"), tr("Between two rows, typically 1 cm. Blank has it chosen for you."), 5, "stage"
            ),
        }
        for name, field in self.fields.items():
            field.edited.connect(partial(self._type, name))
        self.cut = tick_box(
            tr("No negative bounds"),
            tr("At low flow the total band can reach below zero. This shows such bounds as 0."),
        )
        self.cut.clicked.connect(lambda cut: self.edited.emit(replace(self._settings, cut_at_zero=cut), None))
        self.copy = tool_button(
            "copy", tr("Copy the whole table"), lambda: copy_rows(table_rows(self.view.table))
        )
        self._reasons = label(role="problem", wrap=True)
        self._unit = UnitLabel("stage")
        lowest, highest, step = self.fields.values()
        words = map(label, (tr("From"), tr("to"), tr("every")))
        settings = row(
            next(words), lowest, next(words), highest, next(words), step, self._unit, spacing=SMALL
        )
        self.setLayout(
            column(row(settings, self.cut, STRETCH, self.copy), self._reasons, self.view, margin=GAP)
        )

    def show_settings(
        self, settings: TableSettings, problems: Sequence[Problem], *, is_current: bool
    ) -> None:
        self._settings, self.has_problem = settings, bool(problems)
        for name, field in self.fields.items():
            field.show_entry(getattr(settings, name))
        self._unit.refresh()
        self.cut.setChecked(settings.cut_at_zero)
        self.copy.setEnabled(is_current)
        mark_problems(
            {("table", name): field for name, field in self.fields.items()}, problems, self._reasons
        )

    def display(self, curve: CurveResult) -> None:
        self.show_table(rating_table(curve.rating.table), curve.rating)

    def show_table(self, table: Table, rating: Rating) -> None:
        stages = rating.table.stage
        for field, value in zip(self.fields.values(), (stages[0], stages[-1], rating.step), strict=True):
            field.setPlaceholderText(trimmed(unit("stage").shown(value), 6))
        self.view.show_table(table)

    def _type(self, name: str, entry: Entry) -> None:
        self.edited.emit(replace(self._settings, **{name: entry}), self.fields[name].visit)
