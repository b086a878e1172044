"""One control: its type, its sketch, what was measured, and the priors that follow."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import cast

from msgspec.structs import replace
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QMenu, QWidget

from .....common.messages import InputError, Problem, tr
from .....common.numbers import Entry, significant
from .....common.units import coefficient_unit, titled
from .....drawing.style import MARGIN, SMALL
from .....hydraulics.control import Control
from .....hydraulics.control_types import CONTROL_TYPES, QUANTITIES, TypeName
from .....hydraulics.matrix import MAX_CONTROLS, ControlMatrix
from .....hydraulics.priors import PriorEntry
from .....hydraulics.roughness import as_estimate
from ....theme import colours, drawing
from ....widgets.elements import (
    STRETCH,
    action,
    clear,
    column,
    holding,
    label,
    row,
    show_text,
    tip,
    tool_button,
)
from ....widgets.fields import (
    SPREAD_HELP,
    Choice,
    FieldPath,
    NumberField,
    TextField,
    UnitLabel,
    mark_problems,
)
from ....widgets.prior_editor import PriorEditor
from .roughness_dialog import RoughnessDialog

_DIRECT = "direct"
_TAKEOVER = (
    '<g transform="translate(0 {y})"><path d="M13 0H84" stroke-dasharray="3 2"/>'
    '<text x="4" y="4" font-size="12" font-style="italic" fill="currentColor" stroke="none">k</text></g>'
)


class Sketch(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.type_name, self.level, self.replaces = "", "k", False
        self.setMinimumSize(96, 80)

    def paintEvent(self, event: QPaintEvent) -> None:
        changes = {">k<": f">{'b' if self.replaces else self.level}<"}
        if self.replaces and self.level == "k":
            # Such a control takes over somewhere above its own bed.
            changes["</svg>"] = _TAKEOVER.format(y=40 if self.type_name == "orifice" else 60) + "</svg>"
        renderer = drawing("sketches", self.type_name.replace(" ", "-"), colours().text, changes)
        size = renderer.defaultSize().scaled(
            min(self.width(), 170), self.height(), Qt.AspectRatioMode.KeepAspectRatio
        )
        with QPainter(self) as painter:
            renderer.render(painter, QRectF(self.width() - size.width(), 0, size.width(), size.height()))


class ControlCard(QFrame):
    edited = Signal(object, str, object)  # the Control, the undo label, and the key that merges keystrokes
    inserted = Signal(int)  # 0 before this control, 1 after it
    moved = Signal(int)  # −1 or 1
    removed = Signal()

    def __init__(self, index: int) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.fields: dict[FieldPath, QWidget] = {}
        self._numbers: dict[tuple[str, str], NumberField] = {}  # the fields of the physical form
        self._index, self._control = index, Control()
        self._form: tuple[str, ...] = ()
        self._editors: dict[str, PriorEditor] = {}
        badge = label(str(index + 1), "badge")
        badge.setFixedSize(20, 20)
        badge.setAlignment(Qt.AlignmentFlag.AlignCenter)
        types = [(name, str(kind.label)) for name, kind in CONTROL_TYPES.items()]
        self.type = Choice(
            tr("Control type"),
            tr(
                "A weir is any section over which the water falls or speeds up, a riffle too. A channel is a "
                "reach whose friction sets the stage."
            ),
            [*types, (_DIRECT, tr("Priors given directly"))],
        )
        self.type.fit_to_items()
        self.type.chosen.connect(self._choose_type)
        self._description = TextField(
            tr("Name of the control"), tr("Optional, such as “Riffle” or “Left floodway”."), "quiet"
        )
        self._description.setPlaceholderText(tr("Name it"))
        self._description.textEdited.connect(self._describe)
        self.menu = QMenu(self)
        self._additions = [
            action(self.menu, tr("Insert a control before"), partial(self.inserted.emit, 0)),
            action(self.menu, tr("Insert a control after"), partial(self.inserted.emit, 1)),
        ]
        self._earlier = action(self.menu, tr("Move earlier (lower stages)"), partial(self.moved.emit, -1))
        self._later = action(self.menu, tr("Move later (higher stages)"), partial(self.moved.emit, 1))
        self._remove = action(self.menu, tr("Remove"), self.removed.emit, icon="remove")
        self._more = tool_button("more", tr("Insert, move or remove"), self.menu)
        self._body, self._sketch = column(), Sketch()
        self._reasons, self.summary = label(role="problem", wrap=True), label(role="muted", wrap=True)
        self.mark = label(role="mark")
        self.pick = tool_button("note", tr("Choose a roughness…"), self._pick_roughness, with_text=True)
        footer = row(self.summary, self.pick)
        footer.setStretch(0, 1)
        middle = row(self._body, self._sketch)
        middle.setStretch(1, 1)
        header = row(badge, self.type, self._description, self._more)
        self.setLayout(column(header, middle, row(self.mark, STRETCH), self._reasons, footer, margin=MARGIN))

    def show_control(self, control: Control, matrix: ControlMatrix, problems: Sequence[Problem]) -> None:
        """The problems' fields are relative to this one."""
        self._control, count = control, len(matrix)
        self._sketch.replaces = bool(matrix.replaced_by(self._index))
        self.type.show_key(_DIRECT if control.direct else control.type)
        self._description.show_text(control.description)
        self._earlier.setEnabled(self._index > 0)
        self._later.setEnabled(self._index < count - 1)
        self._remove.setEnabled(count > 1)
        for addition in self._additions:
            addition.setEnabled(count < MAX_CONTROLS)
        self._sketch.type_name, self._sketch.level = control.type, control.level
        self._sketch.setVisible(not control.direct)
        self._sketch.update()
        self._build_form(control.symbols if control.direct else control.quantities)
        for symbol, editor in self._editors.items():
            title = {"a": tr("Coefficient a"), "c": tr("Exponent c")}.get(symbol) or self._title(symbol)
            editor.title.setText(titled(title, control.quantity_of(symbol)))
            editor.show_entry(control.direct_prior(symbol), control.quantity_of(symbol))
            editor.mark.setVisible(control.is_suggested(symbol))
        marked = "" if control.direct else ", ".join(control.suggested_symbols)
        show_text(self.mark, marked and tr("Still as suggested: {priors}", priors=marked))
        for (key, part), field in self._numbers.items():
            field.show_entry(getattr(control.estimate(key), part))
        mark_problems(self.fields, problems, self._reasons)
        self.pick.setVisible(CONTROL_TYPES[control.type].is_channel and not control.direct)
        self.summary.setText(_summary(control))

    def _build_form(self, form: tuple[str, ...]) -> None:
        if form == self._form:
            return
        had_roughness_focus = isinstance(self.focusWidget(), Choice) and self.focusWidget() is not self.type
        self._form, self.fields, self._editors, self._numbers = form, {}, {}, {}
        clear(self._body)
        self._form_widget = self._direct_form() if self._control.direct else self._physical_form(form)
        self._body.addWidget(self._form_widget)
        roughness = self._form_widget.findChild(Choice)
        if had_roughness_focus and roughness:
            roughness.setFocus()

    def _direct_form(self) -> QWidget:
        for symbol in self._control.symbols:
            self._editors[symbol] = editor = PriorEditor(symbol, "")
            editor.edited.connect(partial(self._edit_prior, symbol))
            self.fields.update(editor.fields(symbol))
        return holding(column(*self._editors.values(), spacing=SMALL))

    def _physical_form(self, keys: tuple[str, ...]) -> QWidget:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(SMALL)
        metrics = self.fontMetrics()
        # The same widths on every card, so that their fields line up.
        grid.setColumnMinimumWidth(
            0, max(metrics.horizontalAdvance(self._title(key)) for key in QUANTITIES) + SMALL
        )
        grid.setColumnMinimumWidth(4, metrics.horizontalAdvance("m¹ᐟ³/s"))
        for line, key in enumerate(keys):
            quantity = QUANTITIES[key]
            for position, part, name, help_text in (
                (1, "value", str(quantity.label), str(quantity.help)),
                (3, "half_width", tr("{name}, uncertainty", name=quantity.label), str(SPREAD_HELP)),
            ):
                field = NumberField(name, help_text, 7, quantity.unit)
                self.fields[key, part] = self._numbers[key, part] = field
                field.edited.connect(partial(self._type_number, key, part, field))
                grid.addWidget(field, line, position)
            grid.addWidget(label("±", "muted"), line, 2)
            grid.addWidget(UnitLabel(quantity.unit), line, 4)
        for line, key in enumerate(keys):  # last, so that Tab goes from number to number
            grid.addWidget(self._caption(key), line, 0)
        grid.setRowStretch(len(keys), 1)
        return holding(grid)

    def _title(self, key: str) -> str:
        return f"{QUANTITIES[key].label} {QUANTITIES[key].symbol}"

    def _caption(self, key: str) -> QWidget:
        if key not in ("strickler", "manning"):
            caption = label(self._title(key))
            caption.setToolTip(tip(str(QUANTITIES[key].help)))
            return caption
        roughness = Choice(
            tr("Roughness coefficient"),
            tr("Strickler's coefficient is 1 over Manning's. Switching converts nothing."),
            [(each, self._title(each)) for each in ("strickler", "manning")],
        )
        roughness.show_key(key)
        roughness.chosen.connect(self._choose_roughness)
        return roughness

    def _choose_type(self, name: TypeName | str) -> None:
        control = (
            self._control.made_direct() if name == _DIRECT else self._control.with_type(cast(TypeName, name))
        )
        self.edited.emit(control, tr("change control type"), None)

    def _choose_roughness(self, key: str) -> None:
        self.edited.emit(
            replace(self._control, manning=key == "manning"), tr("change roughness coefficient"), None
        )

    def _pick_roughness(self) -> None:
        dialog, manning = RoughnessDialog(self.window()), self._control.manning
        if dialog.exec():
            estimate = as_estimate(dialog.manning_range, manning=manning)
            self.edited.emit(
                self._control.with_estimate("manning" if manning else "strickler", estimate),
                tr("choose roughness"),
                None,
            )
        dialog.deleteLater()

    def _describe(self, text: str) -> None:
        self.edited.emit(
            replace(self._control, description=text), tr("name control"), self._description.visit
        )

    def _type_number(self, key: str, part: str, field: NumberField, entry: Entry) -> None:
        estimate = self._control.estimate(key).with_entry(part, entry)
        self.edited.emit(self._control.with_estimate(key, estimate), tr("edit prior"), field.visit)

    def _edit_prior(self, symbol: str, entry: PriorEntry, merge: Hashable) -> None:
        self.edited.emit(self._control.with_direct_prior(symbol, entry), tr("edit prior"), merge)


def _summary(control: Control) -> str:
    if control.direct:
        return tr("Q = a·(h − b)^c. Spreads here are standard deviations, not ±.")
    formula = CONTROL_TYPES[control.type].formula
    formula = formula.replace("Ks", "(1/n)") if control.manning else formula
    try:
        mean, sd, *_ = (*control.prior("a").parameters, 0.0)
    except InputError:
        return f"a = {formula}"
    return f"a = {formula} = {significant(mean)} ± {significant(2 * sd, 2)} {coefficient_unit()}".strip()
