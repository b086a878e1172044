"""The table of gaugings, with the ways to fill it."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from ....common.messages import Problem, tr
from ....common.numbers import Entry, significant
from ....formats.reading.source import Source, load
from ....project.components import GaugingSet
from ....records.gaugings import DEFAULT_UNCERTAINTY_PCT, Gauging, to_points, zero_flow_half_width
from ...dialogs import ask_file_to_open, reporting
from ...document import Document
from ...jobs import wait_for
from ...theme import MARGIN, SMALL
from ...widgets.building import STRETCH, button, column, holding, label, row, show_text, tool_button
from ...widgets.fields import FieldPath, NumberField, mark_problems
from ..page import Page
from .import_dialog import ImportDialog
from .table import GaugingTable


class GaugingsPage(Page[GaugingSet]):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table = GaugingTable()
        self.table.rows.edited.connect(lambda gaugings, what: self.change(what, gaugings=gaugings))
        self.table.table_pasted.connect(self.import_clipboard)
        self.import_button = button(tr("Import…"), self.import_file, "import")
        self.paste_button = button(tr("Paste a table…"), self.import_clipboard, "paste")
        self._delete = tool_button("remove", tr("Delete the selected gaugings"), self.table.delete_rows)
        self._delete.setEnabled(False)
        self.table.rows_selected.connect(lambda rows: self._delete.setEnabled(bool(rows)))
        self._count = label(role="muted")
        self._empty = label(role="muted", wrap=True)
        self._faults, self._reasons = label(role="problem", wrap=True), label(role="problem", wrap=True)
        self.default = NumberField(
            tr("Default uncertainty"), tr("A 95 % half-width, in percent of the discharge."), 4
        )
        self.default.edited.connect(partial(self._set, "default_uncertainty_pct", self.default))
        help_text = tr(
            "A percentage of no flow is nothing. By default this is a tenth of the smallest flow gauged."
        )
        self.zero_flow = NumberField(tr("Uncertainty of zero flow"), help_text)
        self.zero_flow.edited.connect(partial(self._set, "zero_flow_half_width", self.zero_flow))
        self._zero_row = holding(
            row(label(tr("A gauging of zero flow is ±")), self.zero_flow, label("m³/s"), STRETCH)
        )
        add = tool_button("add", tr("Type a new gauging"), self.table.start_new_row)
        self.setLayout(
            column(
                self.heading(),
                row(
                    self.import_button,
                    self.paste_button,
                    add,
                    self._delete,
                    STRETCH,
                    self._count,
                    spacing=SMALL,
                ),
                self._empty,
                self.table,
                self._faults,
                row(label(tr("A blank uncertainty is ±")), self.default, label("%"), STRETCH),
                self._zero_row,
                self._reasons,
                margin=MARGIN,
            )
        )

    def show_component(self, component: GaugingSet) -> None:
        if component.id != self.component_id:
            self.table.clearSelection()
        super().show_component(component)

    def display(self, component: GaugingSet, problems: Sequence[Problem]) -> None:
        gaugings = component.gaugings
        points, faults = (
            to_points(gaugings, DEFAULT_UNCERTAINTY_PCT, None) if problems else component.points()
        )
        self.table.rows.show_gaugings(gaugings, points, faults)
        used = [point for point in points if point.active]
        self._count.setText(
            tr("{used} of {total} used", used=len(used), total=len(gaugings)) if gaugings else ""
        )
        advice = tr(
            "No gaugings yet. Import a file or drop it here, paste from a spreadsheet, or type in the table."
        )
        show_text(self._empty, "" if gaugings else advice)
        show_text(self._faults, "\n".join(tr("Left out: {problem}", problem=fault) for fault in faults[:3]))
        self.default.show_entry(component.default_uncertainty_pct)
        self.zero_flow.show_entry(component.zero_flow_half_width)
        self.zero_flow.setPlaceholderText(
            significant(zero_flow_half_width([point.discharge for point in used]), 2)
        )
        has_zero = any(point.discharge == 0 for point in points)
        self._zero_row.setVisible(has_zero or component.zero_flow_half_width is not None)
        fields: dict[FieldPath, QWidget] = {
            ("default_uncertainty_pct",): self.default,
            ("zero_flow_half_width",): self.zero_flow,
        }
        mark_problems(fields, problems, self._reasons)

    def import_file(self, path: Path | None = None) -> None:
        patterns = tr("Tables (*.csv *.txt *.tsv *.dat *.rdb *.xlsx *.xlsm)")
        if path := path or ask_file_to_open(self, tr("Import gaugings"), patterns):
            with reporting(self, tr("The gaugings could not be imported.")):
                self._import(wait_for(partial(load, path)))

    def import_clipboard(self) -> None:
        text = QApplication.clipboard().text().replace("\r\n", "\n").replace("\r", "\n")
        self._import(Source(tr("the clipboard"), text))

    def _import(self, source: Source) -> None:
        dialog = ImportDialog(self, source, len(self.component.gaugings))
        if dialog.exec():
            kept: tuple[Gauging, ...] = self.component.gaugings if dialog.keep.isChecked() else ()
            self.change(tr("import gaugings"), gaugings=(*kept, *dialog.gaugings))
        dialog.deleteLater()

    def _set(self, name: str, field: NumberField, entry: Entry) -> None:
        self.change(tr("edit uncertainty"), field.visit, **{name: entry})
