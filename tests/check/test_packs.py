import json
import subprocess
import sys
from pathlib import Path

import pytest

from analyzer.check.samples import mismatches, sample_projects

from .conftest import CALLS

HERE = Path(__file__).parent
RULE = '[rules."a/b"]\nsummary = "B"\n'
BODY = ".decl b(at: symbol)\n"


def pack(header, body=BODY):
    return f"/* pack\nformat = 1\n{header}\n*/\n{body}"


@pytest.mark.parametrize("sample", sample_projects(HERE.parents[1] / "corpora" / "dead"), ids=lambda path: path.name)
def test_dead_code(sample):
    assert mismatches("dead", sample) == []


def test_dead_code_from_an_entry(write, found):
    write({"app/__init__.py": "def main(): used()\ndef used(): ...\ndef exported(): ...\n"})
    assert found("--select", "dead") == []
    assert found("--select", "dead", "--entry", "app.main") == [("dead/unreachable-function", "app/__init__.py", 3)]


def test_the_vocabulary(analyze):
    done = analyze("packs", "test", HERE / "vocabulary")
    assert done.status == 0, done.out + done.err
    assert "no sample shows" not in done.out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (BODY, "a.dl: not a pack"),
        ("/* pack\nformat = 1\n", "no closing `*/`"),
        ("/* pack\n*/", "`format`: this key is required"),
        ("/* pack\nformat = 2\nnew = 1\n*/", "`format`: 2 is not known"),
        (pack("rules = ="), "(at line 3,"),
        (pack('summary = "a */ b"'), "a.dl:3: `*/` ends the header"),
        (pack('[rules.b]\nsummary = "B"'), "not a rule id"),
        (pack('[rules."check/b"]'), "`check` is reserved"),
        (pack('[rules."dead/unreachable-class"]\nsummary = "B"'), "also declared by the shipped pack `dead`"),
        (pack(f"{RULE}levl = 1"), "did you mean `level`?"),
        (pack(f"{RULE}security-severity = 11"), "up to 10"),
        (pack(f'uses = ["ded"]\n{RULE}'), "did you mean `dead`?"),
        (pack(RULE, ".decl bb(at: symbol)"), "needs the relation `b`"),
        (pack(RULE, ".decl b(at: number)"), "a.dl:7: the first column of `b`"),
        (pack(f'{RULE}related = {{ other = "x" }}'), "no symbol column `other`"),
        (pack(RULE, f'{BODY}b(x) :- may_cal(x, "f").'), "did you mean `may_call`?"),
        (pack(RULE, f"{BODY}b(x) :- within(x"), "a.dl:8:"),
    ],
    ids=range(17),
)
def test_a_faulty_pack_is_an_error(write, analyze, text, message):
    write({"a.dl": text, "main.py": ""})
    done = analyze("check", "--pack", "a.dl", "--select", "a")
    assert done.status == 2
    assert message in done.err and "a.dl" in done.err


def test_rules_that_are_not_selected_are_not_evaluated(write, analyze):
    failing = '.decl c(at: symbol)\nc(to_string(1 / strlen(""))) :- selected(_).'
    write({"a.dl": pack(f'{RULE}[rules."a/c"]\nsummary = "C"', BODY + failing), "main.py": ""})
    assert analyze("check", "--pack", "a.dl", "--select", "a/b").status == 0
    assert "by zero" in analyze("check", "--pack", "a.dl", "--select", "a").err


def test_packs_keep_their_relations_apart_and_extend_each_other(write, found):
    own = '.decl holds(name: symbol)\nholds("{}").\n.decl b(at: symbol)\nb(f) :- holds(name), function_named(f, name).'
    write(
        {
            "checks/calls.dl": pack(RULE, own.format("main.f")),
            "checks/second-one.dl": pack(RULE.replace("a/b", "c/b"), '.include "part.dl"'),
            "checks/part.dl": own.format("main.g"),
            "checks/keep.dl": pack('uses = ["dead"]', 'dead.entry_point(f) :- function_named(f, "main.f").'),
            "main.py": "def f(): ...\ndef g(): ...\n",
        }
    )
    assert found("--pack", "checks", "--select", "a,c,dead") == [
        ("a/b", "main.py", 1),
        ("c/b", "main.py", 2),
        ("dead/unreachable-function", "main.py", 2),
    ]


def test_options(write, analyze, found):
    header = f'{RULE}[options.limits]\ndefaults = {{ position = 0, kind = "x" }}\nchoices = {{ kind = ["x", "y"] }}'
    body = ".decl limits(name: symbol, position: number, kind: symbol)\n"
    body += "b(call) :- limits(name, at, _), may_call(call, name), passes(call, at, _)."
    settings = 'packs = ["a.dl"]\nselect = ["a"]\noptions.a.limits = [{ name = "lib.f", position = 1 }]'
    write(
        {
            "a.dl": pack(header, BODY + body),
            "analyzer.toml": settings,
            "m.py": "import lib\nlib.f(1)\nlib.f(1, 2)\nlib.g(1)\n",
        }
    )
    assert found("--option", "a.limits=lib.g,lib.h") == [("a/b", "m.py", 3), ("a/b", "m.py", 4)]
    assert '"z" is not known' in analyze("check", "--option", 'a.limits={ name = "f", kind = "z" }').err
    assert "expected a whole number" in analyze("check", "--option", 'a.limits={ name = "f", position = "1" }').err


def test_a_misspelt_name_gets_a_notice(write, analyze):
    write({"a.dl": pack(RULE, f'{BODY}b(c) :- may_call(c, "main.ff").'), "main.py": "def f(): ...\n"})
    done = analyze("check", "--pack", "a.dl", "--select", "a,dead", "--option", "dead.entry-points=main.g")
    assert "a pack names main.ff, but nothing of that name is defined" in done.out
    assert "the entry point main.g matches nothing" in done.out


def test_an_edited_pack_is_compiled_again(write, found):
    write({"a.dl": pack(RULE, f'{BODY}.include "part.dl"'), "main.py": "def f(): ...\ndef g(): ...\n"})
    for name, line in (("f", 1), ("g", 2)):
        write({"part.dl": f'b(at) :- function_named(at, "main.{name}").'})
        assert found("--pack", "a.dl", "--select", "a") == [("a/b", "main.py", line)]


def test_an_installed_pack_is_found_without_importing_it(write, analyze, found, site, monkeypatch):
    write({"acme/main.py": "import lib\nlib.banned()\n"})
    monkeypatch.syspath_prepend(site)
    assert "add it with --pack acme" in analyze("packs", "list").out
    assert found("--pack", "acme", "--select", "ours") == [("ours/banned", "acme/main.py", 2)]
    write({"analyzer.toml": 'packs = ["acme"]'})
    rules = json.loads(analyze("packs", "list", "--format", "json").out)["rules"]
    assert [rule["selected"] for rule in rules if rule["id"].startswith("ours/")] == [True, True, False]


def test_show(analyze):
    text = analyze("packs", "show", "dead").out
    assert "dead/unreachable-class  warning, off by default, CWE-561" in text
    assert "dead.entry_point(definition: symbol)\n  DEFINITION is used from outside" in text
    assert analyze("packs", "show", "check/unreadable-file").out.startswith("check/unreadable-file  error")
    assert "did you mean `dead/unreachable-class`?" in analyze("packs", "show", "dead/unreachable-clas").err


def test_a_sample_that_disagrees_fails(write, analyze):
    write({"ours.dl": CALLS, "samples/a.py": "import lib\nlib.banned()\nlib.fine()  # finding: noted\n"})
    done = analyze("packs", "test", "ours.dl")
    assert done.status == 1
    assert "a.py:2: unexpected ours/banned" in done.out and "a.py:3: missing ours/noted" in done.out
    write({"samples/a.py": "x = 1  # finding: ours/baned\n"})
    assert "did you mean `ours/banned`?" in analyze("packs", "test", "ours.dl").err


def test_a_reader_that_leaves_early_does_not_turn_a_failed_sample_into_a_pass(write):
    write({"ours.dl": CALLS, "samples/a.py": "import lib\nlib.banned()\n"})
    command = [sys.executable, "-m", "analyzer", "packs", "test", "ours.dl"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 1


def test_new_suggests_commands_that_a_shell_can_run(analyze):
    assert "analyze packs test 'our checks/style'" in analyze("packs", "new", "our checks/style").out


def test_new_does_not_overwrite(analyze):
    assert analyze("packs", "new", "checks/house-style").status == 0
    assert "exists already" in analyze("packs", "new", "checks/house-style").err
    assert "is taken" in analyze("packs", "new", "dead").err


def one_rule(body, header=""):
    return f'/* pack\nformat = 1\n{header}\n[rules."mine/r"]\nsummary = "Found"\n*/\n.decl r(c: symbol)\n{body}\n'


def test_a_pack_reads_a_family_that_is_not_selected(write, found):
    pack = one_rule("r(c) :- security.command_injection(c, _).", 'uses = ["security"]')
    write({"mine.dl": pack, "a.py": "import os, flask\nos.system(flask.request.args['a'])"})
    assert found("--pack", "mine.dl", "--select", "mine") == [("mine/r", "a.py", 2)]


def test_names_that_match_nothing_get_notices(write, analyze):
    names = ["app.db", "ap.db.raw", "app.db.raw", "pickle.loads", "os.sytem", "os.path.join", "lib.f"]
    pack = one_rule("".join(f'r(c) :- may_call(c, "{name}").' for name in names) + 'r(c) :- gets_attribute(c, _, "x").')
    write({"mine.dl": pack, "app/__init__.py": "", "app/db.py": "import lib.sub\nDATA = 1\ndef raw(): ..."})
    option = "security.sources=app.db.DATA,app.db.rwa"
    report = analyze("check", "--pack", "mine.dl", "--option", option, "--format", "json").json
    assert sorted(report["summary"]["notices"]) == [
        "a pack names ap.db.raw, but the code that was read neither has nor imports ap",
        "a pack names os.sytem, but the standard library has nothing of that name",
        "a pack takes app.db for a function, but it is a module",
        "the option security.sources names app.db.rwa, but nothing of that name is defined in the code that was read",
    ]
