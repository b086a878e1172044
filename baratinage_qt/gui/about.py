"""The About box: what the program is, and whose work it stands on."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from ..common.messages import tr
from ..common.version import PROGRAM, VERSION
from .help.manual import show_manual
from .theme import icon


def show_about(parent: QWidget) -> None:
    method = tr(
        "An independent implementation of the BaRatin method, published by INRAE. It is not BaRatinAGE, and "
        "is not made or endorsed by INRAE. MIT licence.\n\nThe method: Le Coz, Renard, Bonnifait, Branger and "
        "Le Boursicaud (2014), Combining hydraulic knowledge and uncertain gaugings in the estimation of "
        "hydrometric rating curves: a Bayesian approach. Journal of Hydrology 509, 573–587."
    )
    qt = tr(
        "It uses Qt {version} and PySide6, © The Qt Company Ltd. and other contributors, under the GNU Lesser "
        "General Public License (LGPL), version 3. You may replace them, and obtain their source.",
        version=qVersion(),
    )
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About {program}", program=PROGRAM))
    box.setIconPixmap(icon("program").pixmap(64))
    box.setText(f"<b>{PROGRAM} {VERSION}</b>")
    box.setInformativeText(f"{method}\n\n{qt}")
    licences = box.addButton(tr("Licences and source…"), QMessageBox.ButtonRole.ActionRole)
    close = box.addButton(QMessageBox.StandardButton.Ok)
    box.setDefaultButton(close)
    box.setEscapeButton(close)
    box.exec()
    if box.clickedButton() is licences:
        show_manual(parent, "installing#licences")
    box.deleteLater()
