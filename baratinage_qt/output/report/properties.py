"""What a document says of itself: its language, its author and its dates."""

import re
from datetime import UTC, datetime
from typing import Any

from ...common.language import language_tag
from ...common.text import printable
from ...common.version import PROGRAM

_WORD_2013 = "15"  # still the latest; under it, Word opens a document in Compatibility Mode


def describe_word(document: Any, title: str) -> None:
    """In place of what python-docx's template says."""
    from docx.oxml.ns import qn

    about, settings = document.core_properties, document.settings.element
    about.title, about.comments, about.language = printable(title)[:255], "", language_tag()
    about.author = about.last_modified_by = PROGRAM
    about.created = about.modified = datetime.now(UTC)
    for language in (*document.styles.element.iter(qn("w:lang")), *settings.iter(qn("w:themeFontLang"))):
        language.set(qn("w:val"), language_tag())
    for setting in settings.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), _WORD_2013)
    # The template's preview picture, its count of pages, and Word 2010's second copy of the styles.
    for links in (document.part.package.rels, document.part.rels):
        for key, link in list(links.items()):
            if link.reltype.endswith(("/thumbnail", "/extended-properties", "/stylesWithEffects")):
                del links[key]


def pdf_with_language(content: bytes) -> bytes:
    """Qt cannot set it, so the catalogue is written again at the end, as an update (ISO 32000-1, 7.5.6)."""
    catalogue = re.search(rb"(\d+) 0 obj\s*<<\s*(/Type /Catalog.*?)endobj", content, re.DOTALL)
    trailer = re.match(
        rb"trailer\s*<<(.*)>>\s*startxref\s*(\d+)", content[content.rfind(b"trailer") :], re.DOTALL
    )
    if not (catalogue and trailer):
        return content
    again = b"%s 0 obj\n<<\n/Lang (%s)\n%sendobj\n" % (catalogue[1], language_tag().encode(), catalogue[2])
    index = b"xref\n0 1\n0000000000 65535 f \n%s 1\n%010d 00000 n \n" % (catalogue[1], len(content))
    ending = b"trailer\n<<%s/Prev %s\n>>\nstartxref\n%d\n%%%%EOF\n" % (
        trailer[1],
        trailer[2],
        len(content + again),
    )
    return content + again + index + ending
