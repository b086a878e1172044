"""The window's language: the user's choice, or else the system's."""

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtWidgets import QApplication

from ..common.language import ENGLISH, languages, use_language
from ..common.messages import InputError
from .settings import Settings


def language_name(code: str) -> str:
    """As its speakers write it."""
    return {"en": "English", "es": "Español"}.get(code) or QLocale(code).nativeLanguageName().capitalize()


def system_decimal_mark() -> str:
    """The one that Excel expects, whatever our language. Our digits are Latin, so an Arabic mark counts as a point."""
    return "," if QLocale.system().decimalPoint() == "," else "."


def apply_language() -> InputError | None:
    """For the widgets made from now on. If a translation is damaged it says why, and English is used."""
    system = QLocale.system()
    wanted = [Settings().text("language"), *(name.partition("-")[0] for name in system.uiLanguages())]
    code, failure = next((each for each in wanted if each in languages()), ENGLISH), None
    # Mexico writes Spanish with a decimal point, and South Africa English with a comma.
    locale = system if system.language() == QLocale(code).language() else QLocale(code)
    try:
        use_language(code, locale.decimalPoint())
    except InputError as error:
        use_language(ENGLISH)
        locale, failure = QLocale(ENGLISH), error
    QLocale.setDefault(locale)
    application = QApplication.instance()
    if application is None:
        raise RuntimeError("the application must exist before its language is set")
    own = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(own)
    if own.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(own)
    return failure
