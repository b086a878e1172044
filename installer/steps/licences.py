"""Gathers the licences of all that is shipped into one text."""

import re
from importlib.metadata import PathDistribution
from pathlib import Path

from .common import PROGRAM, RUNTIME, SITE_PACKAGES, VERSION, BuildError

_QT_PACKAGES = ("pyside6_essentials", "shiboken6")
_LICENCE_NAME = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
# Qt's wheels hold no text of the licence that they are used under. Debian's copies stand in.
_COMMON, _GNU = Path("/usr/share/common-licenses"), ("LGPL-3", "GPL-3")
# Nor do they hold the notices of the code inside Qt: these are Debian's, for Qt and for what Qt bundles on Windows.
_DOCUMENTATION = Path("/usr/share/doc")
_INSIDE_QT = {
    "Qt Base": "libqt6core6",
    "Qt SVG": "libqt6svg6",
    "FreeType": "libfreetype6",
    "HarfBuzz": "libharfbuzz0b",
    "libpng": "libpng16-16",
    "libjpeg-turbo": "libjpeg62-turbo",
    "zlib": "zlib1g",
    "PCRE2": "libpcre2-16-0",
    "double-conversion": "libdouble-conversion3",
    "MD4C": "libmd4c0",
    "BLAKE2": "libb2-1",
}
USUAL_CONTACT = "the publisher from whom you got this copy, at the place where you got it"
_QT_NOTE = """\
Qt, PySide6 and Shiboken6 are copyright The Qt Company Ltd. and other contributors. They are used unmodified,
under the GNU Lesser General Public License version 3, which follows with the General Public License that it
extends. They are separate libraries, and you may replace them, and reverse engineer this program to debug your
changes to them: see the folders PySide6 and shiboken6 in {folder}.

WRITTEN OFFER OF SOURCE

For at least three years from the day you received this copy, and for as long as this version is supported,
anyone who has it may obtain the complete corresponding source of Qt, PySide6 and Shiboken6 {version}: as a
download, at no charge, or on a physical medium, for no more than the cost of sending it.
Ask {contact}.

That source is qtbase, qtsvg, qttranslations and pyside-setup, version {version}. The Qt Company publishes it too:
https://download.qt.io/official_releases/qt/ and https://download.qt.io/official_releases/QtForPython/

msvcp140*.dll and vcruntime140*.dll are Microsoft's redistributable C++ runtime, as Qt and Python ship it.
"""
_INSIDE_QT_NOTE = """\
Portions of this software are copyright The FreeType Project (www.freetype.org). All rights reserved.
This software is based in part on the work of the Independent JPEG Group.

The notices below are as Debian records them, for its own versions of Qt and of the libraries that Qt holds.
Those of the exact version are in its source, and at https://doc.qt.io/qt-6/licenses-used-in-qt.html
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


def _inside_qt() -> str:
    notices = {}
    for name, package in _INSIDE_QT.items():
        path = _DOCUMENTATION / package / "copyright"
        if not path.is_file():
            raise BuildError(f"The notice of {name} is missing. On Debian 12: apt-get install libqt6svg6")
        notices[name] = _read(path)
    # Debian's notices point at the commonest licences, and do not quote them.
    for cited in sorted(set(re.findall(r"common-licenses/([\w.-]*\w)", "".join(notices.values())))):
        if (path := _COMMON / cited).is_file() and cited not in _GNU:
            notices[f"The licence {cited}"] = _read(path)
    return "\n\n".join([_INSIDE_QT_NOTE, *(f"--- {name}\n\n{text}" for name, text in notices.items())])


def gather_licences(payload: Path, contact: str) -> str:
    """`contact` is whom to ask for Qt's source."""
    site = payload / SITE_PACKAGES
    texts = {"Python, and the libraries that come with it": _read(payload / RUNTIME / "LICENSE.txt")}
    for info in sorted(site.glob("*.dist-info"), key=lambda path: path.name.lower()):
        package = PathDistribution(info)
        if package.name.lower() in _QT_PACKAGES:
            note = _QT_NOTE.format(folder=SITE_PACKAGES, version=package.version, contact=contact)
            gnu = [_read(_COMMON / name) for name in _GNU]
            texts[f"Qt, PySide6 and Shiboken6 {package.version}"] = "\n\n".join([note, *gnu])
            texts["Third-party code inside Qt"] = _inside_qt()
        else:
            texts[f"{package.name} {package.version}"] = _of_package(info)
    texts["NSIS, which made the setup program and the launcher"] = _read(
        _DOCUMENTATION / "nsis" / "copyright"
    )
    contents = "".join(f"  {title}\n" for title in texts)
    sections = "".join(f"\n\n{'=' * 100}\n{title}\n{'=' * 100}\n\n{text}\n" for title, text in texts.items())
    return f"{PROGRAM} {VERSION} contains the following. Their licences come in this order.\n\n{contents}{sections}"
