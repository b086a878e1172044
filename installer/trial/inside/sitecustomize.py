"""Loaded into the Windows Python by the wine test, and never shipped."""

import os

from PySide6.QtGui import QFont, QGuiApplication

# Qt aborts on asking wine for the desktop's colours; and without them it falls back on a serif.
QGuiApplication.setDesktopSettingsAware(False)
QGuiApplication.setFont(QFont("DejaVu Sans", 9))

if os.environ.get("TRIAL_SCENE"):
    import scenes

    scenes.play_once_open()
