"""Names, folders and tools that the steps share."""

import hashlib
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

INSTALLER = Path(__file__).resolve().parent.parent
ROOT = INSTALLER.parent
WORK = ROOT / "build" / "installer"
DOWNLOADS = WORK / "downloads"
DIST = ROOT / "dist"

_NAMES = runpy.run_path(str(ROOT / "baratinage_qt" / "common" / "version.py"))
PROGRAM: str = _NAMES["PROGRAM"]
VERSION: str = _NAMES["VERSION"]
SETUP = DIST / f"{PROGRAM}-{VERSION}-setup.exe"
PORTABLE = DIST / f"{PROGRAM}-{VERSION}-portable.zip"

# All that lands in the user's chosen folder bears the program's name, so it cannot meet a file of theirs.
RUNTIME = "baratinage-runtime"
SITE_PACKAGES = f"{RUNTIME}/Lib/site-packages"
LAUNCHER = f"{PROGRAM}.exe"
SHORTCUTS = f"{PROGRAM}-shortcuts.exe"
UNINSTALLER = f"{PROGRAM}-uninstall.exe"
LICENCES = f"{PROGRAM}-licences.txt"

FOR_WINDOWS = ("--platform=win_amd64", "--python-version=3.11", "--implementation=cp", "--only-binary=:all:")


class BuildError(Exception):
    """Its text says what is wrong, and what to do."""


def require_tools(packages: dict[str, str]) -> None:
    """`packages` maps each program to its Debian package."""
    if missing := [tool for tool in packages if not shutil.which(tool)]:
        names = " ".join(sorted({packages[tool] for tool in missing}))
        raise BuildError(f"Not found: {', '.join(missing)}. On Debian or Ubuntu: apt-get install {names}")


def run(*command: str | Path, folder: Path | None = None) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise BuildError(f"This failed: {' '.join(map(str, command))}\n{done.stdout}{done.stderr}")
    return done.stdout


def pip(*arguments: str | Path) -> None:
    run(sys.executable, "-m", "pip", "--quiet", *arguments)


def sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def files_in(folder: Path) -> list[Path]:
    """Relative to it, in order."""
    return sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
