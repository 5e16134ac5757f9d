from analyzer.facts.python.typeshed.convert import Converter
from analyzer.project.python.cache import Cache
from analyzer.project.python.stubs import stub_facts


def modules(facts):
    return {each.tables["stub_module"].split(b"\t")[0].decode() for each in facts}


def test_only_the_stubs_that_are_needed_are_read_and_then_come_from_the_cache(tmp_path, monkeypatch):
    cache = Cache(tmp_path)
    first = list(stub_facts(["json", "no_such_module", "json.no_such_part", "../json"], cache))
    assert {"json", "json.decoder", "builtins"} <= modules(first)
    assert "tkinter" not in modules(first)
    monkeypatch.delattr(Converter, "convert")
    assert list(stub_facts(["json"], cache)) == first


def test_a_module_gives_the_same_facts_whatever_was_read_before():
    alone = next(stub_facts(["marshal"], None))
    assert alone == list(stub_facts(["builtins", "typing", "marshal"], None))[2]


def test_what_any_version_or_platform_has_exists():
    names = next(stub_facts(["os"], None)).tables["stub_name"]
    assert b"\tstartfile\t" in names
    assert b"\tfork\t" in names
