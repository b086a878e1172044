import gc

import pytest
from driver import Driver

from baratinage_qt.gui.language import apply_language
from baratinage_qt.gui.settings import Settings
from baratinage_qt.studies.rating.fitting.preparation import prepare_kernels


@pytest.fixture
def user_in(qapp, qtbot, monkeypatch):
    """Opens the real window in a language, with someone at its mouse and keyboard."""
    drivers = []

    def speak(language):
        Settings().set_text("language", language)
        apply_language()

    def start(language):
        speak(language)
        drivers.append(Driver(qtbot, monkeypatch))
        return drivers[-1]

    prepare_kernels()
    gc.disable()  # as in the program: never on the worker thread
    yield start
    for driver in drivers:
        driver.finish()
    speak("en")
    gc.enable()


@pytest.fixture
def user(user_in):
    return user_in("en")
