"""A report as HTML, PDF or Word. Users' text is never read as markup."""

import base64
import html
import io
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ...common.files import write_file
from ...common.language import language_tag
from ...common.progress import Progress
from ...common.text import printable
from ...common.version import PROGRAM, VERSION
from ..table import Table
from .blocks import PICTURE_WIDTH, Block, Picture, Renderer, Text
from .properties import describe_word

_BLUE, _GREY, _RED = "0B5C94", "6B6B6B", "B8321F"
_TAGS = {"title": "h1", "section": "h2", "heading": "h3"}
# Only what Qt's text engine understands too.
_STYLE = f"""
h1, h2, h3 {{ color: #{_BLUE}; }}
p {{ margin-top: 3px; margin-bottom: 3px; }}
.muted {{ color: #{_GREY}; }}
.warning {{ color: #{_RED}; }}
.equation {{ font-family: Consolas, 'DejaVu Sans Mono', monospace; font-size: 8pt; }}
table {{ border-collapse: collapse; font-size: 8pt; margin-top: 6px; margin-bottom: 6px; }}
th {{ background-color: #{_BLUE}; color: white; padding: 2px 4px; }}
td {{ padding: 1px 4px; border-bottom: 1px solid #d8d8d8; }}
.outside {{ color: #{_GREY}; font-style: italic; }}
"""
_PAGE_STYLE = """
body { font: 10.5pt 'Segoe UI', system-ui, sans-serif; max-width: 800px; margin: 2em auto; padding: 0 1em; }
img { max-width: 100%; height: auto; }
h2 { margin-top: 2em; border-bottom: 1px solid #d8d8d8; }
table, .equation { font-size: 9pt; }
"""


def write_report(path: Path, blocks: Sequence[Block], renderer: Renderer, progress: Progress) -> None:
    pictures = {}
    for index, block in enumerate(blocks):
        progress(index / len(blocks))
        if isinstance(block, Picture):
            pictures[f"picture-{index}.png"] = renderer.png(block.figure, PICTURE_WIDTH, block.height)
    title = next(block.text for block in blocks if isinstance(block, Text))
    match path.suffix.lower():
        case ".docx":
            content = _word(blocks, pictures, title, lambda: progress(1))
        case ".pdf":
            content = renderer.pdf(_html(blocks, title, str, _STYLE, 640), pictures, title)
        case _:
            sources = {
                name: "data:image/png;base64," + base64.b64encode(png).decode()
                for name, png in pictures.items()
            }
            content = _html(blocks, title, sources.__getitem__, _STYLE + _PAGE_STYLE, PICTURE_WIDTH).encode()
    write_file(path, content)


def _escaped(text: str) -> str:
    return html.escape(printable(text)).replace("\n", "<br>")


def _html(blocks: Sequence[Block], title: str, source: Callable[[str], str], style: str, width: int) -> str:
    parts, sections = [], 0
    for index, block in enumerate(blocks):
        if isinstance(block, Picture):
            size = f'width="{width}" height="{round(block.height * width / PICTURE_WIDTH)}"'
            words = html.escape(printable(f"{block.figure.y.title} / {block.figure.x.title}"))
            parts.append(f'<p><img src="{source(f"picture-{index}.png")}" {size} alt="{words}"></p>')
        elif isinstance(block, Table):
            parts.append(_html_table(block))
        else:
            tag, sections = _TAGS.get(block.role, "p"), sections + (block.role == "section")
            new_page = (
                ' style="page-break-before: always"' if block.role == "section" and sections > 1 else ""
            )
            parts.append(f'<{tag} class="{block.role}"{new_page}>{_escaped(block.text)}</{tag}>')
    head = (
        f'<meta charset="utf-8"><meta name="generator" content="{PROGRAM} {VERSION}">'
        f"<title>{html.escape(printable(title))}</title><style>{style}</style>"
    )
    return (
        f"<!DOCTYPE html>\n<html lang={language_tag()!r}><head>{head}</head><body>\n"
        + "\n".join(parts)
        + "\n</body></html>\n"
    )


def _html_table(table: Table) -> str:
    columns = [(column, "right" if column.is_numeric else "left") for column in table.columns]
    rows = [
        "<thead><tr>"
        + "".join(f'<th align="{side}">{_escaped(_over_its_unit(c.title))}</th>' for c, side in columns)
        + "</tr></thead>"
    ]
    for row in range(len(table)):
        cells = []
        for column, side in columns:
            text = _unbroken(column.text(row))
            style = "outside" if row in table.muted else ""
            # Qt would break a number or a date anywhere to make a wide table fit.
            whole = ' style="white-space: nowrap"' if " " not in text and len(text) < 20 else ""
            cells.append(f'<td align="{side}" class="{style}"{whole}>{_escaped(text)}</td>')
        rows.append(f"<tr>{''.join(cells)}</tr>")
    return "<table>" + "\n".join(rows) + "</table>"


def _over_its_unit(title: str) -> str:
    return title.replace(" (", "\n(")


def _unbroken(text: str) -> str:
    """A date stays on one line, and loses its seconds and its zone."""
    return text[:16].replace(" ", "\u00a0") if text[4:5] == text[7:8] == "-" and text[13:14] == ":" else text


def _word(blocks: Sequence[Block], pictures: dict[str, bytes], title: str, tick: Callable[[], None]) -> bytes:
    import docx
    from docx.shared import Cm, Pt, RGBColor

    document: Any = docx.Document()
    describe_word(document, title)
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(1.8)
    body = document.styles["Normal"]
    body.font.name, body.font.size, body.paragraph_format.space_after = "Calibri", Pt(10), Pt(3)
    for name, colour in (("Cell", "000000"), ("Cell outside", _GREY)):
        style = document.styles.add_style(name, docx.enum.style.WD_STYLE_TYPE.PARAGRAPH)
        style.font.name, style.font.size, style.font.italic = "Calibri", Pt(8), colour == _GREY
        style.font.color.rgb, style.paragraph_format.space_after = RGBColor.from_string(colour), Pt(0)
    sections = 0
    for index, block in enumerate(blocks):
        if isinstance(block, Picture):
            document.add_picture(io.BytesIO(pictures[f"picture-{index}.png"]), width=Cm(17.4))
        elif isinstance(block, Table):
            _word_table(document, block, tick)
        elif block.role in _TAGS:
            sections += block.role == "section"
            heading = document.add_heading(printable(block.text), list(_TAGS).index(block.role))
            heading.paragraph_format.page_break_before = block.role == "section" and sections > 1
        else:
            font = document.add_paragraph().add_run(printable(block.text)).font
            if block.role == "equation":
                font.name, font.size = "Consolas", Pt(8.5)
            elif block.role != "body":
                font.color.rgb = RGBColor.from_string(_GREY if block.role == "muted" else _RED)
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def _word_table(document: Any, table: Table, tick: Callable[[], None]) -> None:
    from docx.enum.text import WD_ALIGN_PARAGRAPH
    from docx.oxml import OxmlElement
    from docx.shared import Cm, RGBColor

    grid = document.add_table(0, len(table.columns), "Light List Accent 1")
    texts = [
        [_over_its_unit(column.title), *(_unbroken(column.text(row)) for row in range(len(table)))]
        for column in table.columns
    ]
    needs = [
        3
        + max(
            *(1.3 * len(word) for word in [*column[0].split(), ""]),
            *(min(len(text), 18) for text in column[1:]),
            0,
        )
        for column in texts
    ]
    grid.autofit = False
    for column, need in zip(grid.columns, needs, strict=True):
        column.width = Cm(need * min(0.22, 17.4 / sum(needs)))
    is_right = [column.is_numeric for column in table.columns]
    # By id, since looking a style up by name for each cell takes longer than all the rest.
    styles = [document.styles[name].style_id for name in ("Cell", "Cell outside")]
    for row in range(len(table) + 1):
        tick()
        line = grid.add_row()
        if row == 0:
            line._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))  # repeated on each page
        for cell, column, right in zip(line.cells, texts, is_right, strict=True):
            paragraph = cell.paragraphs[0]
            paragraph._p.style = styles[row > 0 and row - 1 in table.muted]
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if right else None
            run = paragraph.add_run(printable(column[row]))
            if row == 0:
                run.font.color.rgb = RGBColor(255, 255, 255)
    document.add_paragraph()
