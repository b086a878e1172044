"""A prior given directly: a distribution and its parameters."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from ...common.messages import Message, tr
from ...common.numbers import Entry
from ...common.units import Quantity, unit
from ...drawing.style import GAP
from ...engine.distributions import Law
from ...hydraulics.priors import LAWS, PriorEntry
from .elements import label, tip
from .fields import Choice, FieldPath, NumberField

_HELP = {
    "normal": Message.tr("The standard deviation is half the ±: for 10 ± 2, type 10 and 1."),
    "lognormal": Message.tr("For about 20, within a factor of 2, type 3 and 0.35: ln 20, and half of ln 2."),
    "uniform": Message.tr("All values between the bounds are equally likely, as from 0 to 1."),
    "exponential": Message.tr("The lowest value, such as 0, and the mean excess over it."),
    "triangle": Message.tr("The likeliest value between two bounds, like 1.5 between 1.4 and 1.7."),
}
_OTHER_HELP = Message.tr("It is taken as exactly known, like 1.5 for a weir's exponent.")


class PriorEditor(QWidget):
    edited = Signal(object, object)  # the PriorEntry, and the key that merges keystrokes

    def __init__(self, symbol: str, title: str) -> None:
        super().__init__()
        self._entry, self._symbol = PriorEntry(), symbol
        self.law = Choice(
            tr("Distribution of {name}", name=symbol),
            tr(
                "Gaussian suits a measured value, log-normal one known to a factor, and uniform one known "
                "only to lie between bounds."
            ),
            ((law, str(LAWS[law][0])) for law in LAWS),
        )
        self.law.fit_to_items()
        self.law.chosen.connect(self._choose_law)
        self.numbers = [NumberField(symbol, "", width=10) for _ in range(3)]
        self._captions = [label(role="muted") for _ in self.numbers]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(GAP)
        grid.setVerticalSpacing(2)
        self.title = label(title)
        grid.addWidget(self.title, 0, 0)
        grid.addWidget(self.law, 1, 0)
        grid.setColumnMinimumWidth(0, 20 * self.fontMetrics().averageCharWidth())
        for index, (caption, field) in enumerate(zip(self._captions, self.numbers, strict=True)):
            grid.addWidget(caption, 0, index + 1)
            grid.addWidget(field, 1, index + 1)
            field.edited.connect(partial(self._type_number, index))
        self.mark = label(tr("suggested"), "mark")
        self.mark.setToolTip(
            tip(tr("Taken from the gaugings or from a survey, not typed. Editing it removes this mark."))
        )
        self.mark.hide()
        grid.addWidget(self.mark, 1, 4, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        grid.setColumnStretch(4, 1)

    def fields(self, *path: str | int) -> dict[FieldPath, QWidget]:
        return {
            (*path, "law"): self.law,
            **{(*path, index): field for index, field in enumerate(self.numbers)},
        }

    def show_entry(self, entry: PriorEntry, quantity: Quantity = "") -> None:
        self._entry = entry
        self.law.show_key(entry.law)
        names = LAWS[entry.law][1]
        for index, (caption, field) in enumerate(zip(self._captions, self.numbers, strict=True)):
            caption.setVisible(index < len(names))
            field.setVisible(index < len(names))
            if index < len(names):
                caption.setText(str(names[index]))
                field.describe(f"{self._symbol}, {names[index]}", str(_HELP.get(entry.law, _OTHER_HELP)))
                field.show_entry(entry.parameters[index], entry.unit_of(index, unit(quantity)))

    def _choose_law(self, law: Law) -> None:
        if law != self._entry.law:
            self.edited.emit(self._entry.as_law(law), None)

    def _type_number(self, index: int, number: Entry) -> None:
        numbers = (*self._entry.parameters[:index], number, *self._entry.parameters[index + 1 :])
        self.edited.emit(PriorEntry(self._entry.law, numbers), self.numbers[index].visit)
