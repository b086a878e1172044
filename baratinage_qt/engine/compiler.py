"""One way to compile kernels: serial, without the GIL, cached in the user's own folder."""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from ..common.folders import PACKAGE, cache_folder

Function = TypeVar("Function", bound=Callable[..., Any])

# Never `reassoc` here: it undoes the rounding by a magic constant in exp and log.
_SAFE_FLAGS = {"contract", "nsz", "arcp"}


@cache
def kernel_folder() -> Path | None:
    """The cache folder, or None if it cannot be written.

    numba does not notice an edit to a callee in another file, so the name depends on all kernel sources.
    """
    digest = hashlib.sha256(numba.__version__.encode())
    for path in sorted([*PACKAGE.glob("engine/*.py"), *PACKAGE.glob("models/*.py")]):
        source = path.read_bytes()
        if b"compiler import" in source or path.name == "compiler.py":
            digest.update(source)
    folder = cache_folder() / f"kernels-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # os.access is unreliable on Windows, where numba's own write test can hang.
        probe = folder / f"probe-{os.getpid()}"
        try:
            probe.write_bytes(bytes(2**20))  # on a full disk, kernels are compiled and not kept
        finally:
            probe.unlink(missing_ok=True)
    except OSError:
        return None
    return folder


def _compile(function: Function, flags: set[str]) -> Function:
    folder = kernel_folder()
    # numba reads this setting while decorating. Restoring it leaves a host program's own cache alone.
    previous = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or "")
    try:
        options = {"nogil": True, "error_model": "numpy", "fastmath": flags, "cache": folder is not None}
        return cast(Function, numba.njit(**options)(function))
    finally:
        numba.config.CACHE_DIR = previous


def kernel(function: Function) -> Function:
    return _compile(function, _SAFE_FLAGS)


def summing_kernel(function: Function) -> Function:
    """A kernel whose sums may be reordered, so that they vectorise. It must not call exp or log."""
    return _compile(function, _SAFE_FLAGS | {"reassoc"})


def inlined(function: Function) -> Function:
    """A scalar helper that disappears into the loops that call it."""
    return cast(Function, numba.njit(error_model="numpy", fastmath=_SAFE_FLAGS, forceinline=True)(function))
