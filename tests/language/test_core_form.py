"""What the engine and the proofs receive."""

import pytest

from analyzer.datalog import core
from analyzer.datalog.compiler import ProgramError, compile_source, parse_fact
from analyzer.datalog.printing import format_datum, format_fact, format_rule

from .examples import results

DECLARATIONS = """
.type Id <: symbol
.type Pair = [left: Id, right: float]
.type Tree = Leaf {} | Node { pair: Pair, below: Tree }
.decl n(x: number)
.decl edge(from: number, to: number)
.decl tree(id: Id, root: Tree, size: unsigned)
"""


@pytest.mark.parametrize(
    ("written", "lowered"),
    [
        ("n(x + 1) :- edge(x, _).", ["n(%2) :- edge(x, _), %2 = x + 1."]),
        ("n(y) :- n(x), 2 * x = y.", ["n(y) :- n(x), y = 2 * x."]),
        ("n(x), n(y) :- edge(x, y).", ["n(x) :- edge(x, y).", "n(y) :- edge(x, y)."]),
        ("n(x) :- n(x), !(edge(x, x), x < 2).", ["n(x) :- n(x), !edge(x, x).", "n(x) :- n(x), x >= 2."]),
        ("n(1) :- tree(_, $Node(p, _), _), p != nil.", ["n(1) :- %2 = $Node(p, _), tree(_, %2, _), p != nil."]),
        ("n(x) :- x = max x : edge(x, _).", ["n(x) :- x = max x' : { edge(x', _) }."]),
        ("edge(_, a) <= edge(_, b) :- a < b.", ["edge(%1, a) <= edge(%2, b) :- a < b."]),
    ],
)
def test_lowering(written, lowered):
    rules = compile_source(DECLARATIONS + written).rules
    assert [format_rule(rule) for rule in rules] == lowered
    assert {rule.text for rule in rules} == {written}


def test_sentences_and_spans():
    text = """
/// {x} is a node
.decl node(x: number) /// about the line before, so no sentence
.decl other(x: number)
////////////////
/// {x} is also
// a plain comment
/// another
@[annotation(with = [anything])]
  other(x) :- node(x).
"""
    program = compile_source(text, name="graph.dl")
    assert [relation.sentence for relation in program.relations.values()] == ["{x} is a node", None]
    assert program.rules[0].sentence == "{x} is also another"
    assert program.rules[0].span == core.Span("graph.dl", 10, 3, len("other(x) :- node(x)."))


def test_declarations():
    program = compile_source("""
        .decl same(a: symbol, b: symbol) eqrel
        .decl pick(a: number, b: number, c: number) choice-domain a, (c, b)
        .limitsize pick(n=7)
        .input same, pick(IO=file, delimiter="\\t", headers=true)
    """)
    assert program.relations["same"].is_equivalence
    assert (program.relations["pick"].choice_domains, program.relations["pick"].size_limit) == (((0,), (2, 1)), 7)
    assert [(each.action, each.relation) for each in program.directives] == [("input", "same"), ("input", "pick")]
    assert program.directives[1].options == {"IO": "file", "delimiter": "\t", "headers": "true"}


def test_user_functors():
    program = compile_source(
        '.type Id <: symbol .functor pad(text: Id, number): symbol .decl s(x: symbol) s(@pad("a", 3)). .output s'
    )
    assert program.functors == {"pad": core.Functor(("symbol", "number"), "symbol")}
    assert results(program, functions={"pad": lambda text, width: text.ljust(width, ".")}) == ['s("a..")']


def test_legacy_mode():
    text = """
        .symbol_type Name
        .type Word
        .decl word(x: symbol)
        .decl name(x: Name, id: number) output
        word("\\d").
        name(x, $ * 0) :- word(x).
    """
    with pytest.raises(ProgramError, match="expected `Name`, found `symbol`"):
        compile_source(text)
    for program in (compile_source(text, legacy=True), compile_source(f'.pragma "legacy" {text}')):
        assert program.warnings == ()
        assert results(program) == ['name("\\\\d", 0)']


def test_an_inline_product_is_not_stored_unless_an_aggregate_needs_it():
    text = DECLARATIONS + ".decl pair(x: number, y: number) inline pair(x, y) :- n(x), n(y). n(1). n(2). .output edge\n"
    joined = compile_source(text + "edge(x, y) :- pair(x, y), x < y.")
    assert ("pair" in joined.relations, results(joined)) == (False, ["edge(1, 2)"])
    counted = compile_source(text + "edge(0, count : pair(_, _)).")
    assert ("pair" in counted.relations, results(counted)) == (True, ["edge(0, 4)"])


def test_facts_are_read_as_they_are_printed():
    program = compile_source(DECLARATIONS)
    text = 'tree("a\\t\\"b\\"", $Node(["é", 0.1], $Node(nil, $Leaf())), 4294967295)'
    relation, row = parse_fact(text, program)
    assert row[0] == 'a\t"b"'
    assert row[1].fields[1] == core.Branch("Node", (None, core.Branch("Leaf")))
    assert format_fact(relation, row) == text
    assert parse_fact(" edge(-1, _). ", program) == ("edge", (-1, ...))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "expected the name of a relation"),
        ("egde(1, 2)", "did you mean `edge`"),
        ("edge(1)", "has 2 columns"),
        ('edge(1, "2")', "expected `number`, found `symbol`"),
        ("tree(a, _, _)", "double quotes"),
        ("tree(_, $Leef(), _)", "did you mean `Leaf`"),
        ("edge(1, 2), edge(2, 3)", "expected nothing more"),
    ],
)
def test_faulty_facts(text, message):
    with pytest.raises(ProgramError, match=message):
        parse_fact(text, compile_source(DECLARATIONS))


def test_printing_a_very_deep_value():
    value = None
    for _ in range(5000):
        value = (1, value)
    assert format_datum(value) == "[1, " * 5000 + "nil" + "]" * 5000
