import pytest

from analyzer.datalog.compiler import ProgramError, compile_source

from .examples import results

HEADER = ".decl a(x: number)\n.decl b(x: number)\n"
MANY = 3000


def repeated(template, count, separator="\n"):
    return separator.join(template.format(this=index, next=index + 1) for index in range(count))


def doubling_components(levels, innermost):
    wrappers = repeated(".comp C{this} {{ .init l = C{next} .init r = C{next} }}", levels)
    return f"{wrappers}\n.comp C{levels} {{ {innermost} }}\n.init top = C0"


TOO_LARGE = {
    "parentheses": (f"a({'(' * MANY}1{')' * MANY}).", "nested more than 128"),
    "groups": (f"a(1) :- {'(' * MANY}b(1){')' * MANY}.", "nested more than 128"),
    "sum": (f"a({'1 + ' * MANY}1).", "nested more than 128"),
    "negations": (f"a(1) :- {'!' * MANY}b(1).", "nested more than 128"),
    "aggregates": (f"a(x) :- {'x = count : { ' * MANY}b(x){'}' * MANY}.", "nested more than 128"),
    "components": (".comp C {" * MANY + "}" * MANY, "nested more than 128"),
    "condition": (f"#if {'(' * MANY}1{')' * MANY}\n#endif", "nested more than 128"),
    "macro calls": (f"#define F(x) x\na({'F(' * 200}1{')' * 200}).", "nested more than 128"),
    "alternatives": (f"a(x) :- {repeated('(b(x) ; x = {this})', 40, ', ')}.", "1,024 alternatives"),
    "literals": (f"a(x) :- {repeated('b(x)', 600, ', ')}.", "more than 512 atoms"),
    "variables": (
        f".decl e(x: number, y: number) a(1) :- {repeated('e(_x{this}, _y{this})', 300, ', ')}.",
        "512 variables",
    ),
    "columns": (f".decl wide({repeated('c{this}: number', 65, ', ')})", "more than 64 columns"),
    "macros": (repeated("#define M{this} M{next} M{next}", 60) + "\nM0", "1,000,000 tokens"),
    "quoting": (f'#define Q(x) #x\n#define F(x) Q(x)\n{"F(" * 60}""{")" * 60}', "1,000,000 tokens"),
    "instances": (doubling_components(60, ""), "10,000 times"),
    "instance statements": (doubling_components(11, "a(1). " * 500), "200,000 statements"),
    "ancestors": (repeated(".comp C{this} : C{next} {{}}", 300), "more than 128 others"),
    "inlining": (
        repeated(".decl i{this}(x: number) inline i{this}(x) :- i{next}(x), i{next}(x).", 60)
        + ".decl i60(x: number) inline i60(x) :- x > 0.",
        "after inlining",
    ),
    "digits": (f"a({'9' * 10_000}).", "too long"),
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_refused(name):
    text, message = TOO_LARGE[name]
    with pytest.raises(ProgramError, match=message):
        compile_source(HEADER + text)


def test_nesting_just_inside_the_limit():
    text = f".type List = [head: number, tail: List] .decl l(x: List) l({'[x, ' * 120}nil{']' * 120}) :- x = 1."
    assert results(compile_source(f"{HEADER}{text} a({'1 + ' * 120}x) :- l([x, _]). .output a")) == ["a(121)"]


def test_long_chains_of_types_and_relations():
    types = repeated(".type T{next} <: T{this}", MANY)
    relations = repeated(".decl r{next}(x: T0) r{next}(x) :- r{this}(x).", MANY)
    program = compile_source(f".type T0 <: symbol {types} .decl r0(x: T{MANY}) {relations}")
    assert program.strata == tuple((f"r{index}",) for index in range(MANY + 1))
