import os
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest

from analyzer.errors import AnalyzerError
from analyzer.progress import Deadline
from analyzer.project.analysis import extract
from analyzer.project.cache import cache_folder
from analyzer.project.files.selection import Selection
from analyzer.project.files.sources import Source
from analyzer.project.job import Job
from analyzer.project.python import cache, pool
from analyzer.project.python.cache import Cache
from analyzer.project.python.packing import Failure

# The real worker, but a file can ask it for a fault that no known input causes.
FAULTY_WORKER = """
import os, signal
from analyzer.project.python import worker
real = worker._extract
def extract(source):
    if b"crash once" in source.content and not os.path.exists("crashed"):
        open("crashed", "w").close()
        os.kill(os.getpid(), signal.SIGKILL)
    if b"crash always" in source.content:
        os.kill(os.getpid(), signal.SIGKILL)
    while b"hang" in source.content and not source.is_model:
        pass
    return real(source)
worker._extract = extract
worker.time_limit = lambda source: 0.1 if b"hang briefly" in source.content else 60
worker.serve()
"""


def job(*paths, excludes=(), **options):
    return Job(
        Selection([Path(path) for path in paths], excludes=excludes), **{"cache_folder": cache_folder(), **options}
    )


def use_worker(monkeypatch, script):
    monkeypatch.setattr(pool, "WORKER_COMMAND", (sys.executable, "-c", script))


def test_a_file_brings_in_what_it_imports_and_no_more(write):
    write(
        {
            "main.py": "import shop.cart\nimport ignored, skipped\ndef later():\n    from ns import tool",
            "shop/__init__.py": "",
            "shop/cart.py": "from . import (item,\n    price)\nimport main",
            "shop/item.py": "",
            "shop/price.py": "",
            "shop/unused.py": "",
            "ns/tool.py": "",
            "ignored.py": "",
            "skipped.py": "",
            ".gitignore": "ignored.py",
        }
    )
    found = extract(job("main.py", excludes=["skipped.py"])).inventory.modules
    assert set(found.values()) == {"main", "shop", "shop.cart", "shop.item", "shop.price", "ns.tool"}


def test_files_of_one_name_each_bring_in_their_own_imports(write):
    for folder in "ab":
        write(
            {
                f"{folder}/main.py": "import app.x",
                f"{folder}/app/__init__.py": "",
                f"{folder}/app/x.py": "from . import y",
            }
        )
        write({f"{folder}/app/y.py": ""})
    found = extract(job("a/main.py", "b/main.py")).inventory.modules
    assert set(found.values()) == {f"{top}.{name}" for top in "ab" for name in ("main", "app", "app.x", "app.y")}


def test_a_test_file_brings_in_the_source_of_its_project(write):
    write({"pyproject.toml": "", "src/shop/__init__.py": "", "tests/test_a.py": "import shop"})
    assert extract(job("tests/test_a.py")).inventory.modules == {
        "src/shop/__init__.py": "shop",
        "tests/test_a.py": "test_a",
    }


def test_a_file_that_kills_or_hangs_its_worker_is_skipped_and_not_cached(write, monkeypatch):
    write(
        {"a.py": "# crash always", "b.py": "# crash once", "c.py": "# hang briefly", "d.py": "x = (", "e.py": "e = 1"}
    )
    with monkeypatch.context() as patch:
        use_worker(patch, FAULTY_WORKER)
        inventory = extract(job(".", jobs=2)).inventory
    assert list(inventory.modules) == ["b.py", "e.py"]
    crashed, hung, broken = inventory.skipped
    assert str(crashed).startswith("a.py: the parser crashed with signal 9")
    assert str(hung).startswith("c.py: the parser took more than")
    assert (broken.file, broken.line) == ("d.py", 1)
    assert [each.file for each in extract(job(".")).inventory.skipped] == ["d.py"]


def test_the_timeout_stops_a_busy_worker(write, monkeypatch):
    write({"a.py": "# hang"})
    use_worker(monkeypatch, FAULTY_WORKER)
    with pytest.raises(AnalyzerError, match=r"--timeout of 0.3 s, while reading a.py"):
        extract(job(".", deadline=Deadline(0.3)))


def test_a_worker_that_cannot_start_is_not_blamed_on_the_files(write, monkeypatch):
    write({"a.py": "never_cached = 1"})
    use_worker(monkeypatch, "raise SystemExit(3)")
    with pytest.raises(AnalyzerError, match="cannot start the Python parser: its process ended with exit status 3"):
        extract(job("."))


def test_the_analysed_code_is_never_imported(write):
    write(dict.fromkeys(["libcst.py", "json.py", "analyzer/__init__.py", "sitecustomize.py"], "open('ran', 'w')"))
    assert len(extract(job(".")).inventory.modules) == 4
    assert not os.path.exists("ran")


def test_the_cache_never_changes_the_tables(write, tmp_path, monkeypatch):
    write({"a.py": "a = [1]", "b.py": "b = {}", "bad.py": "def"})
    cached = job(".", cache_folder=tmp_path / "cache")
    with ThreadPoolExecutor() as threads:
        expected, concurrent = threads.map(extract, [replace(cached, jobs=2), cached])
    assert concurrent == expected

    with monkeypatch.context() as patch:
        use_worker(patch, "raise SystemExit('a warm cache needs no worker')")
        assert extract(cached) == expected

    entries = sorted((tmp_path / "cache").glob("*/" + "?" * 64))
    entries[0].write_bytes(entries[1].read_bytes())
    entries[1].write_bytes(entries[1].read_bytes()[:-1])
    entries[2].unlink()
    entries[2].mkdir()
    assert extract(cached) == expected

    before = os.stat("a.py")
    write({"a.py": "z = [1]"})
    os.utime("a.py", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert b"\tz\t" in b"".join(extract(cached).tables["binding"])


def test_an_entry_serves_only_the_same_source_options_and_extractor(tmp_path, monkeypatch):
    source, outcome = Source(b"x", "a.py", "a"), Failure("why", 1, is_lasting=True)
    store = Cache(tmp_path)
    store.put(source, outcome)
    assert store.get(source) == outcome
    for change in [
        {"content": b"y"},
        {"path": "b.py"},
        {"module": "b"},
        {"is_package": True},
        {"renamed": (("u", "a.u"),)},
    ]:
        assert store.get(replace(source, **change)) is None
    monkeypatch.setattr(cache, "_extractor_version", lambda: b"another")
    assert Cache(tmp_path).get(source) is None


def test_a_cache_that_cannot_be_written_is_passed_over(write):
    write({"file": ""})
    store, source = Cache(Path("file/cache")), Source(b"x", "a.py", "a")
    store.put(source, Failure("why"))
    store.prune()
    assert store.get(source) is None


def test_entries_unused_for_a_month_are_removed(tmp_path):
    store, used, unused = Cache(tmp_path), Source(b"", "used.py", "used"), Source(b"", "unused.py", "unused")
    for source in (used, unused):
        store.put(source, Failure("why"))
    for entry in tmp_path.glob("python-*/*"):
        os.utime(entry, (0, 0))
    store.get(used)
    store.prune()
    assert [store.get(used), store.get(unused)] == [Failure("why"), None]


def test_a_cache_inside_the_repository_is_not_used(write, analyze, monkeypatch, tmp_path):
    write({".git/HEAD": "", "shop/a.py": ""})
    monkeypatch.setenv("ANALYZER_CACHE_DIR", ".cache")
    run = analyze("facts", "shop", "-o", tmp_path / "facts")
    assert run.status == 0
    assert "inside the analysed project" in run.err
    assert not os.path.exists(".cache")
