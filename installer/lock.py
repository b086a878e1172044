"""Renew windows.lock with the versions that this Python has installed: python installer/lock.py

So Windows gets the versions that the tests ran on. What only Windows needs comes at its newest, unless it is
installed too.
"""

import email
import importlib.metadata
import sys
import zipfile
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename
from steps.common import FOR_WINDOWS, WORK, BuildError, emptied, pip, sha256
from steps.wheels import LOCK, Pin, on_windows, project_requirements, unmet

_HEADING = "# The wheels for CPython 3.11 on 64-bit Windows. Written by: python installer/lock.py\n"


def fetch(requirement: Requirement, folder: Path) -> Path:
    try:
        wanted = f"{requirement.name}=={importlib.metadata.version(requirement.name)}"
    except importlib.metadata.PackageNotFoundError:
        wanted = str(requirement)
    pip("download", "--no-deps", *FOR_WINDOWS, "--dest", folder, wanted)
    return next(folder.glob("*.whl"))


def needs(wheel: Path, extras: set[str]) -> list[Requirement]:
    with zipfile.ZipFile(wheel) as archive:
        name = min((name for name in archive.namelist() if name.endswith(".dist-info/METADATA")), key=len)
        return on_windows(email.message_from_bytes(archive.read(name)).get_all("Requires-Dist", []), extras)


def main() -> None:
    folder = emptied(WORK / "locking")
    wheels: dict[str, Path] = {}
    requirements = project_requirements()
    for requirement in requirements:  # which grows on the way
        if (name := canonicalize_name(requirement.name)) not in wheels:
            wheels[name] = fetch(requirement, folder / name)
            print(wheels[name].name, flush=True)
        requirements += [need for need in needs(wheels[name], requirement.extras) if need not in requirements]
    pins = [
        Pin(name, str(parse_wheel_filename(wheel.name)[1]), sha256(wheel))
        for name, wheel in sorted(wheels.items())
    ]
    if lacking := unmet(requirements, pins):
        raise BuildError(f"Install versions that satisfy {', '.join(lacking)}, and try again.")
    LOCK.write_text(_HEADING + "".join(f"{pin}\n" for pin in pins), encoding="utf-8")
    emptied(folder)


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(str(error))
