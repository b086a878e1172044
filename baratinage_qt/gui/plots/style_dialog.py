"""A plot's title, labels, colours and layers."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QPixmap
from PySide6.QtWidgets import QCheckBox, QColorDialog, QDialog, QFormLayout, QGridLayout, QToolButton, QWidget

from ...common.messages import tr
from ...drawing.style import GAP, MARGIN, SMALL
from ...output.figure import Figure, PlotStyle
from ..theme import colours
from ..widgets.elements import STRETCH, button, column, explain, label, row, tick_box
from ..widgets.fields import TextField


class StyleDialog(QDialog):
    edited = Signal(object)  # the PlotStyle

    def __init__(self, parent: QWidget, figure: Figure, style: PlotStyle) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Edit the plot"))
        self._style = self._first = style
        self._layers = {layer.key: layer for layer in figure.layers if layer.key} | {
            layer.key: layer for layer in reversed(figure.layers) if layer.in_legend
        }
        self.texts: dict[str, TextField] = {}
        form = QFormLayout()
        form.setSpacing(GAP)
        for name, title, usual in (
            ("title", tr("Title"), ""),
            ("x_title", tr("Horizontal axis"), figure.x.title),
            ("y_title", tr("Vertical axis"), figure.y.title),
        ):
            if usual or name == "title":
                self.texts[name] = field = TextField(title, tr("Blank keeps the plot's own."))
                field.setPlaceholderText(usual)
                field.textEdited.connect(partial(self._retitle, usual))
                form.addRow(title, field)
        self.ticks: dict[str, QCheckBox] = {}
        self.labels: dict[str, TextField] = {}
        self.swatches: dict[str, QToolButton] = {}
        grid = QGridLayout()
        grid.setSpacing(SMALL)
        for line, (key, layer) in enumerate(self._layers.items()):
            self.ticks[key], self.swatches[key], self.labels[key] = widgets = (
                tick_box(tr("Show {layer}", layer=layer.label), tr("Untick it to hide it."), with_text=False),
                QToolButton(),
                TextField(layer.label, tr("Its name in the legend. Blank keeps the plot's own.")),
            )
            self.ticks[key].clicked.connect(self._tick)
            explain(
                self.swatches[key], tr("Colour of {layer}", layer=layer.label), tr("Click to choose another.")
            )
            self.swatches[key].clicked.connect(partial(self._pick_colour, key))
            self.labels[key].setPlaceholderText(layer.label)
            self.labels[key].setReadOnly(not layer.in_legend)
            self.labels[key].textEdited.connect(partial(self._relabel, key))
            for position, widget in enumerate(widgets):
                grid.addWidget(widget, line, position)
        self.done_button = button(tr("OK"), self.accept, role="primary")
        self.done_button.setDefault(True)
        buttons = row(
            button(tr("Reset"), partial(self._change, PlotStyle())),
            STRETCH,
            button(tr("Cancel"), self.reject),
            self.done_button,
        )
        note = label(
            tr("An axis title that you type holds for that quantity in that unit."), "muted", wrap=True
        )
        self.setLayout(column(form, note, label(tr("Layers"), "heading"), grid, buttons, margin=MARGIN))
        self.setMinimumWidth(420)
        self._show()

    def reject(self) -> None:
        self._change(self._first)
        super().reject()

    def _show(self) -> None:
        for name, field in self.texts.items():
            field.show_text(
                self._style.title
                if name == "title"
                else self._style.axis_titles.get(field.placeholderText(), "")
            )
        for key in self._layers:
            swatch = QPixmap(16, 16)
            swatch.fill(self._colour(key))
            self.swatches[key].setIcon(swatch)
            self.ticks[key].setChecked(key not in self._style.hidden)
            self.labels[key].show_text(self._style.labels.get(key, ""))

    def _colour(self, key: str) -> QColor:
        return QColor(colours().named(self._style.colours.get(key, self._layers[key].colour)))

    def _change(self, style: PlotStyle) -> None:
        self._style = style
        self._show()
        self.edited.emit(style)

    def _tick(self) -> None:
        absent = [key for key in self._style.hidden if key not in self.ticks]
        self._change(
            replace(
                self._style,
                hidden=(*absent, *(key for key, tick in self.ticks.items() if not tick.isChecked())),
            )
        )

    def _retitle(self, usual: str, text: str) -> None:
        titles = {name: each for name, each in {**self._style.axis_titles, usual: text}.items() if each}
        self._change(replace(self._style, axis_titles=titles) if usual else replace(self._style, title=text))

    def _relabel(self, key: str, text: str) -> None:
        labels = {name: each for name, each in {**self._style.labels, key: text}.items() if each}
        self._change(replace(self._style, labels=labels))

    def _pick_colour(self, key: str, _checked: bool = False) -> None:
        colour = QColorDialog.getColor(self._colour(key), self, self._layers[key].label)
        if colour.isValid():
            self._change(replace(self._style, colours={**self._style.colours, key: colour.name()}))
