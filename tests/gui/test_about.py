from PySide6.QtCore import qVersion
from PySide6.QtGui import QAction

from baratinage_qt.gui.help.manual import Manual


def test_the_about_box_names_qt_and_leads_to_its_licence_and_source(user):
    def read(box):
        text = box.informativeText()
        user.click(next(each for each in box.buttons() if each.text().startswith("Licences")))
        return text

    about = next(each for each in user.window.findChildren(QAction) if each.text().startswith("&About"))
    text = user.in_dialog(about.trigger, read)
    assert all(words in text for words in (f"Qt {qVersion()}", "The Qt Company", "LGPL"))
    manual = user.window.findChild(Manual)
    assert manual.isVisible()
    assert "written offer of Qt's source" in manual.text.toPlainText()
