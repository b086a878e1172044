"""Checks, from Linux, the files that the Windows program wrote."""

import re
import tempfile
import zipfile
from functools import cache
from pathlib import Path

import numpy as np
import openpyxl
from steps.common import ROOT

import baratinage_qt

EXAMPLES = ROOT / "resources" / "examples"
# Another maths library may send the chains another way, which moves the bands by their Monte Carlo error.
_MAXPOST_TOLERANCE, _BAND_TOLERANCE = 1e-3, 0.05


def _rating_table(workbook: Path) -> np.ndarray:
    """Stage, MaxPost and four bounds."""
    sheet = openpyxl.load_workbook(workbook).worksheets[1]
    return np.array([row[:6] for row in sheet.iter_rows(min_row=2, values_only=True)], float)


@cache
def _on_linux(example: str) -> np.ndarray:
    with tempfile.TemporaryDirectory() as folder:
        baratinage_qt.fit(EXAMPLES / f"{example}.toml").export(path := Path(folder, "curve.xlsx"))
        return _rating_table(path)


def check_workbook(workbook: Path, example: str) -> str:
    found, expected = _rating_table(workbook), _on_linux(example)
    assert len(found) > 20 and found.shape == expected.shape, (found.shape, expected.shape)
    assert np.allclose(found[:, 0], expected[:, 0])
    # Near zero flow, a relative difference means nothing.
    scale = np.maximum(expected[:, 1:2], 0.05 * expected[-1, 1])
    differences = np.abs(found - expected)[:, 1:] / scale
    maxpost, bands = differences[:, 0].max(), differences[:, 1:].max()
    summary = f"{len(found)} stages differ from Linux by at most {maxpost:.1e} (MaxPost), {bands:.1e} (bands)"
    assert maxpost < _MAXPOST_TOLERANCE and bands < _BAND_TOLERANCE, summary
    return summary


def check_pdf(path: Path) -> None:
    content = path.read_bytes()
    assert content.startswith(b"%PDF") and len(re.findall(rb"/Type /Page\b", content)) > 1
    assert b"/FontFile" in content and b"/Subtype /Image" in content, "the report lacks its text or its plots"


def check_docx(path: Path, station: str) -> None:
    with zipfile.ZipFile(path) as archive:
        assert station in archive.read("word/document.xml").decode()
        assert any(name.endswith(".png") for name in archive.namelist()), "the report lacks its plots"
