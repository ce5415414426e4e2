"""Whatever happens while a project is saved or a report is written, the old file stays whole."""

import os
import stat
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from screwdesk.files.problems import InputError
from screwdesk.files.text import write_atomically
from tests.files.samples import PROJECT, written
from tests.support import ROOT, pdf_text

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="uses the signals and mounts of Linux")
both = pytest.mark.parametrize("what", ["save", "report"])
OLD = b"the old file"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    written(tmp_path / "work", OLD, "target")
    return tmp_path / "work"


def write(what, folder, *moments, through=()):
    project = written(folder.parent, PROJECT)
    command = [*through, sys.executable, "-m", "tests.files.writer", what, project, folder / "target", *moments]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")


@both
def test_a_kill_leaves_the_old_file_or_the_new(folder, what):
    moments = [f"byte-{n}" for n in Random(what).sample(range(400), 3)] + [f"call-{n}" for n in range(1, 8)]
    for moment in moments:
        written(folder, OLD, moment)
    endings = write(what, folder, *moments).stdout.split()
    assert [int(ending) < 0 for ending in endings] == [True] * len(moments)

    content = pdf_text if what == "report" else Path.read_bytes
    replaced = [moment for moment in moments if (folder / moment).read_bytes() != OLD]
    assert replaced == ["call-6", "call-7"]  # open, write, flush, fsync, replace, and then the folder
    assert all(content(folder / moment) == content(folder / "target") for moment in replaced)


@both
def test_a_full_disk_is_told(folder, what):
    """The disk exists for one process only, which therefore says what is left on it."""
    private = ["unshare", "--map-root-user", "--mount"]
    if subprocess.run([*private, "mount", "-t", "tmpfs", "disk", folder], capture_output=True).returncode:
        pytest.skip("this system lets no process mount a disk of its own")
    script = """mount -t tmpfs -o size=64k disk "$0"; echo old >"$0/target"; cat /dev/zero >"$0/filler" 2>/dev/null
        "$@"; echo $?; ls -A "$0"; cat "$0/target" """
    done = write(what, folder, through=[*private, "sh", "-c", script, folder])
    assert done.stdout.split() == ["2", "filler", "target", "old"]
    assert done.stderr.endswith(f"{folder / 'target'}: cannot be written: No space left on device\n")


@both
@pytest.mark.parametrize(("locked", "cause"), [(".", "Permission denied"), ("target", "it is read-only")])
def test_a_read_only_folder_or_file_is_told(folder, what, locked, cause):
    (folder / locked).chmod(0o555)
    as_ordinary_user = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-all"] if os.geteuid() == 0 else []
    done = write(what, folder, through=as_ordinary_user)
    assert done.returncode == 2
    assert done.stderr.endswith(f"{folder / 'target'}: cannot be written: {cause}\n")
    assert [path.read_bytes() for path in folder.iterdir()] == [OLD]


def test_the_group_and_the_owner_are_kept(folder):
    root = os.geteuid() == 0
    others = [4321] if root else [group for group in os.getgroups() if group != os.getegid()]
    if not others:
        pytest.skip("this user is in one group only")
    owner = 1234 if root else os.geteuid()
    os.chown(folder / "target", owner, others[0])
    (folder / "target").chmod(0o664)
    write_atomically(folder / "target", b"new")
    saved = (folder / "target").stat()
    assert (saved.st_uid, saved.st_gid, stat.S_IMODE(saved.st_mode)) == (owner, others[0], 0o664)


def test_a_link_and_the_mode_are_kept(folder):
    (folder / "target").chmod(0o640)
    (folder / "link").symlink_to("target")
    write_atomically(folder / "link", b"new")
    assert (folder / "link").is_symlink()
    assert ((folder / "target").read_bytes(), stat.S_IMODE((folder / "target").stat().st_mode)) == (b"new", 0o640)


def test_only_an_ordinary_file_is_replaced(folder):
    os.mkfifo(folder / "pipe")
    for path in (folder, folder / "pipe"):
        with pytest.raises(InputError, match="is a folder or a device"):
            write_atomically(path, b"new")
