"""Picking a roughness from a description of the channel."""

from PySide6.QtWidgets import QDialog, QFormLayout, QListWidget, QTabWidget, QWidget

from .....common.messages import tr
from .....common.units import Unit
from .....drawing.style import GAP, MARGIN
from .....hydraulics.roughness import CHOW, COWAN, Range, as_estimate, cowan_range
from ....widgets.elements import STRETCH, button, column, holding, label, row
from ....widgets.fields import Choice


class RoughnessDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose a roughness"))
        self.types = QListWidget()
        self.types.setAccessibleName(tr("Type of channel"))
        self.types.addItems([str(name) for name, _ in CHOW])
        self.types.setCurrentRow(0)
        form = QFormLayout()
        form.setSpacing(GAP)
        self.factors = [
            Choice(
                str(name),
                tr("Pick the class that is most like the reach."),
                enumerate(str(title) for title, _ in classes),
            )
            for name, classes in COWAN
        ]
        for factor in self.factors:
            form.addRow(factor.accessibleName(), factor)
            factor.chosen.connect(self._show_result)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.types, tr("By type of channel (Chow)"))
        self.tabs.addTab(holding(column(form, STRETCH, margin=MARGIN)), tr("By its features (Cowan)"))
        self.summary = label(role="heading")
        self.accept_button = button(tr("Use it"), self.accept, role="primary")
        self.accept_button.setDefault(True)
        buttons = row(self.summary, STRETCH, button(tr("Cancel"), self.reject), self.accept_button)
        self.setLayout(column(self.tabs, buttons, margin=MARGIN))
        self.tabs.currentChanged.connect(self._show_result)
        self.types.currentRowChanged.connect(self._show_result)
        self.types.itemActivated.connect(self.accept)
        self.resize(560, 440)
        self._show_result()

    @property
    def manning_range(self) -> Range:
        if self.tabs.currentIndex() == 0:
            return CHOW[self.types.currentRow()][1]
        return cowan_range([factor.currentIndex() for factor in self.factors])

    def _show_result(self) -> None:
        ks, n = (as_estimate(self.manning_range, manning=manning) for manning in (False, True))
        self.summary.setText(f"Ks = {ks.describe(Unit())}     n = {n.describe(Unit())}")
