"""Checks that every library that a shipped binary imports is shipped too, or is part of Windows.

Wine cannot show this: it has its own copies of libraries that a clean Windows lacks.
"""

import re
import struct
from collections.abc import Iterator
from pathlib import Path

from .common import BuildError

_X64 = 0x8664
_OF_WINDOWS = re.compile(
    r"(api-ms-win-.*|advapi32|authz|bcrypt|bcryptprimitives|cabinet|comdlg32|crypt32|d3d9|d3d11|d3d12|dwmapi"
    r"|dwrite|dxgi|gdi32|icuuc|imm32|iphlpapi|kernel32|mpr|msi|msvcrt|netapi32|ntdll|ole32|oleaut32|rpcrt4"
    r"|setupapi|shell32|shlwapi|uiautomationcore|user32|userenv|uxtheme|version|winmm|ws2_32|wtsapi32)\.dll"
    r"|winspool\.drv"
)


def imports(path: Path) -> Iterator[tuple[str, list[str]]]:
    """Each library in a 64-bit PE file's import table, in lower case, and the functions asked for by name."""
    image = path.read_bytes()
    (header,) = struct.unpack_from("<I", image, 0x3C)
    machine, count, optional_size = struct.unpack_from("<HH12xH", image, header + 4)
    if machine != _X64:
        raise BuildError(f"{path} is not built for x64.")
    sections = [
        struct.unpack_from("<12x3I", image, header + 24 + optional_size + 40 * n) for n in range(count)
    ]

    def offset(address: int) -> int:
        return next(address - start + raw for start, size, raw in sections if 0 <= address - start < size)

    def text(address: int) -> str:
        start = offset(address)
        return image[start : image.index(0, start)].decode("ascii")

    def records(address: int, layout: str) -> Iterator[tuple[int, ...]]:
        at = offset(address)
        while any(record := struct.unpack_from(layout, image, at)):
            yield record
            at += struct.calcsize(layout)

    (table,) = struct.unpack_from("<I", image, header + 24 + 120)
    for lookup, name, addresses in records(table, "<I8xII") if table else ():
        functions = [text(entry + 2) for (entry,) in records(lookup or addresses, "<Q") if entry < 1 << 63]
        yield text(name).lower(), functions


def check_libraries(runtime: Path) -> None:
    binaries = [path for path in runtime.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]

    def package(path: Path) -> str:
        """A package loads from its own folders and from beside python.exe, but not from another's."""
        parts = path.relative_to(runtime).parts
        return parts[2].removesuffix(".libs").replace("shiboken6", "PySide6") if len(parts) > 2 else ""

    shipped = {(package(path), path.name.lower()) for path in binaries}
    missing = [
        f"{path.relative_to(runtime)} needs {name}"
        for path in binaries
        for name, _ in imports(path)
        if not (_OF_WINDOWS.fullmatch(name) or shipped & {("", name), (package(path), name)})
    ]
    if missing:
        raise BuildError("Neither shipped nor known to be part of Windows:\n" + "\n".join(missing))
