"""Writing on real disks: rights, links, leftovers, held files and full disks."""

import gc
import os
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest
from openpyxl.worksheet import _writer
from support import GREEN_RIVER, rated

from baratinage_qt.actions import export
from baratinage_qt.common.files import read_file, replacing, write_file
from baratinage_qt.common.messages import InputError
from baratinage_qt.studies.rating.tables.curve import draws_table

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX's rights and links")

KILLED = """
import os, pathlib, sys
from baratinage_qt.common.files import replacing
with replacing(pathlib.Path(sys.argv[1])) as stream:
    stream.write(b"half")
    os._exit(9)
"""


@pytest.fixture
def path(tmp_path):
    (tmp_path / "a.csv").write_bytes(b"earlier")
    return tmp_path / "a.csv"


@posix
def test_a_group_s_file_keeps_its_mode_and_group_but_not_its_date(path):
    group = 4321 if os.geteuid() == 0 else [os.getegid(), *os.getgroups()][-1]
    os.chown(path, -1, group)
    path.chmod(0o660)
    os.utime(path, (1e9, 1e9))
    write_file(path, b"new")
    assert (stat.S_IMODE(path.stat().st_mode), path.stat().st_gid) == (0o660, group)
    assert path.stat().st_mtime > 1e9


@posix
def test_a_link_stays_and_its_target_is_written_unless_it_is_no_file(path):
    (link := path.with_name("link.csv")).symlink_to(path.name)
    write_file(link, b"new")
    assert (link.is_symlink(), path.read_bytes()) == (True, b"new")
    path.unlink()
    os.mkfifo(path)
    with pytest.raises(InputError, match="cannot be written"):
        write_file(link, b"new")
    assert path.is_fifo()


def test_what_a_killed_writer_left_is_removed_but_not_a_living_one_s_or_the_user_s(path):
    assert subprocess.run([sys.executable, "-c", KILLED, path]).returncode == 9
    assert (path.read_bytes(), len(list(path.parent.glob(".*.tmp")))) == (b"earlier", 1)
    for name in (".0123456789ab.tmp", ".notes.tmp"):
        path.with_name(name).write_bytes(b"old")
        os.utime(path.with_name(name), (1e9, 1e9))
    with replacing(path) as slower:
        write_file(path, b"quick")
        slower.write(b"slow")
    assert {each.name: each.read_bytes() for each in path.parent.iterdir()} == {
        "a.csv": b"slow",
        ".notes.tmp": b"old",
    }


@pytest.mark.parametrize("step", ["replace", "read_bytes"])
def test_a_file_that_an_antivirus_holds_for_a_second_is_waited_for(path, monkeypatch, step):
    waited, act = [], getattr(Path, step)

    def held(*arguments):
        if sum(waited) < 1:
            raise PermissionError(13, "being used by another process", None, 32)
        return act(*arguments)

    monkeypatch.setattr(time, "sleep", waited.append)
    monkeypatch.setattr(Path, step, held)
    write_file(path, b"new")
    assert read_file(path) == b"new"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("is_plain", [False, True])
def test_a_workbook_says_that_the_temporary_disk_is_full_and_leaves_nothing(tmp_path, monkeypatch, is_plain):
    def on_a_full_disk():
        (tmp_path / "sheet").symlink_to("/dev/full")
        return str(tmp_path / "sheet")

    project, curve = rated(GREEN_RIVER)
    monkeypatch.setattr(_writer, "create_temporary_file", on_a_full_disk)
    with pytest.raises(InputError, match="disk is full"):
        if is_plain:
            export.export_tables(tmp_path / "a.xlsx", {"Draws": draws_table(curve.rating)})
        else:
            export.export_result(tmp_path / "a.xlsx", project, curve)
    gc.collect()
    assert not list(tmp_path.iterdir())
