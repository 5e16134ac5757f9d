import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from commands.conftest import analyze, shared_cache, workspace, write  # noqa: F401

CORPUS = Path(__file__).parents[2] / "corpora" / "borrow"


def _runs(*command):
    variables = os.environ | {"RUSTC_BOOTSTRAP": "1"}
    return (
        bool(shutil.which(command[0])) and subprocess.run(command, env=variables, capture_output=True).returncode == 0
    )


needs_rustc = pytest.mark.skipif(
    not _runs("rustc", "-Zpolonius=legacy", "-Zmir-include-spans=on", "--print=sysroot"), reason="needs a recent rustc"
)
needs_clang = pytest.mark.skipif(not _runs("clang", "--version"), reason="needs clang")


def stated(files):
    """The findings that the comments of some samples expect."""
    return {
        (file.name, number, match[1])
        for file in files
        for number, line in enumerate(file.read_text().splitlines(), 1)
        if (match := re.search(r"finding: ([\w-]+)", line))
    }


def places(findings):
    return {(Path(each["file"]).name, each["line"], each["rule"].partition("/")[2]) for each in findings}


@pytest.fixture
def findings(analyze):  # noqa: F811
    def run(*arguments):
        done = analyze("borrow-check", "--no-config", "--format", "json", *arguments)
        assert done.status in (0, 1), done.err
        return json.loads(done.out)["findings"]

    return run
