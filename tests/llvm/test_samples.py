"""The samples in corpora/ state their own results."""

import functools
import shutil

import pytest

from analyzer.compiled.preamble import Preamble
from corpora.build_ir import SOURCES, compile_sample
from tests.llvm.results import CORPORA, broken_claims, needs_clang, results

SAMPLES = [
    source for source in SOURCES if source.parent.name != "linked" and source.stem not in ("contexts", "updates")
]
each_sample = pytest.mark.parametrize("source", SAMPLES, ids=lambda source: source.name)
PADDING = "\ndefine internal void @padding() {\n" + "  fence seq_cst\n" * 15_000 + "  ret void\n}\n"


@each_sample
def test_andersen_gives_exactly_what_is_stated(source):
    assert broken_claims([source], results(source.with_suffix(".ll"))) == []


@each_sample
@pytest.mark.parametrize("pack", ["steensgaard", "kcfa", "strong-update"])
def test_the_other_analyses_miss_nothing(source, pack):
    found = results(source.with_suffix(".ll"), pack=pack, k=2)
    assert broken_claims([source], found, exactly=pack == "kcfa") == []


@functools.cache
def collapsing():
    return Preamble('#define MOST_LOCATIONS 1\n.include "rules/llvm/steensgaard.dl"\n').compile("", "collapsing")


@each_sample
def test_a_collapsed_class_misses_nothing(source):
    found = results(source.with_suffix(".ll"), pack="steensgaard", compile_pack=lambda _: collapsing())
    assert broken_claims([source], found, exactly=False) == []


@each_sample
def test_unrelated_code_changes_no_result(source, workspace):
    sample = source.with_suffix(".ll")
    (workspace / "large.ll").write_text(sample.read_text() + PADDING)
    alone, beside = results(sample), results("large.ll")
    assert (beside.of, beside.edges) == (alone.of, alone.edges)


def test_strong_updates_drop_only_what_is_overwritten(workspace):
    source = CORPORA / "c/updates.c"
    (workspace / "large.ll").write_text(source.with_suffix(".ll").read_text() + PADDING)
    assert broken_claims([source], results("large.ll", pack="strong-update")) == []


def test_files_are_linked_with_their_statics_apart():
    folder = CORPORA / "c/linked"
    assert broken_claims(sorted(folder.glob("*.c")), results(folder)) == []


@pytest.mark.parametrize(
    ("k", "one_deep", "two_deep", "three_deep"),
    [(0, "abc", "abc", "abc"), (1, "a", "abc", "abc"), (2, "a", "b", "ac"), (3, "a", "b", "c"), (9, "a", "b", "c")],
)
def test_each_k_tells_one_more_caller_apart(k, one_deep, two_deep, three_deep):
    found = results(CORPORA / "c/contexts.ll", pack="kcfa", k=k).of
    for name, expected in (("one_deep", one_deep), ("two_deep", two_deep), ("three_deep", three_deep)):
        assert found[f"main:{name}"] == {f"@{letter}" for letter in expected}


def test_steensgaard_unifies_what_andersen_includes():
    assert results(CORPORA / "c/contexts.ll").of["main:narrow"] == {"@main.x"}
    assert results(CORPORA / "c/contexts.ll", pack="steensgaard").of["main:narrow"] == {"@main.x", "@main.y"}


def test_without_promotion_a_variable_holds_all_that_it_ever_does():
    assert results(CORPORA / "c/memory.ll", promotes=False).of["reassigned:before"] == {"@a", "@b", "@c"}


def test_the_newest_optimiser_changes_no_callee(workspace):
    """LLVM 19 and later spell every constant offset in bytes."""
    from llvmlite import binding

    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    module = binding.parse_assembly((CORPORA / "c/optimised.ll").read_text())
    machine = binding.Target.from_default_triple().create_target_machine()
    builder = binding.create_pass_builder(machine, binding.PipelineTuningOptions(speed_level=2))
    builder.getModulePassManager().run(module, builder)
    assert "getelementptr inbounds nuw i8" in str(module)
    (workspace / "new.bc").write_bytes(module.as_bitcode())
    assert broken_claims([CORPORA / "c/optimised.c"], results("new.bc")) == []


@needs_clang
@each_sample
def test_a_fresh_compilation_gives_the_same(source, workspace):
    if source.suffix == ".rs" and not shutil.which("rustc"):
        pytest.skip("rustc is not installed")
    compile_sample(source, workspace / "fresh.ll")
    assert broken_claims([source], results("fresh.ll")) == []
