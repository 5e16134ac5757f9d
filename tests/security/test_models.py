import gc
import re
from pathlib import Path

import pytest

from .library_sources import MODELS, ROOT, WHEELS, Libraries

LIBRARIES = [model for model in sorted(MODELS.glob("*.dl")) if model.stem not in ("all", "shorthand")]
NAMES = """
    .include "rules/andersen.dl"
    .comp Pack {
        .decl selected(rule: symbol)
        .include "rules/security.dl"
        local_source("input"). local_source("argv"). local_source("environment").
        .output traced, dropped, made_at_run_time
    }
    .init pack = Pack
"""


def test_each_library_has_a_link_a_sample_and_a_place_in_the_index_and_the_manual():
    index = re.findall(r'\.include "(.*)"', (MODELS / "all.dl").read_text())
    assert {MODELS / name for name in index} == set(MODELS.rglob("*.dl")) - {MODELS / "all.dl"}
    manual = (ROOT / "docs" / "security-libraries.md").read_text().lower()
    for model in LIBRARIES:
        text = model.read_text()
        own = [file.read_text() for file in (ROOT / "corpora" / "security").glob(f"*/{model.stem}*.py")]
        assert "https://" in text, model.name
        assert any("# finding:" in sample for sample in own), model.name
        assert re.search(r"^// PyPI: ([\w.-]+)", text, re.MULTILINE)[1] in manual, model.name


def test_every_name_in_a_model_exists(write, analyze):
    """Those of the standard library always, and the others once `library_sources.py` has fetched their wheels."""
    write({"empty.py": "", "names.dl": NAMES})
    analyze("facts", "empty.py", "-o", "facts")
    Path("facts/entry.facts").touch()
    run = analyze("run", "names.dl", "-F", "facts", "-I", ROOT, "-D", ".")
    assert run.status == 0, run.err
    traced, *excused = (
        set(Path(f"pack.{name}.csv").read_text().split()) for name in ("traced", "dropped", "made_at_run_time")
    )
    libraries = Libraries(wheels := list(WHEELS.glob("*.whl")))
    names = {name for name in traced - set().union(*excused) if not name.startswith("*")}
    unread = {name for name in names if not libraries.has_package(name)}
    # The collector would walk every syntax tree again and again.
    gc.disable()
    try:
        assert sorted(name for name in names - unread if not libraries.defines(name)) == []
    finally:
        gc.enable()
    assert libraries.defines("pathlib.Path.with_suffix") and not libraries.defines("pathlib.Path.with_prefix")
    if not wheels:
        pytest.skip("only the standard library was checked; `make wheels` fetches the others")
    assert {name.partition(".")[0] for name in unread} == {"ldap"}
