"""The import preview: every guess can be corrected, and every row shows what becomes of it."""

from dataclasses import replace
from functools import partial
from pathlib import PurePath
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QDialog, QGridLayout, QWidget

from ....common.messages import InputError, Message, Problem, tr
from ....common.numbers import entry_text
from ....formats.reading.headers import ROLES
from ....formats.reading.layout import CHOICES, Layout, ReadOptions, work_out
from ....formats.reading.records import Reading, extract
from ....formats.reading.source import Row, Source
from ....records.gaugings import Gauging
from ....records.times import time_text
from ...jobs import wait_for
from ...theme import GAP, MARGIN, colours, set_style_property
from ...widgets.building import STRETCH, button, column, label, row, sentence, show_text
from ...widgets.fields import Choice
from ...widgets.tables import DISPLAY, FOREGROUND, ROOT, VALUE_ROLE, Index, Role, SheetView

_TITLES = {
    "sheet": Message.tr("Sheet"),
    "separator": Message.tr("Separator"),
    "header_line": Message.tr("Column titles"),
    "decimal": Message.tr("Decimal mark"),
    "date_order": Message.tr("Dates"),
    "stage_unit": Message.tr("Stage in"),
    "discharge_unit": Message.tr("Discharge in"),
    "uncertainty": Message.tr("Uncertainty as"),
}
_WORDS = {
    "\t": Message.tr("Tab"),
    ";": Message.tr("Semicolon"),
    "|": Message.tr("Vertical bar"),
    ",": Message.tr("Comma"),
    " ": Message.tr("Spaces"),
    ".": Message.tr("Point"),
    "dmy": Message.tr("Day before month"),
    "mdy": Message.tr("Month before day"),
    "percent": Message.tr("± % of discharge (95 %)"),
    "absolute": Message.tr("± discharge (95 %)"),
    "sd": Message.tr("Standard deviation"),
    "percent-sd": Message.tr("Standard deviation, %"),
}
_MAX_COLUMNS = 60


class _Preview(QAbstractTableModel):
    """Row 0 holds the role choosers, and column 0 what becomes of each line."""

    def __init__(self, parent: QWidget, layout: Layout | None, reading: Reading | None) -> None:
        super().__init__(parent)
        self._layout = layout
        self._reasons = {skipped.line: str(skipped.reason) for skipped in reading.skipped} if reading else {}
        self.lines: list[Row] = []
        self._read: dict[int, Gauging] = {}
        if layout:
            self.lines = [line for line in layout.above if line.line in self._reasons] + layout.rows
        if reading:
            kept = (line.line for line in self.lines if line.line not in self._reasons)
            self._read = dict(zip(kept, reading.rows, strict=True))

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.lines) + 1

    def columnCount(self, parent: Index = ROOT) -> int:
        return 1 + min(_MAX_COLUMNS, len(self._layout.titles) if self._layout else 0)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = DISPLAY) -> Any:
        if role != DISPLAY or self._layout is None:
            return None
        if orientation == Qt.Orientation.Vertical:
            return str(self.lines[section - 1].line) if section else ""
        return self._layout.column_name(section - 1) if section else tr("Read as")

    def data(self, index: Index, role: int = DISPLAY) -> Any:
        if index.row() == 0:
            return None
        line, is_result = self.lines[index.row() - 1], index.column() == 0
        if role in (DISPLAY, VALUE_ROLE):
            return self._result(line.line) if is_result else line.cell(index.column() - 1)
        if role == Role.BackgroundRole:
            return (
                QColor(colours().wrong)
                if line.line in self._reasons
                else QColor(colours().window)
                if is_result
                else None
            )
        if role == FOREGROUND and not is_result and self._layout:
            return (
                None if (self._layout.options.columns or ())[index.column() - 1] else QColor(colours().faint)
            )
        return None

    def _result(self, line: int) -> str:
        if line in self._reasons:
            return tr("Skipped: {reason}", reason=self._reasons[line])
        if (gauging := self._read.get(line)) is None:
            return ""
        text = f"{gauging.stage:.6g} m   {gauging.discharge:.6g} m³/s"
        if gauging.u_discharge_pct is not None:
            text += f" ± {entry_text(gauging.u_discharge_pct)} %"
        return f"{time_text(gauging.time)}   {text}".strip()


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, source: Source, existing: int) -> None:
        """`existing` is the number of gaugings already in the set."""
        super().__init__(parent)
        self.setWindowTitle(tr("Import gaugings from {name}", name=PurePath(source.name).name))
        self.gaugings: tuple[Gauging, ...] = ()
        self.choices: dict[str, Choice] = {}
        self.roles: list[Choice] = []
        self._source, self._given = source, ReadOptions()
        grid = QGridLayout()
        grid.setSpacing(GAP)
        names = [name for name in _TITLES if name != ("separator" if source.sheets else "sheet")]
        for position, name in enumerate(names):
            values = list(source.sheets) if name == "sheet" else CHOICES.get(name, ())
            words = {} if name == "sheet" else _WORDS
            self.choices[name] = choice = Choice(
                str(_TITLES[name]),
                ((value, str(words.get(value, value.replace("3/", "³/")))) for value in values),
            )
            choice.setPlaceholderText(tr("Choose…"))
            choice.chosen.connect(partial(self._choose, name))
            grid.addLayout(
                column(label(str(_TITLES[name]), "muted"), choice, spacing=2), position // 4, position % 4
            )
        self.preview = SheetView(tr("Preview"))
        self.question, self.notices = label(role="banner", wrap=True), label(role="muted", wrap=True)
        self.summary = label(role="heading", wrap=True)
        self.keep = QCheckBox(tr("Keep the {count} gaugings already in the set", count=existing), self)
        self.keep.setChecked(True)
        self.keep.setVisible(existing > 0)
        self.accept_button = button(tr("Import"), self.accept, role="primary")
        self.accept_button.setDefault(True)
        buttons = row(self.keep, STRETCH, button(tr("Cancel"), self.reject), self.accept_button)
        self.setLayout(
            column(grid, self.question, self.preview, self.summary, self.notices, buttons, margin=MARGIN)
        )
        self.resize(920, 600)
        self._read()

    def _choose(self, option: str, value: Any) -> None:
        self._given = replace(self._given, **{option: value})
        if option in ("sheet", "separator", "header_line"):  # the columns are other columns now
            line = value if option == "header_line" else None
            self._given = replace(self._given, columns=None, header_line=line)
        self._read()

    def _choose_role(self, position: int, role: str) -> None:
        columns = ["" if choice.key == role else str(choice.key) for choice in self.roles]
        columns[position] = role
        self._choose("columns", tuple(columns))
        self.roles[position].setFocus()

    def _read(self) -> None:
        layout, reading, questions = wait_for(partial(_attempt, self._source, self._given))
        self.gaugings = reading.rows if reading else ()
        self.accept_button.setEnabled(bool(self.gaugings))
        asked = {question.field[0] for question in questions if question.field}
        show_text(self.question, "\n".join(map(sentence, questions)))
        if layout:
            lines = sorted({line.line for line in (*layout.above, layout.header, *layout.rows[:30])} - {0})
            items = [(line, tr("On line {number}", number=line)) for line in lines]
            self.choices["header_line"].set_items([(0, tr("None")), *items])
        for name, choice in self.choices.items():
            choice.show_key(getattr(layout.options if layout else self._given, name))
            set_style_property(choice, "state", "needed" if name in asked else "")
        show_text(self.notices, " ".join(map(str, reading.notices)) if reading else "")
        show_text(self.summary, _summary(reading) if reading else "")
        self._show_preview(layout, reading, "columns" in asked)

    def _show_preview(self, layout: Layout | None, reading: Reading | None, columns_asked: bool) -> None:
        earlier, model = self.preview.model(), _Preview(self, layout, reading)
        self.preview.setModel(model)
        if earlier:
            earlier.deleteLater()
        self.preview.horizontalHeader().setStretchLastSection(False)
        self.preview.setColumnWidth(0, 330)
        self.preview.setRowHeight(0, self.fontMetrics().height() + 14)
        self.roles = []
        for position, role in enumerate((layout.options.columns or ())[:_MAX_COLUMNS] if layout else ()):
            items = [("", tr("Ignore")), *((key, str(name)) for key, name in ROLES.items())]
            choice = Choice(tr("Role of column {number}", number=position + 1), items)
            choice.show_key(role)
            choice.chosen.connect(partial(self._choose_role, position))
            set_style_property(choice, "state", "needed" if columns_asked else "")
            self.preview.setIndexWidget(model.index(0, position + 1), choice)
            texts = [
                choice.currentText(),
                model.headerData(position + 1, Qt.Orientation.Horizontal),
                *(line.cell(position) for line in model.lines[:20]),
            ]
            widest = max(map(self.fontMetrics().horizontalAdvance, texts))
            self.preview.setColumnWidth(position + 1, min(240, max(104, widest + 40)))
            self.roles.append(choice)


def _attempt(source: Source, given: ReadOptions) -> tuple[Layout | None, Reading | None, list[Problem]]:
    source = replace(source, name="")  # the window's title names it
    try:
        layout = work_out(source, given)
    except InputError as error:
        return None, None, list(error.problems)
    if not layout.header.cells and given.columns is None and layout.column("discharge") is not None:
        # Here, unlike on the command line, the user sees the guess before it is used.
        layout = work_out(source, replace(given, columns=layout.options.columns))
        layout.notices.insert(0, Message.tr("The columns have no titles: check the roles guessed for them."))
    if layout.column("discharge") is None and not layout.questions:
        layout.ask("columns", Message.tr("Choose the column that holds the discharge."))
    return layout, None if layout.questions else extract(layout), layout.questions


def _summary(reading: Reading) -> str:
    text = tr("Gaugings to import: {count}.", count=len(reading.rows))
    if not reading.skipped:
        return text + " " + tr("No line is skipped.")
    lines = ", ".join(str(skipped.line) for skipped in reading.skipped[:20]) + (
        "…" if len(reading.skipped) > 20 else ""
    )
    return text + " " + tr("Skipped: {count}, at line {lines}.", count=len(reading.skipped), lines=lines)
