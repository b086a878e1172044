"""What can be checked of the Windows build without wine, NSIS or a network."""

import importlib
import struct
import zipfile
from pathlib import Path

import pytest
from PySide6.QtGui import QImage

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture
def step(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "installer")
    return lambda name: importlib.import_module(f"steps.{name}")


def test_the_lock_satisfies_the_project(step):
    wheels = step("wheels")
    pins = wheels.read_lock()
    assert wheels.unmet(wheels.project_requirements(), pins) == [], "run: python installer/lock.py"
    assert {"tzdata", "colorama"} <= {pin.name for pin in pins}
    lines = wheels.LOCK.read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not line.startswith("#")] == list(map(str, pins))


def test_requirements_are_read_as_on_windows(step):
    wheels = step("wheels")
    lines = ["A_b>=2", "c; sys_platform == 'win32'", "d; sys_platform == 'linux'", "e; extra == 'test'"]
    assert wheels.unmet(wheels.on_windows(lines), [wheels.Pin("a-b", "1.9", "")]) == ["A_b>=2", "c"]


def test_all_that_the_program_imports_is_shipped(step):
    assert step("pruning").wanted_but_left_out(ROOT / "baratinage_qt") == []


def test_an_import_of_what_is_left_out_is_noticed(step, tmp_path):
    source = "from scipy import sparse, stats\ndef later():\n    import PySide6.QtNetwork\n"
    (tmp_path / "module.py").write_text(source, encoding="utf-8")
    assert step("pruning").wanted_but_left_out(tmp_path) == ["PySide6.QtNetwork", "scipy.stats"]


def test_a_runtime_with_another_hash_or_version_is_refused(step, tmp_path):
    runtime, common, archive = step("runtime"), step("common"), tmp_path / "python.zip"
    with zipfile.ZipFile(archive, "w") as opened:
        opened.writestr("python312._pth", "")
    with pytest.raises(common.BuildError, match="SHA-256"):
        runtime.checked(archive, "0" * 64)
    with pytest.raises(common.BuildError, match="not the embeddable zip"):
        runtime.unpack_runtime(runtime.checked(archive, common.sha256(archive).upper()), tmp_path / "out")


def test_the_uninstaller_names_each_file_and_removes_only_empty_folders(step, tmp_path):
    (tmp_path / "a" / "b").mkdir(parents=True)
    (tmp_path / "a" / "b" / "$c.txt").touch()
    (tmp_path / "top.exe").touch()
    assert step("packing").file_list(tmp_path).split("RemoveFiles\n")[1].splitlines() == [
        r'Delete "$INSTDIR\top.exe"',
        r'Delete "$INSTDIR\a\b\$$c.txt"',
        r'RMDir "$INSTDIR\a\b"',
        r'RMDir "$INSTDIR\a"',
        "!macroend",
    ]


def test_the_icon_holds_each_size(step, tmp_path):
    icon = step("icon")
    icon.write_icon(tmp_path / "program.ico")
    content = (tmp_path / "program.ico").read_bytes()
    for index, size in enumerate(icon.SIZES):
        length, start = struct.unpack_from("<8x2I", content, 6 + 16 * index)
        image = QImage.fromData(content[start : start + length])
        assert image.width() == size
        assert image.pixelColor(size // 4, size // 4).name() == "#0b66a8"


def test_a_missing_tool_is_named_with_its_package(step):
    common = step("common")
    with pytest.raises(common.BuildError, match=r"absent-tool.*apt-get install its-package"):
        common.require_tools({"absent-tool": "its-package"})


def test_the_licence_file_has_qts_licence_its_notices_and_an_offer_of_its_source(step, tmp_path, monkeypatch):
    licences, common = step("licences"), step("common")
    files = {
        f"payload/{common.RUNTIME}/LICENSE.txt": "Python's terms",
        f"payload/{common.SITE_PACKAGES}/pyside6_essentials-6.99.dist-info/METADATA": (
            "Name: PySide6_Essentials\nVersion: 6.99"
        ),
        **{f"common/{name}": f"All of {name}" for name in ("LGPL-3", "GPL-3", "Apache-2.0")},
        **{
            f"doc/{package}/copyright": f"Notice of {name}. See common-licenses/Apache-2.0."
            for name, package in (licences._INSIDE_QT | {"NSIS": "nsis"}).items()
        },
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    monkeypatch.setattr(licences, "_COMMON", tmp_path / "common")
    monkeypatch.setattr(licences, "_DOCUMENTATION", tmp_path / "doc")
    text = licences.gather_licences(tmp_path / "payload", "the river office")
    assert "three years" in text
    assert "source of Qt, PySide6 and Shiboken6 6.99" in text
    assert "Ask the river office." in text
    for part in (
        "All of LGPL-3",
        "All of GPL-3",
        "All of Apache-2.0",
        "Notice of FreeType",
        "Notice of Qt Base",
    ):
        assert text.count(part) == 1
    (tmp_path / "doc" / "zlib1g" / "copyright").unlink()
    with pytest.raises(common.BuildError, match=r"zlib.*apt-get install"):
        licences.gather_licences(tmp_path / "payload", "")
