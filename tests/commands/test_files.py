import os
import subprocess
import sys
from pathlib import Path

import pytest

from analyzer.errors import AnalyzerError
from analyzer.files import OutputFiles, check_writable, write_text


def test_a_failure_leaves_every_file_as_it_was(write):
    write({"old.txt": "old"})
    with pytest.raises(KeyboardInterrupt), OutputFiles() as outputs:
        outputs.make_folder(Path("new/deep"))
        for name in ("old.txt", "new/deep/a.txt"):
            with outputs.open(Path(name)) as file:
                file.write(b"half")
        raise KeyboardInterrupt
    assert os.listdir() == ["old.txt"]
    assert Path("old.txt").read_text() == "old"


def test_replacing_a_file_keeps_its_links_and_permissions(write):
    write({"real.txt": "old"})
    os.chmod("real.txt", 0o640)
    os.symlink("real.txt", "link.txt")
    write_text(Path("link.txt"), ["né", "w"])
    assert Path("real.txt").read_bytes() == "néw".encode()
    assert os.stat("real.txt").st_mode & 0o777 == 0o640
    assert os.path.islink("link.txt")


def test_a_pipe_is_written_not_replaced():
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_text(Path("pipe"), ["through"])
    assert os.read(reader, 100) == b"through"
    os.close(reader)


def test_dev_stdout_appends_where_the_shell_does(write):
    write({"log": "before\n"})
    script = "from analyzer.files import *; write_text(Path('/dev/stdout'), ['after'])"
    with open("log", "a") as log:
        subprocess.run([sys.executable, "-c", script], stdout=log, check=True)
    assert Path("log").read_text() == "before\nafter"


@pytest.mark.parametrize(
    ("path", "cause"),
    [("no/such", "its folder does not exist"), (".", "it is a folder"), ("file/x", "not a directory")],
)
def test_a_bad_destination_is_named_with_its_cause(write, path, cause):
    write({"file": ""})
    with pytest.raises(AnalyzerError, match=f"cannot write {path}: {cause}"):
        check_writable(Path(path))
