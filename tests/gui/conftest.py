import gc

import pytest
from driver import Driver

from baratinage_qt.analysis.preparation import prepare_kernels


@pytest.fixture
def user(qtbot, monkeypatch, tmp_path):
    """The real window, and someone at its mouse and keyboard."""
    prepare_kernels()
    gc.disable()  # as in the program: never on the worker thread
    driver = Driver(qtbot, monkeypatch)
    yield driver
    driver.finish()
    gc.enable()
