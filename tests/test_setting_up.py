"""run.py, and the machines that the README's commands meet."""

import os
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from support import BROOK, ROOT

import run

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
README = (ROOT / "README.md").read_text(encoding="utf-8")


@pytest.fixture
def set_ups(monkeypatch):
    made = []
    monkeypatch.setattr(run, "set_up", made.append)
    return made


@pytest.mark.parametrize("minor", range(9, 19))
def test_a_python_is_either_provided_for_or_refused_before_anything_is_installed(monkeypatch, set_ups, minor):
    version = f"3.{minor}"
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, minor, 0))
        refusal = run.main(["setup"])
    if version in SpecifierSet(PROJECT["requires-python"]):
        assert (refusal, len(set_ups)) == (None, 1)
        qt = [each for each in map(Requirement, PROJECT["dependencies"]) if each.name.startswith("PySide6")]
        assert sum(each.marker.evaluate({"python_version": version}) for each in qt) == 1
    else:
        assert not set_ups
        assert f"This is Python {version}." in refusal
        assert "python.org" in refusal
        assert refusal.split("Python, ")[1].split(".\n")[0] in README


def test_a_32_bit_python_is_refused(monkeypatch, set_ups):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "maxsize", 2**31 - 1)
        refusal = run.main(["setup"])
    assert "is 32-bit" in refusal
    assert not set_ups


def test_a_font_is_installed_where_there_is_none(monkeypatch, tmp_path):
    monkeypatch.setattr(run, "FONTS", tmp_path)
    monkeypatch.setattr(run, "QT_LIBRARIES", {})
    assert run.missing_packages([]) == ["fonts-dejavu-core"]
    (tmp_path / "Other.otf").touch()
    assert run.missing_packages([]) == []
    assert run.missing_packages(["test"]) == ["fonts-dejavu-core"]


def test_ci_runs_the_tests_as_the_readme_gives_them():
    assert "`python3 run.py test`" in README
    assert "python3 run.py test" in (ROOT / ".ci" / "run").read_text(encoding="utf-8").splitlines()


@pytest.mark.skipif(sys.platform != "linux", reason="only there can the fonts be hidden")
def test_a_report_is_refused_rather_than_written_without_letters(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>", encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "baratinage_qt.cli", "fit", BROOK, "-o", tmp_path / "report.pdf"],
        env={**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")},
        cwd=ROOT,
        capture_output=True,
        encoding="utf-8",
    )
    assert "no font" in done.stderr
    assert not (tmp_path / "report.pdf").exists()
