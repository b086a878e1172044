"""Lays out the program's folder, which the setup program and the portable zip both hold."""

import compileall
import shutil
import zipfile
from collections.abc import Sequence
from pathlib import Path
from py_compile import PycInvalidationMode

from .common import INSTALLER, LICENCES, RUNTIME, SITE_PACKAGES, BuildError
from .libraries import check_libraries
from .licences import gather_licences
from .pruning import is_shipped, wanted_but_left_out
from .runtime import unpack_runtime


def lay_out(payload: Path, runtime_zip: Path, wheels: Sequence[Path], product: Path, contact: str) -> None:
    runtime, site = payload / RUNTIME, payload / SITE_PACKAGES
    unpack_runtime(runtime_zip, runtime)
    for wheel in wheels:
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall(site, filter(is_shipped, archive.namelist()))
    with zipfile.ZipFile(product) as archive:
        archive.extractall(site)
    if wanted := wanted_but_left_out(site / "baratinage_qt"):
        raise BuildError(
            f"The program imports {', '.join(wanted)}, which installer/steps/pruning.py leaves out."
        )
    # numba needs it, and neither its wheel nor the runtime has it.
    shutil.copy(site / "PySide6" / "msvcp140.dll", runtime)
    check_libraries(runtime)

    shutil.copy(INSTALLER / "shipped" / "start.py", runtime)
    for script in (INSTALLER / "shipped").glob("*.cmd"):
        (payload / script.name).write_text(
            script.read_text(encoding="utf-8"), encoding="ascii", newline="\r\n"
        )
    (payload / LICENCES).write_text(gather_licences(payload, contact), encoding="utf-8-sig", newline="\r\n")

    # Not checked against the sources' dates, which a zip or a FAT stick changes.
    mode = PycInvalidationMode.UNCHECKED_HASH
    if not compileall.compile_dir(site, quiet=1, workers=0, invalidation_mode=mode, stripdir=str(site)):
        raise BuildError("A Python file does not compile: see above.")
