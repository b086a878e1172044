import ast
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from baratinage_qt.common.folders import PACKAGE
from baratinage_qt.common.messages import Message, Problem, install_translator


def test_lupdate_finds_every_marked_string(tmp_path):
    sources, marked = sorted(PACKAGE.rglob("*.py")), set()
    for source in sources:
        for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))):
            is_marked = isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "Message.tr")
            if is_marked and isinstance(node.args[0], ast.Constant):
                marked.add(("" if isinstance(node.func, ast.Name) else "Message", node.args[0].value))
    lupdate = shutil.which("pyside6-lupdate", path=Path(sys.executable).parent)
    subprocess.run([lupdate, *sources, "-ts", tmp_path / "all.ts"], check=True, capture_output=True)
    contexts = ElementTree.parse(tmp_path / "all.ts").iter("context")
    found = {
        (context.findtext("name"), source.text) for context in contexts for source in context.iter("source")
    }
    assert len(marked) > 300
    assert marked - found == set()


def test_a_message_is_translated_when_shown_and_the_users_text_is_not():
    problem = Problem(Message.tr("“{text}” is not a number.", text="{x}"), Message.tr("stage"))
    install_translator(
        lambda context, text: {"stage": "hauteur", "“{text}” is not a number.": "« {text} » ?"}.get(
            text, text
        )
    )
    try:
        assert str(problem) == "hauteur: « {x} » ?"
    finally:
        install_translator(None)
