"""Makes the small Windows programs, the setup program and the portable zip."""

import re
import zipfile
from itertools import groupby
from pathlib import Path, PureWindowsPath

from .common import INSTALLER, LAUNCHER, PROGRAM, RUNTIME, UNINSTALLER, VERSION, files_in, run

_LONGEST_PATH = 259  # unless an administrator has lifted Windows' limit


def make_program(script: str, output: Path, icon: Path, **more: object) -> None:
    numbers = [*re.findall(r"\d+", VERSION)[:3], "0", "0", "0"][:4]
    defined = {
        "PROGRAM": PROGRAM,
        "VERSION": VERSION,
        "NUMERIC_VERSION": ".".join(numbers),
        "RUNTIME": RUNTIME,
        "LAUNCHER": LAUNCHER,
        "UNINSTALLER": UNINSTALLER,
        "ICON": icon,
        "OUTPUT": output,
        **more,
    }
    options = [f"-D{name}={value}" for name, value in defined.items()]
    run("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, INSTALLER / "nsis" / script)


def _installed(path: Path) -> str:
    return '"' + str(PureWindowsPath("$INSTDIR", str(path).replace("$", "$$"))) + '"'


def file_list(payload: Path) -> str:
    """NSIS macros that name each file, so that uninstalling removes these and nothing else."""
    files = sorted(files_in(payload), key=lambda path: (path.parent, path.name))
    lines = ["!macro InstallFiles"]
    for folder, inside in groupby(files, lambda path: path.parent):
        lines += [f"SetOutPath {_installed(folder)}", *(f'File "{payload / path}"' for path in inside)]
    lines += ["!macroend", "!macro RemoveFiles", *(f"Delete {_installed(path)}" for path in files)]
    folders = {folder for path in files for folder in path.parents[:-1]}
    lines += [f"RMDir {_installed(folder)}" for folder in sorted(folders, reverse=True)]
    return "\n".join([*lines, "!macroend", ""])


def make_setup(payload: Path, icon: Path, output: Path) -> None:
    listing, files = payload.with_name("files.nsh"), files_in(payload)
    listing.write_text(file_list(payload), encoding="utf-8-sig")
    make_program(
        "setup.nsi",
        output,
        icon,
        FILE_LIST=listing,
        KILOBYTES=sum((payload / path).stat().st_size for path in files) // 1024,
        LONGEST_FOLDER=_LONGEST_PATH - 1 - max(len(str(path)) for path in files),
    )


def make_zip(payload: Path, extra: Path, output: Path) -> None:
    """Deflated, which is all that Windows 10's Explorer can extract."""
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(extra, f"{PROGRAM}/{extra.name}")
        for path in files_in(payload):
            archive.write(payload / path, f"{PROGRAM}/{path.as_posix()}")
