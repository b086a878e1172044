import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

# A screen may be absent or out of reach, and a desktop decides for itself which window has the keyboard.
if sys.platform == "linux":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """Settings and autosaves stay out of the user's folders."""
    monkeypatch.setenv("BARATINAGE_HOME", str(tmp_path / "home"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Windows on one screen would take the focus from each other, so their tests share one process."""
    for item in items:
        if Path(__file__).with_name("gui") in item.path.parents:
            item.add_marker(pytest.mark.xdist_group("window"))
