"""A page of the manual as a document. Qt's Markdown leaves headings and cells cramped, and scales pictures badly."""

from collections.abc import Iterator

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextTable,
    QTextTableCellFormat,
)
from PySide6.QtWidgets import QWidget

from ...common.folders import shipped
from ...drawing.style import GAP, MARGIN
from ..theme import colours

PICTURE_WIDTH = 760


def blocks_of(document: QTextDocument) -> Iterator[QTextBlock]:
    return map(document.findBlockByNumber, range(document.blockCount()))


def typeset(markdown: str, view: QWidget) -> QTextDocument:
    document = QTextDocument(view)
    document.setDefaultFont(view.font())
    document.setMarkdown(markdown)
    document.setDocumentMargin(2 * MARGIN)
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _rule(frame)
    for block in blocks_of(document):
        cursor, spacing = QTextCursor(block), block.blockFormat()
        if spacing.headingLevel() > 1:
            spacing.setTopMargin(2 * MARGIN)
            cursor.setBlockFormat(spacing)
        cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
        if cursor.charFormat().isImageFormat():
            name, ratio = cursor.charFormat().toImageFormat().name(), view.devicePixelRatioF()
            picture = QImage(str(shipped("docs", name))).scaledToWidth(
                round(PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation
            )
            picture.setDevicePixelRatio(ratio)
            document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), picture)
    return document


def _rule(table: QTextTable) -> None:
    """A line under each row, and shaded titles."""
    look = table.format()
    look.setBorder(0)
    look.setBorderCollapse(True)
    look.setTopMargin(GAP)
    look.setBottomMargin(GAP)
    table.setFormat(look)
    for row in range(table.rows()):
        cell = QTextTableCellFormat()
        cell.setPadding(5)
        cell.setBottomBorder(1)
        cell.setBottomBorderStyle(look.BorderStyle.BorderStyle_Solid)
        cell.setBottomBorderBrush(QColor(colours().border))
        if not row:
            cell.setBackground(QColor(colours().window))
        for column in range(table.columns()):
            table.cellAt(row, column).setFormat(cell)
