"""Bring translations/*.ts up to date with the source: python tools/translations.py [new language codes]"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from baratinage_qt.actions.examples import EXAMPLES, example_texts
from baratinage_qt.common.folders import PACKAGE, shipped


def update(files):
    """New texts come in as unfinished, and those no longer used go."""
    lupdate = shutil.which("pyside6-lupdate", path=Path(sys.executable).parent) or "pyside6-lupdate"
    with tempfile.TemporaryDirectory() as folder:
        examples, listing = Path(folder, "examples.py"), Path(folder, "sources.txt")
        marked = (f"tr({text!r})\n" for name in EXAMPLES for text in example_texts(name))
        examples.write_text("".join(marked), encoding="utf-8")
        # In a file, since Windows limits the length of a command.
        listing.write_text("\n".join(map(str, [*sorted(PACKAGE.rglob("*.py")), examples])), encoding="utf-8")
        options = ("-silent", "-locations", "none", "-no-obsolete", "-disable-heuristic", "similartext")
        for file in files:
            subprocess.run(
                [lupdate, *options, "-target-language", file.stem, f"@{listing}", "-ts", file], check=True
            )


if __name__ == "__main__":
    home = shipped("translations")
    update(sorted({*home.glob("*.ts"), *(home / f"{code}.ts" for code in sys.argv[1:])}))
