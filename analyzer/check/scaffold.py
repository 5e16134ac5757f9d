"""The files that `analyze packs new` starts a pack with."""

from __future__ import annotations

import os
import re
from pathlib import Path

from analyzer.check.catalogue import Catalogue
from analyzer.check.pack import PACK_FORMAT, SELECTORS, WORD, identifier
from analyzer.check.program import RESERVED_NAMES
from analyzer.errors import AnalyzerError
from analyzer.files import OutputFiles

_PACK = """\
/* pack
format = {format}
summary = "Our own checks"

[rules."{name}/shell-in-handler"]
summary = "A request handler starts a shell"
help = "Hand the work to a queue, or use subprocess.run with a list."
level = "warning"
*/

// `analyze packs show python` lists the relations that rules can use.
// The first column is the place of the finding, and the sentence is its message.
/// {{call}} in {{handler}} may start a shell
.decl shell_in_handler(call: symbol, handler: symbol)
shell_in_handler(call, handler) :-
    function_named(handler, name),
    match(".*[.]handle_[a-z_]*", name),
    within(call, name),
    may_reach(call, "os.system").
"""
_SAMPLE = """\
import os


def archive(folder):
    os.system("tar czf backup.tgz " + folder)


def handle_backup(request):
    archive("data")  # finding: {name}/shell-in-handler


def handle_status(request):
    return os.getcwd()


def nightly():
    archive("data")
"""


def scaffold(folder: Path) -> list[Path]:
    """Writes the pack, which is named after its folder, and a sample."""
    name = folder.name.replace("_", "-")
    if not re.fullmatch(WORD, name):
        raise AnalyzerError(f"`{folder.name}` cannot name a pack: use lower-case letters, digits and hyphens")
    if identifier(name) in (*RESERVED_NAMES, *SELECTORS, *Catalogue().packs):
        raise AnalyzerError(f"the name `{name}` is taken; choose another")
    files = {
        folder / f"{folder.name}.dl": _PACK.format(format=PACK_FORMAT, name=name),
        folder / "samples" / "handlers.py": _SAMPLE.format(name=name),
    }
    for path in filter(os.path.lexists, files):
        raise AnalyzerError(f"{path} exists already")
    with OutputFiles() as outputs:
        outputs.make_folder(folder / "samples")
        for path, text in files.items():
            with outputs.open(path) as file:
                file.write(text.encode())
    return list(files)
