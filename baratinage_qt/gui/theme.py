"""The window's theme: its palette, icons and style sheet."""

from dataclasses import asdict
from functools import cache
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from ..common.folders import resource
from ..drawing.style import DARK, LIGHT, Colours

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
