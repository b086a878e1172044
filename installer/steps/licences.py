"""Gathers the licences of all that is shipped into one text."""

import re
from importlib.metadata import PathDistribution
from pathlib import Path

from .common import PROGRAM, RUNTIME, SITE_PACKAGES, VERSION, BuildError

# Qt's wheels hold no text of the licence that they are used under. Debian's copies stand in.
_GNU = [Path("/usr/share/common-licenses", name) for name in ("LGPL-3", "GPL-3")]
_NSIS = Path("/usr/share/doc/nsis/copyright")
_QT_PACKAGES = ("pyside6_essentials", "shiboken6")
_LICENCE_NAME = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_NOTE = """\
Qt, PySide6 and Shiboken6 are copyright The Qt Company Ltd. and other contributors. They are used unmodified,
under the GNU Lesser General Public License version 3, which follows with the General Public License that it
extends. They are separate libraries, and you may replace them: see the folders PySide6 and shiboken6 in
{folder}.

Their source, version {version}: https://download.qt.io/official_releases/qt/
and https://download.qt.io/official_releases/QtForPython/
The notices of the third-party code inside Qt: https://doc.qt.io/qt-6/licenses-used-in-qt.html

msvcp140*.dll and vcruntime140*.dll are Microsoft's redistributable C++ runtime, as Qt and Python ship it.
"""


def _read(path: Path) -> str:
    if not path.is_file():
        raise BuildError(f"The licence text {path} is missing.")
    return path.read_text(encoding="utf-8", errors="replace").strip()


def _of_package(info: Path) -> str:
    """Its declared licences, and those of the code bundled in its own folders."""
    site = info.parent
    recorded = [site / file for file in PathDistribution(info).files or ()]
    paths = [
        path
        for path in sorted(recorded)
        if path.is_file()
        and (info / "licenses" in path.parents or _LICENCE_NAME.search(path.name))
        and path.suffix not in (".py", ".pyd")
    ]
    if not paths:
        raise BuildError(f"{info.name} holds no licence text. Add it to {Path(__file__).name}.")
    return "\n\n".join(f"--- {path.relative_to(site).as_posix()}\n\n{_read(path)}" for path in paths)


def gather_licences(payload: Path) -> str:
    site = payload / SITE_PACKAGES
    texts = {"Python, and the libraries that come with it": _read(payload / RUNTIME / "LICENSE.txt")}
    for info in sorted(site.glob("*.dist-info"), key=lambda path: path.name.lower()):
        package = PathDistribution(info)
        if package.name.lower() in _QT_PACKAGES:
            note = _QT_NOTE.format(folder=SITE_PACKAGES, version=package.version)
            texts[f"Qt, PySide6 and Shiboken6 {package.version}"] = "\n\n".join([note, *map(_read, _GNU)])
        else:
            texts[f"{package.name} {package.version}"] = _of_package(info)
    texts["NSIS, which made the setup program and the launcher"] = _read(_NSIS)
    contents = "".join(f"  {title}\n" for title in texts)
    sections = "".join(f"\n\n{'=' * 100}\n{title}\n{'=' * 100}\n\n{text}\n" for title, text in texts.items())
    return f"{PROGRAM} {VERSION} contains the following. Their licences come in this order.\n\n{contents}{sections}"
