"""The user's preferences, kept in their own folder."""

import json
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

from ..common.folders import user_folder

_MAX_RECENT = 6


class Settings:
    def __init__(self) -> None:
        self._store = QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)

    def text(self, key: str, default: str = "") -> str:
        return str(self._store.value(key, default))

    def set_text(self, key: str, value: str) -> None:
        self._store.setValue(key, value)

    def state(self, key: str) -> QByteArray:
        return QByteArray.fromBase64(self.text(key).encode())

    def set_state(self, key: str, state: QByteArray) -> None:
        self.set_text(key, bytes(state.toBase64().data()).decode())

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return Path(self.text("folder") or Path.home())

    @property
    def recent(self) -> list[Path]:
        try:
            return [Path(name) for name in json.loads(self.text("recent", "[]"))]
        except (ValueError, TypeError):
            return []

    def add_recent(self, path: Path) -> None:
        paths = [path, *(other for other in self.recent if other != path)]
        self.set_text("recent", json.dumps([str(each) for each in paths[:_MAX_RECENT]]))
