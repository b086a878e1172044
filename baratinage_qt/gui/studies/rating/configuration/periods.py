"""The matrix of changes: which offsets and coefficients move at which shift, and by how much."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFormLayout, QGridLayout, QLayout, QWidget

from .....common.messages import Problem, tr
from .....drawing.style import GAP, SMALL
from .....studies.rating.inputs.configuration import Configuration
from .....studies.rating.inputs.periods import CHANGES, LINKS
from ....widgets.elements import STRETCH, column, label, row, scrolling_sideways, tick_box
from ....widgets.fields import UnitLabel
from ....widgets.form import Form


class PeriodsEditor(QWidget):
    """Made anew when the number of shifts or of controls changes."""

    def __init__(
        self, current: Callable[[], Configuration], update: Callable[[Configuration, str, Hashable], None]
    ) -> None:
        super().__init__()
        self._current, self.form = current, Form(current, update)
        self.ticks: dict[tuple[int, str, int], QCheckBox] = {}
        self.outline = outline_of(current())
        form = self.form

        def number(field: str, name: str, help_text: str, quantity: str = "") -> QWidget:
            return form.number(("periods", field), name, help_text, quantity, 5)

        def spreads(kind: str, quantity: str, shown: str) -> QLayout:
            overall = number(
                f"global_{kind}",
                tr("Global change"),
                tr("How far a shift may change the whole bed, at 95 %: typically 0.2 to 1 m, or 10 to 30 %."),
                quantity,
            )
            local = number(
                f"local_{kind}",
                tr("Local change"),
                tr(
                    "With the additive link: how much more a control below the main channel may move. "
                    "Typically 0.1 to 0.5 m, or 10 to 30 %."
                ),
                quantity,
            )
            return row(
                label("±", "muted"),
                overall,
                label(tr("and locally ±"), "muted"),
                local,
                UnitLabel(shown),
                STRETCH,
                spacing=SMALL,
            )

        self.reference = number(
            "reference",
            tr("Reference period"),
            tr("The one that the controls above describe. Blank is the last."),
        )
        channel = number(
            "channel",
            tr("Main channel"),
            tr("The control whose change is the global one. Blank is the highest that moves."),
        )
        self._factor = row(
            label("1 ±", "muted"),
            number(
                "factor",
                tr("Factor"),
                tr(
                    "With the multiplicative link: the channel's change over that of the control below. "
                    "Typically 1 ± 0.5."
                ),
            ),
            STRETCH,
        )
        self._settings = settings = QFormLayout()
        settings.setSpacing(GAP)
        settings.addRow(tr("Offsets change by"), spreads("offset", "stage", "stage"))
        settings.addRow(tr("Coefficients by"), spreads("coefficient", "", "%"))
        settings.addRow(
            tr("Reference period"), row(self.reference, label(tr("Main channel")), channel, STRETCH)
        )
        settings.addRow(tr("Factor"), self._factor)
        link, changes = (
            form.options(
                ("periods", "link"),
                tr("Link between controls"),
                tr(
                    "Whether the controls move together. Additive suits a gravel bed, whose riffle moves "
                    "more than its channel."
                ),
                LINKS,
            ),
            form.options(
                ("periods", "changes"),
                tr("Changes"),
                tr(
                    "Add the changes up where the bed wanders. Count them from the reference where it keeps "
                    "coming back."
                ),
                CHANGES,
            ),
        )
        self.setLayout(
            column(
                scrolling_sideways(self._matrix()),
                form.reasons(),
                settings,
                row(link, STRETCH),
                row(changes, STRETCH),
            )
        )

    def _matrix(self) -> QGridLayout:
        (shifts, controls, level), grid, centred = self.outline, QGridLayout(), Qt.AlignmentFlag.AlignCenter
        grid.setSpacing(SMALL)
        grid.setContentsMargins(0, 0, 0, 0)
        cells = [
            (field, control, f"{symbol}{control + 1}")
            for field, symbol in (("offsets", level), ("coefficients", "a"))
            for control in range(controls)
        ]
        for place, title in enumerate(
            ["", tr("Date"), *(name for *_, name in cells), tr("Change, if known")]
        ):
            grid.addWidget(label(title, "muted"), 0, place, centred)
        for index in range(shifts):
            path = ("periods", "shifts", index)
            grid.addWidget(label(f"{index + 1}→{index + 2}", "muted"), index + 1, 0)
            grid.addWidget(
                self.form.date((*path, "date"), tr("Date of shift {number}", number=index + 1), tr("date")),
                index + 1,
                1,
            )
            for place, (field, control, name) in enumerate(cells, 2):
                self.ticks[index, field, control] = tick = tick_box(
                    tr("{name} changes at shift {number}", name=name, number=index + 1),
                    tr(
                        "A level changes when the bed rises or sinks, and a coefficient when its width or "
                        "roughness does."
                    ),
                    with_text=False,
                )
                tick.clicked.connect(partial(self._toggle, index, field, control))
                grid.addWidget(tick, index + 1, place, centred)
            help_text = tr(
                "The global change of the offsets, where a survey tells it. Negative is a deeper bed. Blank is unknown."
            )
            value, spread = (
                self.form.number((*path, "change", part), tr("Change"), help_text, "stage", 4)
                for part in ("value", "half_width")
            )
            grid.addLayout(row(value, label("±", "muted"), spread, spacing=2), index + 1, len(cells) + 2)
            grid.addWidget(
                self.form.remover(("periods", "shifts"), index, tr("Remove this shift")),
                index + 1,
                len(cells) + 3,
            )
        grid.setColumnStretch(len(cells) + 4, 1)
        return grid

    def show_periods(self, configuration: Configuration, problems: Sequence[Problem]) -> None:
        self.form.show(configuration, problems)
        self._settings.setRowVisible(self._factor, configuration.periods.link == "multiplicative")
        for (index, field, control), tick in self.ticks.items():
            tick.setChecked(control in getattr(configuration.periods.shifts[index], field))

    def _toggle(self, index: int, field: str, control: int, _checked: bool = False) -> None:
        self.form.set(
            ("periods", "shifts", index),
            tr("edit matrix of changes"),
            self._current().periods.shifts[index].toggled(field, control),
        )


def outline_of(configuration: Configuration) -> tuple[int, int, str]:
    return len(configuration.periods.shifts), len(configuration.controls), configuration.level
