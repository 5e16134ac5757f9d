import json
import re
from pathlib import Path

import pytest

SHOP = {
    "shop/__init__.py": "",
    "shop/cart.py": """
        class Item:
            def __init__(self, price):
                self.price = price

        def find(items, price):
            for item in items:
                if item.price == price:
                    return item
    """,
    "shop/app.py": """
        from shop import cart

        def show(item):
            return item.price

        def main():
            items = [cart.Item(3)]
            show(cart.find(items, 4))
            items[0].prise
            cart.find(items, pricee=1)
    """,
}
# Each name is annotated, in a comment, with what should be inferred.
INFERRED = """
    import collections, json, os, re
    from pathlib import Path

    async def fetch(number):
        return [number]

    async def main():
        got = await fetch(1)  # list[int]

    def numbers():
        yield 1

    def wrapped(function):
        return lambda *arguments: function(*arguments)

    @wrapped
    def through_a_decorator():
        return 1.5

    words = "a b".split()  # list[str]
    rest = words[1:]  # list[str]
    pairs = list(zip(words, range(3)))  # list[tuple[str, int]]
    found = re.compile("a").match("b")  # Match[str] | None
    text = Path("x").read_text()  # str
    lines = list(open("f"))  # list[str]
    raw = open("f", "rb").read()  # bytes
    table = {}  # dict[str, tuple[int, str]]
    table["a"] = (1, "x")
    entry = table.get("a")  # tuple[int, str] | None
    first = table["a"][0]  # int
    counts = collections.Counter(words)  # Counter[str]
    home = os.environ.get("HOME", "/")  # str
    half = 1 / 2 + 1  # float
    seen = set()  # set[bytes]
    seen.add(b"x")
    stream = numbers()  # Generator[int]
    one = next(stream)  # int
    either = 1 if words else "a"  # int | str
    nested = []  # list[list[list[list[list]]]]
    nested.append(nested)
    declared: list[float] | None = None  # list[float] | None
    loaded = json.loads("1")  # Any
    ratio = through_a_decorator()  # float
"""


def test_types_are_inferred_without_annotations(write, analyze):
    write({"sample.py": INFERRED})
    expected = dict(re.findall(r"^ *(\w+)\b.* = .*  # (.*)$", INFERRED, re.M))
    printed = dict(re.findall(r"^ +\d+ +(\w+): (.*)$", analyze("types", "sample.py").out, re.M))
    assert {name: printed.get(name) for name in expected} == expected


def test_json_has_qualified_types_and_is_the_same_at_any_number_of_jobs(write, analyze):
    write(SHOP)
    run = analyze("types", "shop", "--format", "json", "--var", "shop.cart.find*", "-j", "2")
    assert run.out == analyze("types", "shop", "--format", "json", "--var", "shop.cart.find*", "-j", "1").out
    assert (run.json["schema"], run.json["skipped"]) == (1, [])
    (function,) = run.json["functions"]
    assert function["returns"] == {"type": "shop.cart.Item | None", "types": ["shop.cart.Item", "None"]}
    assert [(each["name"], each["type"]) for each in function["parameters"]] == [
        ("items", "list[shop.cart.Item]"),
        ("price", "int"),
    ]
    assert [(each["name"], each["kind"], each["line"]) for each in run.json["variables"]] == [
        ("shop.cart.find.items", "parameter", 5),
        ("shop.cart.find.price", "parameter", 5),
        ("shop.cart.find.item", "variable", 6),
    ]


def test_a_glob_that_matches_nothing_is_an_error(write, analyze):
    write(SHOP)
    run = analyze("types", "shop", "--var", "shop.cart.fnid")
    assert run.status == 2
    assert "shop.cart.find" in run.err


def test_only_python_has_types(analyze):
    Path("program.ll").write_text("define void @main() {\n ret void\n}\n")
    run = analyze("types", "program.ll")
    assert (run.status, run.out) == (2, "")
    assert "Python" in run.err


def test_findings_suggest_names_and_prove_where_the_value_came_from(write, analyze):
    write(SHOP)
    findings = json.loads(analyze("check", "shop", "--select", "types", "--format", "json").out)["findings"]
    assert [each["message"] for each in findings] == [
        "`item` may be None, which has no attribute `price`",
        "`Item` has no attribute `prise`; did you mean `price`?",
        "`find` has no parameter `pricee`; did you mean `price`?",
    ]
    assert [(step["file"], step["line"]) for step in findings[0]["proof"]] == [
        ("shop/cart.py", 5),
        ("shop/app.py", 8),
        ("shop/app.py", 8),
        ("shop/app.py", 4),
    ]


def test_a_module_of_the_project_hides_the_stub_of_its_name(write, analyze):
    write({"queue.py": "def put(item): ...", "main.py": "import queue\nqueue.put(1)\nqueue.put()"})
    findings = json.loads(analyze("check", ".", "--select", "types", "--format", "json").out)["findings"]
    assert [(each["rule"], each["line"]) for each in findings] == [("types/wrong-arguments", 3)]


def test_the_report_does_not_replace_an_analysed_file(write, analyze):
    write(SHOP)
    before = Path("shop/app.py").read_text()
    assert analyze("types", "shop", "-o", "shop/app.py").status == 2
    assert Path("shop/app.py").read_text() == before


@pytest.mark.parametrize(
    "link",
    [
        "    if x.aN:\n        return x.aN\n",
        "    if x == N or x.bN:\n        return len(x + N)\n",
        "    vN = x.get(N) or x.get(-N)\n    if not vN:\n        return vN\n",
    ],
)
def test_a_chain_of_tests_takes_memory_in_proportion(write, analyze, link):
    chain = "".join(link.replace("N", str(number)) for number in range(1500))
    write({"a.py": f"def f(x):\n{chain}f('')\n"})
    assert analyze("check", "--select", "types", "--max-memory", "150M").status in (0, 1)
