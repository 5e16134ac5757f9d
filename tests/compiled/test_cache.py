import os
import pickle
from pathlib import Path

import pytest
from click.testing import CliRunner

from analyzer import Program
from analyzer.cli.run import run as run_command
from analyzer.compiled import recipe, shelf
from analyzer.embedding import definitions

MAIN = """
.include "value.dl"
.decl out(x: number)
.output out
/// {x} comes from a value
out(x + OFFSET) :- value(x), value(idle).
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("ANALYZER_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)
    for folder in "near", "far":
        Path(folder).mkdir()
    Path("main.dl").write_text(MAIN)
    write_value("far", 1)
    return tmp_path / "cache" / "programs-1"


def write_value(folder, value):
    Path(folder, "value.dl").write_text(f".decl value(x: number)\nvalue({value}).\n")


def run(*more, offset=0):
    arguments = ["main.dl", "-D", "-", "-I", "near", "-I", "far", "-M", f"OFFSET={offset}", *more]
    result = CliRunner().invoke(run_command, arguments, catch_exceptions=False)
    return result.stdout + result.stderr


def test_a_second_run_skips_the_front_end_and_says_the_same(cache, compilations):
    first = run("--explain", "out(1)")
    assert "`idle`" in first and "comes from a value" in first
    assert run("--explain", "out(1)") == first
    assert compilations == ["main.dl"]


def test_an_edit_is_noticed_though_size_and_time_are_the_same(cache, compilations):
    run()
    before = os.stat("far/value.dl")
    write_value("far", 2)
    os.utime("far/value.dl", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "\n2\n" in run()


@pytest.mark.parametrize("is_remembered", [False, True])
def test_an_include_that_comes_to_shadow_another_is_noticed(cache, is_remembered, request):
    if not is_remembered:
        request.getfixturevalue("compilations")
    assert "\n1\n" in run()
    for folder, value in ("near", 2), (".", 3):
        write_value(folder, value)
        assert f"\n{value}\n" in run()
    Path("value.dl").unlink()
    assert "\n2\n" in run()


def test_a_link_that_becomes_a_copy_is_noticed(cache, compilations):
    Path("main.dl").write_text(f'{MAIN}.include "a.dl"\n.include "b.dl"\n')
    Path("a.dl").write_text(".once\n#ifdef SEEN\nvalue(5).\n#endif\n#define SEEN\n")
    Path("b.dl").symlink_to("a.dl")
    assert "\n5\n" not in run()
    Path("b.dl").unlink()
    Path("b.dl").write_text(Path("a.dl").read_text())
    assert "\n5\n" in run()


def test_macros_options_and_the_compiler_are_part_of_the_key(cache, compilations, monkeypatch):
    assert "\n1\n" in run() and "\n11\n" in run(offset=10)
    run("--legacy")
    monkeypatch.setattr(recipe, "_compiler_version", lambda: "another")
    run()
    assert len(compilations) == 4


def test_no_cache_neither_reads_nor_writes(cache, compilations):
    run("--no-cache")
    assert not cache.exists()
    run()
    run("--no-cache")
    assert len(compilations) == 3


@pytest.mark.parametrize("damage", [lambda _: b"", lambda data: data[:-9], lambda data: data[:-1] + b"?"])
def test_a_damaged_entry_is_rebuilt(cache, compilations, damage):
    first = run()
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert run() == run() == first
    assert len(compilations) == 2


def test_a_cache_that_cannot_be_written_is_harmless(cache, compilations):
    cache.parent.write_text("a file where the folder should be")
    assert run() == run("--no-cache")


def test_the_entries_unused_for_longest_go_first(cache, compilations, monkeypatch):
    monkeypatch.setattr(shelf, "MOST_ENTRIES", 3)
    for offset in 0, 1, 2:
        run(offset=offset)
    for entry in cache.iterdir():
        os.utime(entry, (1, 1))
    for offset in 0, 3, 4, 0:
        run(offset=offset)
    assert (len(list(cache.iterdir())), len(compilations)) == (3, 5)
    monkeypatch.setattr(shelf, "MOST_BYTES", next(cache.iterdir()).stat().st_size * 3 // 2)
    run(offset=5)
    assert len(list(cache.iterdir())) == 1


def test_a_long_embedded_program_is_kept_under_its_texts_and_signatures(cache, monkeypatch):
    compiled, compile_statements = [], definitions.compile_statements
    monkeypatch.setattr(
        definitions, "compile_statements", lambda *args, **more: compiled.append(1) or compile_statements(*args, **more)
    )
    text = f'//{"." * 5000}\n.include "value.dl"\n.decl out(x: symbol)\nout(to_string(@half(x))) :- value(x), value(y).'

    def whole(x: int) -> int:
        return x // 2

    def exact(x: int) -> float:
        return x / 2

    def out(half, **options):
        program = Program(text, functions={"half": half}, include_dirs=["near", "far"], **options)
        assert "`y`" in program.warnings[0]
        return [float(value) for (value,) in program.run()["out"]]

    assert (out(whole), out(whole), len(compiled)) == ([0], [0], 1)
    assert (out(exact), len(compiled)) == ([0.5], 2)
    write_value("near", 6)
    assert (out(whole), out(whole, cache=False), len(compiled)) == ([3], [3], 4)
    Program(f"//{'.' * 5000}\n.decl a(x: number)\na(1 + 1).")
    stored = Program(f"//{'.' * 5000}\n.decl a(x: number)\na(1 + 1).")
    assert len(compiled) == 5
    assert pickle.loads(pickle.dumps(stored)).run().query("a(x)") == {(2,)}
