import re

from support import ROOT

from baratinage_qt.gui.help.manual import PAGES, anchor_of


def test_every_page_is_in_the_manual_and_in_the_readme():
    listed = re.findall(r"\(docs/([\w-]+)\.md", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert {path.stem for path in (ROOT / "docs").glob("*.md")} == set(PAGES) == set(listed)


def test_links_lead_somewhere_and_every_picture_is_shown():
    reached = set()
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for name, section in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            reached.add(target := page.parent / name if name else page)
            assert target.exists(), (page.name, name)
            if section:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert section in map(anchor_of, headings), (page.name, name, section)
    assert set((ROOT / "docs" / "pictures").iterdir()) <= reached
