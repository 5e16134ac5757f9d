"""Has rustc write the facts of a crate to a scratch folder."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path

from analyzer.errors import AnalyzerError
from analyzer.facts.rust.diagnostics import Diagnostic, read_errors
from analyzer.progress import Deadline
from analyzer.project.files.selection import shown_name
from analyzer.project.rust.files import Crate
from analyzer.text import printable

FACTS_FOLDER = "nll-facts"
MIR_FOLDER = "mir_dump"
MAX_LISTED_ERRORS = 5
# Metadata alone links nothing. No `--extern` or `-L` is given, so no procedural macro can be loaded.
_FLAGS = ("--crate-type=lib", "--emit=metadata", "--error-format=json", "-Awarnings")
_DUMPS = ("-Znll-facts", "-Zdump-mir=nll", "-Zmir-include-spans=on")
# `env!` can put any variable into a message, so rustc gets only those that it needs to start.
_NEEDED_VARIABLES = ("PATH", "HOME", "RUSTUP_HOME", "RUSTUP_TOOLCHAIN", "CARGO_HOME", "LD_LIBRARY_PATH")


class Compilation:
    """Starts at once. It runs in `folder`, so rustup does not obey a toolchain file of the crate's."""

    def __init__(self, crate: Crate, folder: Path) -> None:
        self._crate = crate
        self._messages = folder / "messages.json"
        command = [_find_rustc(crate.root), *_FLAGS, *_DUMPS, f"--edition={crate.edition}"]
        command += [f"--cfg={each}" for each in crate.cfgs]
        if not re.fullmatch(r"[\w-]+", crate.root.stem, re.ASCII):
            command.append("--crate-name=checked")
        variables = {name: os.environ[name] for name in _NEEDED_VARIABLES if name in os.environ}
        variables |= {**crate.variables, "RUSTC_BOOTSTRAP": "1", "RUSTUP_AUTO_INSTALL": "0", "TMPDIR": str(folder)}
        with self._messages.open("wb") as messages:
            self._process = subprocess.Popen(
                [*command, crate.root],
                cwd=folder,
                env=variables,
                stdin=subprocess.DEVNULL,
                stdout=messages,
                stderr=messages,
            )

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()

    def finish(self, deadline: Deadline) -> list[Diagnostic]:
        """The errors that are to be passed on."""
        while self._process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(deadline.remaining("waiting for rustc"))
        output = self._messages.read_text(encoding="utf-8", errors="replace")
        status, root = self._process.returncode, shown_name(self._crate.root)
        if status not in (0, 1) or (status and not output.startswith("{")):
            cause = next((line for line in output.splitlines() if line.strip() and line[0] != "{"), "no message")
            raise AnalyzerError(f"{root}: rustc stopped with status {status}: {printable(cause, full=False)}")
        errors = list(read_errors(output))
        if fatal := [each for each in errors if each.kind == "fatal"]:
            lines = [f"{root}: rustc cannot compile this crate, so its borrows cannot be checked"]
            lines += (f"  {_described(each)}" for each in fatal[:MAX_LISTED_ERRORS])
            lines += [f"  and {len(fatal) - MAX_LISTED_ERRORS} more"] * (len(fatal) > MAX_LISTED_ERRORS)
            lines.append(
                f"  = help: name the crate's root file; it was read as edition {self._crate.edition}. For a crate with "
                "dependencies, have Cargo write the facts, as docs/borrowing.md shows"
            )
            raise AnalyzerError("\n".join(lines))
        return [each for each in errors if each.kind == "passed on"]


def _find_rustc(root: Path) -> str:
    wanted = os.environ.get("RUSTC") or "rustc"
    if found := shutil.which(wanted):
        return os.path.abspath(found)
    missing = "there is no rustc on the PATH" if wanted == "rustc" else f"RUSTC names {wanted}, which cannot be run"
    raise AnalyzerError(
        f"{shown_name(root)}: checking Rust source needs rustc, and {missing}\n"
        "  = help: install Rust, set RUSTC to the compiler, or name a folder that `rustc -Znll-facts` wrote"
    )


def _described(error: Diagnostic) -> str:
    place = f"{shown_name(Path(error.spans[-1].file))}:{error.spans[-1].line}: " if error.spans else ""
    return place + printable(error.text, full=False)
