"""The switches above the plot."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ....common.messages import tr
from ....common.numbers import trimmed
from ....common.units import unit
from ....drawing.style import SMALL
from ....project.project import Axes
from ...theme import set_style_property
from ...widgets.elements import row, toggle
from ...widgets.fields import NumberField


class AxesBar(QWidget):
    edited = Signal(object, object)  # the Axes, and the key that merges keystrokes

    def __init__(self) -> None:
        super().__init__()
        self._axes = Axes()
        self.switches = {
            name: toggle(text, help_text, partial(self._switch, name))
            for name, text, help_text in (
                ("swapped", tr("Swap axes"), tr("Put the stage on the vertical axis.")),
                ("log_discharge", tr("log Q"), tr("A logarithmic discharge axis, to see low flows.")),
                (
                    "log_stage",
                    tr("log(h − offset)"),
                    tr("With log Q, a control of this offset plots as a straight line."),
                ),
            )
        }
        self.offset = NumberField(
            tr("Offset"),
            tr(
                "It is taken from the stage before the logarithm. Blank follows the stage at which flow starts."
            ),
            7,
            "stage",
        )
        self.offset.edited.connect(
            lambda entry: self.edited.emit(replace(self._axes, offset=entry), self.offset.visit)
        )
        self.setLayout(row(*self.switches.values(), self.offset, spacing=SMALL))

    def show_axes(self, axes: Axes, offset: float) -> None:
        self._axes = axes
        for name, switch in self.switches.items():
            switch.setChecked(getattr(axes, name))
        self.offset.setEnabled(axes.log_stage)
        self.offset.show_entry(axes.offset)
        self.offset.setPlaceholderText(trimmed(unit("stage").shown(offset)))
        set_style_property(self.offset, "state", "wrong" if isinstance(axes.offset, str) else "")

    def _switch(self, name: str, on: bool) -> None:
        self.edited.emit(replace(self._axes, **{name: on}), None)
