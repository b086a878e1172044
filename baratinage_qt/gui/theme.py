"""Colours, icons and the style sheet, light and dark."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from ..common.folders import resource

# The spacing scale, in pixels.
SMALL, GAP, MARGIN, LARGE = 4, 8, 12, 24


@dataclass(frozen=True)
class Colours:
    """Plots use blues against orange and green, after Okabe and Ito's palette for colour-blind readers."""

    window: str
    base: str
    text: str
    muted: str
    faint: str
    border: str
    outline: str
    hover: str
    selection: str
    accent: str
    link: str
    good: str
    warning: str
    notice: str
    error: str
    wrong: str
    curve: str
    parametric: str
    total: str
    gauging: str
    activation: str
    stage: str
    ice: str

    def named(self, name: str) -> str:
        """One of these, "series0" to "series4" for several curves, or a colour that is already written out."""
        if name.startswith("series"):
            return (self.link, self.activation, "#cc79a7", self.warning, self.muted)[int(name[-1])]
        return name if name.startswith("#") else str(getattr(self, name))


LIGHT = Colours(
    window="#f4f6f8",
    base="#ffffff",
    text="#1b232c",
    muted="#59646f",
    faint="#949da7",
    border="#dde2e7",
    outline="#c0c8d0",
    hover="#e8edf2",
    selection="#d5e8f8",
    accent="#0b66a8",
    link="#0b66a8",
    good="#0a7d57",
    warning="#b87400",
    notice="#fff7e0",
    error="#b8321f",
    wrong="#fdebe8",
    curve="#08406b",
    parametric="#7db9e3",
    total="#d2e7f6",
    gauging="#d55e00",
    activation="#00805e",
    stage="#3f93cf",
    ice="#9467bd",
)
DARK = Colours(
    window="#1c2026",
    base="#252a32",
    text="#e5e9ee",
    muted="#a3adb9",
    faint="#717b88",
    border="#353c46",
    outline="#4b5461",
    hover="#323944",
    selection="#27476a",
    accent="#2379bd",
    link="#6db6f2",
    good="#4cc79a",
    warning="#e3ac45",
    notice="#3a3323",
    error="#ff8f7d",
    wrong="#442a28",
    curve="#e0f1ff",
    parametric="#3f83b8",
    total="#2d4760",
    gauging="#ffa042",
    activation="#3ecfa0",
    stage="#6db6f2",
    ice="#c5a3e8",
)

_current = LIGHT


def colours() -> Colours:
    return _current


def apply_theme(choice: str) -> None:
    """`choice` is "light", "dark" or "system"."""
    global _current
    application = QApplication.instance()
    if not isinstance(application, QApplication):
        raise RuntimeError("the application must exist before its theme is set")
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    wanted = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    if wanted is _current and application.styleSheet():
        return
    _current = wanted
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setPalette(_palette(_current))
    sheet = Template(resource("style.qss").read_text(encoding="utf-8"))
    application.setStyleSheet(sheet.substitute(asdict(_current), icons=resource("icons").as_posix()))
    for window in application.topLevelWidgets():
        targets: list[QAction | QAbstractButton] = [
            *window.findChildren(QAction),
            *window.findChildren(QAbstractButton),
        ]
        for target in targets:
            if name := target.property("icon_name"):
                target.setIcon(icon(name))


def _palette(shades: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(shades.base), QColor(shades.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.HighlightedText)
    for roles, colour in (
        (texts, shades.text),
        ((role.Base,), shades.base),
        ((role.Highlight,), shades.selection),
        ((role.Link, role.Accent), shades.link),
        ((role.PlaceholderText,), shades.faint),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(shades.faint))
    return palette


def drawing(folder: str, name: str, colour: str, changes: dict[str, str] | None = None) -> QSvgRenderer:
    source = resource(folder, f"{name}.svg").read_text(encoding="utf-8")
    for old, new in {**(changes or {}), "currentColor": colour}.items():
        source = source.replace(old, new)
    return QSvgRenderer(source.encode())


def icon(name: str, colour: str | None = None) -> QIcon:
    return _icon(name, colour or _current.muted, _current.outline)


def state_icon(state: str) -> QIcon:
    """For "good", "approved", "note", "warning", "input" or "computing". They differ in shape too."""
    return icon(
        state,
        {
            "good": _current.good,
            "approved": _current.good,
            "warning": _current.warning,
            "input": _current.warning,
        }.get(state),
    )


@cache
def _icon(name: str, colour: str, disabled: str) -> QIcon:
    made = QIcon()
    for mode, shade in (
        (QIcon.Mode.Normal, colour),
        (QIcon.Mode.Selected, colour),
        (QIcon.Mode.Disabled, disabled),
    ):
        renderer = drawing("icons", name, shade)
        for size in (18, 36, 128) if name == "program" else (18, 36):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            made.addPixmap(pixmap, mode)
    return made


def set_icon(target: QAction | QAbstractButton, name: str) -> None:
    """An icon that follows the theme."""
    target.setProperty("icon_name", name)
    target.setIcon(icon(name))


def set_style_property(widget: QWidget, name: str, value: str) -> None:
    """A property that the style sheet selects on."""
    if (widget.property(name) or "") != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
