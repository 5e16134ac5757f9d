import json
from pathlib import Path

import pytest

import analyzer

PACKAGE = Path(analyzer.__file__).parent
SHOP = {
    "views.py": """
        from flask import request
        from store import Query, clean

        def search():
            unused = clean("fixed")
            term = clean(request.args["term"])
            Query(term).run()
    """,
    "store.py": """
        from settings import database

        def clean(text):
            return text.strip()

        class Query:
            def __init__(self, term):
                self.term = term

            def run(self):
                database.execute(f"SELECT {self.term}")
    """,
}


def test_the_code_flow_is_the_way_of_the_data_and_nothing_else(write, analyze):
    write(SHOP)
    (result,) = json.loads(analyze("check", ".", "--format", "sarif").out)["runs"][0]["results"]
    steps = [each["location"] for each in result["codeFlows"][0]["threadFlows"][0]["locations"]]
    assert [
        (
            step["physicalLocation"]["artifactLocation"]["uri"],
            step["physicalLocation"]["region"]["startLine"],
            step["message"]["text"].format(),
        )
        for step in steps
    ] == [
        ("views.py", 6, "request.args is untrusted"),
        ("views.py", 6, 'clean(request.args["term"]) passes request.args["term"] as `text`'),
        ("store.py", 4, "text.strip() is made from `text`"),
        ("store.py", 4, "store.clean returns text.strip()"),
        ("views.py", 6, 'the data comes back as clean(request.args["term"])'),
        ("views.py", 6, '`term` is assigned clean(request.args["term"])'),
        ("views.py", 7, "Query(term) passes `term` as `term`"),
        ("store.py", 8, "`term` is stored in self.term"),
        ("views.py", 7, "Query(term) now holds the data"),
        ("views.py", 7, "Query(term).run() passes Query(term) as `self`"),
        ("store.py", 11, 'self.term is formatted into f"SELECT {self.term}"'),
        ("store.py", 11, 'f"SELECT {self.term}" reaches the SQL of database.execute(f"SELECT {self.term}")'),
    ]


def test_a_rule_finds_the_same_when_it_runs_alone(write, check):
    write(SHOP)
    assert check(".", select="security/sql-injection") == check(".") != []
    assert check(".", select="security/xss") == []


def test_each_local_source_is_distrusted_only_on_request(write, check):
    write({"tool.py": "import os, sys\nos.system(input())\nos.system(sys.argv[1])\nos.system(os.getenv('A'))\n"})
    assert check(".") == []
    for line, origin in enumerate(["input", "argv", "environment"], 2):
        assert [each["line"] for each in check(".", "--option", f"security.local-sources={origin}")] == [line]


def test_a_pack_can_describe_a_library(write, check):
    write(
        {
            "house.dl": """
                /* pack
                format = 1
                uses = ["security"]
                */
                security.source("house.inbox").
                security.sink("house.connect.ask", "sql", "0 query").
            """,
            "app.py": """
                import house
                house.connect().ask(query=house.inbox.read())
                house.connect().ask("", house.inbox)
            """,
        }
    )
    assert [(each["rule"], each["line"]) for each in check(".", "--pack", "house.dl")] == [
        ("security/sql-injection", 2)
    ]


def test_weak_primitives_are_not_reported_in_tests(write, check):
    code = "import hashlib, random\npassword = hashlib.md5(random.randbytes(8)).hexdigest()\n"
    write({"app.py": code, "tests/__init__.py": "", "tests/factories.py": code})
    assert {(each["file"], each["rule"]) for each in check(".")} == {
        ("app.py", "security/weak-hash"),
        ("app.py", "security/weak-random"),
    }


def test_odd_literals_and_long_expressions_hide_nothing(write, check):
    write(
        {
            "app.py": f"""
                import os, re
                from flask import request
                größe = request.args["é\\x00\\t"]
                if "日本語"[7] or "abc"[-9] or 1 // 0 or 99999999999 * 3 < 0 or re.match("[(", größe):
                    os.system("{"é" * 199}" + größe + "%" % () + f"{{{{{{größe}}}}}}")
                os.system({" + ".join(["'a'", "größe"] * 400)})
                os.system(größe{".a" * 300})
            """
        }
    )
    assert [each["line"] for each in check(".")] == [5, 6, 7]


def test_a_search_that_is_cut_short_says_so(write, analyze):
    write({**SHOP, "marks.py": "END = '\\x00'\n"})
    write(
        {
            "small.dl": """
                .include "rules/andersen.dl"
                .comp Pack {
                    .decl selected(rule: symbol)
                    .include "rules/security.dl"
                    .printsize incomplete
                }
                .init pack = Pack
            """
        }
    )
    analyze("facts", ".", "-o", "facts")
    Path("facts/entry.facts").touch()
    sizes = [
        analyze("run", "small.dl", "-F", "facts", "-I", PACKAGE, "-M", f"MOST_TAINT_FACTS={limit}").out.split()
        for limit in (3, 1000)
    ]
    assert sizes == [["pack.incomplete", "1"], ["pack.incomplete", "0"]]


@pytest.mark.parametrize(
    ("test", "sink", "reason"),
    [
        ('".." not in x', 'open(os.path.join("/srv", x))', "an absolute path needs none"),
        ('x.startswith("/srv/")', "open(x)", "has not been resolved"),
        ("not urlparse(x).netloc", "redirect(x)", "is empty for `///other.example`"),
        ("is_local(x)", "redirect(x)", "also lets `//other.example` through"),
        ('x.startswith("https://example.com")', "redirect(x)", "does not end the host"),
        ('"example.com" in x', "redirect(x)", "looks for a substring"),
        ('urlparse(x).hostname.endswith("example.com")', "redirect(x)", "has no dot before the domain"),
        ('re.match("[a-z]+", x)', "os.system(x)", "does not tie the pattern to both ends"),
        ('".." not in x', "os.system(x)", None),
    ],
)
def test_the_proof_says_why_a_test_is_not_enough(write, check, test, sink, reason):
    write(
        {
            "app.py": f"""
                import os, re
                from urllib.parse import urlparse
                from flask import redirect, request
                def is_local(url):
                    return url.startswith("/")
                def view():
                    x = request.args["x"]
                    if {test}:
                        {sink}
            """
        }
    )
    (finding,) = check(".")
    remarks = [step["text"] for step in finding["proof"] if "is not enough" in step["text"]]
    assert [reason in each for each in remarks] == [True] * bool(reason)


def test_a_wrapper_s_own_data_reaches_all_that_it_decorates(write, check):
    wrapper = """
import os
from flask import request
def with_user(view):
    def wrapper(**given):
        given["user"] = request.args["user"]
        return view(request.args["page"], **given)
    return wrapper
"""
    view = "@with_user\ndef view{}(page, user, other):\n os.system(page)\n os.system(user)\n os.system(other)\n"
    write({"app.py": wrapper + "".join(map(view.format, range(20)))})
    assert sorted(each["message"].split("`")[1] for each in check(".")) == ["page"] * 20 + ["user"] * 20


def test_a_route_variable_without_slashes_is_a_path_only_on_request(write, check):
    write(
        {
            "app.py": """
                import flask
                app = flask.Flask("shop")
                @app.get("/<folder>/<path:name>")
                def read(folder, name):
                    open(name)
                    open(folder)
            """
        }
    )
    assert [each["line"] for each in check(".")] == [5]
    assert [each["line"] for each in check(".", "--option", "security.segments-as-paths=true")] == [5, 6]


def test_a_shared_sink_lists_the_calls_that_send_it_data(write, check):
    write(
        {
            "app.py": """
                import os
                from flask import request
                def run(command):
                    os.system(command)
                def relay(command):
                    run(command)
                def views():
                    run(request.args["a"])
                    relay(request.args["b"])
                    run("ls")
            """
        }
    )
    (finding,) = check(".")
    assert [each["line"] for each in finding["related"]] == [8, 9]
