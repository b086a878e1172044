"""The lock file, and the wheels that it names."""

import re
import tempfile
import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from .common import DOWNLOADS, FOR_WINDOWS, INSTALLER, ROOT, BuildError, emptied, pip, sha256

LOCK = INSTALLER / "windows.lock"
# pip reads markers as for the machine that it runs on, even with --platform.
_WINDOWS = {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
    "python_version": "3.11",
    "python_full_version": "3.11.9",
}


@dataclass(frozen=True)
class Pin:
    name: str
    version: str
    sha256: str

    def __str__(self) -> str:
        return f"{self.name}=={self.version} --hash=sha256:{self.sha256}"


def read_lock() -> list[Pin]:
    found = re.findall(r"^(\S+)==(\S+) --hash=sha256:(\w{64})$", LOCK.read_text(encoding="utf-8"), re.M)
    return [Pin(*fields) for fields in found]


def on_windows(requirements: Iterable[str], extras: Iterable[str] = ()) -> list[Requirement]:
    """Those that apply there, without their markers."""
    kept, settings = [], [{**_WINDOWS, "extra": extra} for extra in ("", *extras)]
    for requirement in map(Requirement, requirements):
        if not requirement.marker or any(map(requirement.marker.evaluate, settings)):
            requirement.marker = None
            kept.append(requirement)
    return kept


def project_requirements() -> list[Requirement]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return on_windows(project["dependencies"])


def unmet(requirements: Iterable[Requirement], pins: Iterable[Pin]) -> list[str]:
    versions = {pin.name: pin.version for pin in pins}
    return [
        str(requirement)
        for requirement in requirements
        if (name := canonicalize_name(requirement.name)) not in versions
        or not requirement.specifier.contains(versions[name])
    ]


def pip_with_hashes(pins: Iterable[Pin], *arguments: str | Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder, "pins.txt")
        listing.write_text("\n".join(map(str, pins)), encoding="utf-8")
        pip(*arguments, "--no-deps", "--require-hashes", "--requirement", listing)


def download(pins: Sequence[Pin]) -> list[Path]:
    """Needs the network only for wheels that are not there yet."""

    def at_hand() -> dict[str, Path]:
        return {sha256(path): path for path in DOWNLOADS.glob("*.whl")}

    wheels = at_hand()
    if missing := [pin for pin in pins if pin.sha256 not in wheels]:
        pip_with_hashes(missing, "download", *FOR_WINDOWS, "--dest", DOWNLOADS)
        wheels = at_hand()
    return [wheels[pin.sha256] for pin in pins]


def locked_wheels() -> list[Path]:
    pins = read_lock()
    if lacking := unmet(project_requirements(), pins):
        raise BuildError(f"{LOCK.name} does not satisfy {', '.join(lacking)}. Run: python installer/lock.py")
    return download(pins)


def product_wheel(folder: Path) -> Path:
    pip("wheel", "--no-deps", "--wheel-dir", emptied(folder), ROOT)
    return next(folder.glob("*.whl"))
