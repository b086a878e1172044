"""A curve's allowance for extrapolation: a tick, and once it is ticked its size."""

from contextlib import suppress

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ....common.messages import InputError, tr
from ....common.numbers import Entry
from ....drawing.style import SMALL
from ....studies.rating.allowance import effect_of
from ....studies.rating.component import USUAL_ALLOWANCE
from ....studies.rating.request import allowance_of
from ...widgets.elements import column, holding, label, row, tick_box
from ...widgets.fields import NumberField


class AllowanceBox(QWidget):
    edited = Signal(object, object)  # an Entry, and the key that merges keystrokes

    def __init__(self) -> None:
        super().__init__()
        self.tick = tick_box(
            tr("Widen the bands above the gaugings"),
            tr(
                "The allowance for extrapolation: where nobody has gauged, the river may not keep to the same law. "
                "It reaches tables, discharge series and floods. The MaxPost curve does not move."
            ),
        )
        self.tick.clicked.connect(lambda is_on: self.edited.emit(USUAL_ALLOWANCE if is_on else None, None))
        self.spread = NumberField(
            tr("Allowance for extrapolation"),
            tr(
                "How much steeper or flatter the curve may be above the gaugings, on log axes. The usual 0.4 means "
                "by up to 40 %. Take less if you know the section well up to the largest flood."
            ),
            5,
        )
        self.spread.edited.connect(lambda entry: self.edited.emit(entry, self.spread.visit))
        self.effect = label(role="muted", wrap=True)
        line = row(label("±"), self.spread, self.effect, spacing=SMALL)
        line.setStretch(2, 1)
        self._details = holding(line)
        self.setLayout(column(self.tick, self._details, spacing=SMALL))

    def show_entry(self, entry: Entry) -> None:
        self.tick.setChecked(entry is not None)
        # It must not vanish from under someone who clears it to type another number.
        self._details.setVisible(entry is not None or self.spread.hasFocus())
        self.spread.show_entry(entry)
        effect = ""
        with suppress(InputError):
            if allowance := allowance_of(entry):
                effect = str(effect_of(allowance))
        self.effect.setText(effect)
