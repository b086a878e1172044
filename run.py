"""Set the program up in .venv beside this file, if that is not done yet, and use it.

python run.py          open the window
python run.py test     run the tests
python run.py setup    only set up, with the test and lint tools
"""

import ctypes.util
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# The libraries that Qt needs on Linux, and their Debian and Ubuntu packages.
QT_LIBRARIES = {
    "EGL": "libegl1",
    "GL": "libgl1",
    "glib-2.0": "libglib2.0-0",
    "dbus-1": "libdbus-1-3",
    "fontconfig": "libfontconfig1 fonts-dejavu-core",
    "xkbcommon": "libxkbcommon0",
    "xkbcommon-x11": "libxkbcommon-x11-0",
    "X11-xcb": "libx11-xcb1",
    "xcb-cursor": "libxcb-cursor0",
    "xcb-icccm": "libxcb-icccm4",
    "xcb-image": "libxcb-image0",
    "xcb-keysyms": "libxcb-keysyms1",
    "xcb-randr": "libxcb-randr0",
    "xcb-render-util": "libxcb-render-util0",
    "xcb-shape": "libxcb-shape0",
    "xcb-util": "libxcb-util1",
    "xcb-xkb": "libxcb-xkb1",
}


def install_qt_libraries():
    missing = " ".join(
        package for name, package in QT_LIBRARIES.items() if not ctypes.util.find_library(name)
    )
    if not missing:
        return
    if not shutil.which("apt-get"):
        print(f"Qt may need your distribution's equivalents of: {missing}")
        return
    print(f"Installing Qt's system libraries: {missing}", flush=True)
    apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
    subprocess.run([*apt, "update", "-qq"], check=True)
    subprocess.run([*apt, "install", "-y", "-qq", "--no-install-recommends", *missing.split()], check=True)


def set_up(extras):
    """Needs the network the first time, and again after pyproject.toml changes."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()[:12]
    stamps = [ENVIRONMENT / f"ready-{name}-{digest}" for name in ("program", *extras)]
    if all(stamp.exists() for stamp in stamps):
        return
    if sys.platform == "linux":
        install_qt_libraries()
    print("Setting up. This takes a few minutes, once.", flush=True)
    venv.create(ENVIRONMENT, with_pip=True)
    target = f".[{','.join(extras)}]" if extras else "."
    subprocess.run([PYTHON, "-m", "pip", "install", "--quiet", "--editable", target], check=True, cwd=ROOT)
    for stamp in stamps:
        stamp.touch()


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        return "Python 3.11 or later is needed."
    if arguments[:1] == ["setup"]:
        return set_up(["test", "lint"])
    if arguments[:1] == ["test"]:
        set_up(["test"])
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT)
    set_up([])
    return subprocess.call([PYTHON, "-m", "baratinage_qt.gui", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except subprocess.CalledProcessError:
        sys.exit("Setting up failed: see the messages above.")
