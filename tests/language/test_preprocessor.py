import pytest

from analyzer.datalog.compiler import ProgramError, compile_file, compile_source


def symbols(text, **options):
    return [row[0] for row in compile_source(f".decl s(x: symbol)\n{text}", **options).relations["s"].facts]


def expansion(definitions, use):
    return symbols(
        f"#define TEXT(...) #__VA_ARGS__\n#define SHOW(...) TEXT(__VA_ARGS__)\n{definitions}\ns(SHOW({use}))."
    )[0]


@pytest.mark.parametrize(
    ("definitions", "use", "expected"),
    [
        ("#define A B\n#define B 1", "A", "1"),
        ("#define A A+1", "A", "A+1"),
        ("#define A B\n#define B A", "A", "A"),
        ("#define F(x) x", "F", "F"),
        ("#define F (x)", "F", "(x)"),
        ("#define F(x, y) y.x + x", "F(a, b)", "b.a + a"),
        ("#define F(x) (x)\n#define G(x) x-F( x )", "G(1)", "1-(1)"),
        ("#define F() 1", "F()", "1"),
        ("#define F(x, y) y", "F((1, 2), (3, 4))", "(3, 4)"),
        ("#define F(x) x\n#define G F", "G(G(1))", "1"),
        ("#define JOIN(a, b) a ## b", "JOIN(path, 2)", "path2"),
        ("#define JOIN(a, b, c) a##b##c", "JOIN(, x, )", "x"),
        ("#define JOIN(a, b, c) a##b##c", "JOIN(x, , y)", "xy"),
        ("#define JOIN(a, b) a##b\n#define N 1\n#define N2 5", "JOIN(N, 2)", "5"),
        ("#define N 1\n#define QUOTE(x) #x", "QUOTE(N)", '"N"'),
        ("#define QUOTE(x) #x", 'QUOTE("a\\n")', '"\\"a\\\\n\\""'),
        ("#define REST(first, ...) __VA_ARGS__", "REST(1, 2, 3)", "2, 3"),
        ("#define VAR(name) ?name", "VAR(x)", "?x"),
        ("#define A 1 \\\n + /* over\nlines */ 2 // remark", "A", "1 + 2"),
        ('#define A "#1 // kept"', "A", '"#1 // kept"'),
        ("#define A 1", '"A"', '"A"'),
        ("#define A 1\n#undef A", "A", "A"),
    ],
)
def test_expansion(definitions, use, expected):
    assert expansion(definitions, use) == expected


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("LEVEL >= 2 && defined(LEVEL)", True),
        ("defined LEVEL && !defined OTHER", True),
        ("UNSET", False),
        ("LEVEL == 1 || LEVEL * 2 + 1 == 5", True),
        ("-7 / 2 == -3 && -7 % 2 == -1", True),
        ("(1 << 4 | 0x1) == 021", True),
        ("0 && 1 / 0", False),
        ("LEVEL > 5 ? 1 / 0 : ~0", True),
        ("RAM_DOMAIN_SIZE == 64", False),
    ],
)
def test_conditions(condition, holds):
    text = f'#if {condition}\ns("yes").\n#else\ns("no").\n#endif'
    assert symbols(text, macros={"LEVEL": "2"}) == ["yes" if holds else "no"]


def test_only_the_first_true_branch_is_read():
    skipped = "#if 1\nit's \"junk\n#else\n#error no\n#endif"
    assert symbols(f'#if 0\n{skipped}\n#elif 1\ns("a").\n#elif 1\ns("b").\n#else\ns("c").\n#endif') == ["a"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("#endif", "has no `#if`"),
        ("#if 1\n#else\n#else\n#endif", "comes after `#else`"),
        ("#if 1 +\n#endif", "incomplete"),
        ("#if 1 / 0\n#endif", "division by zero"),
        ("#define", "needs a name"),
        ("#define F(a b) a", "parameters are names"),
        ("#define F(a) a ##", "a token on each side"),
        ("#define F(a) a\nF(1", "no closing"),
        (".include other", "in double quotes"),
        (".decl a() a(). # remark", "must start its line"),
    ],
)
def test_faulty_directives(text, message):
    with pytest.raises(ProgramError, match=message):
        compile_source(text)


def test_includes_are_found_beside_the_includer_and_then_in_the_given_folders(tmp_path):
    files = {
        "main.dl": '.decl s(x: symbol)\n#include "lib/a.dl"\n.include "lib/../lib/a.dl"\n#include <far.dl>\n',
        "lib/a.dl": '.once\n.include "b.dl"\n',
        "lib/b.dl": 's("beside").',
        "extra/b.dl": 's("hidden").',
        "extra/far.dl": '#pragma once\n#include "far.dl"\ns(__FILE__).',
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    program = compile_file(tmp_path / "main.dl", include_dirs=[tmp_path / "extra"])
    assert program.relations["s"].facts == (("beside",), (str(tmp_path / "extra/far.dl"),))


def test_an_error_names_the_included_file(tmp_path):
    (tmp_path / "part.dl").write_text("\n\n  missing(1).")
    with pytest.raises(ProgramError, match=r"part\.dl:3:3"):
        compile_source('#include "part.dl"', include_dirs=[tmp_path])


def test_a_file_that_includes_itself(tmp_path):
    (tmp_path / "loop.dl").write_text('.include "loop.dl"')
    with pytest.raises(ProgramError, match=r"start it with `\.once`"):
        compile_file(tmp_path / "loop.dl")


def test_line_is_that_of_the_use():
    program = compile_source("#define HERE n(__LINE__).\n.decl n(x: number)\n\nHERE\nn(__LINE__).")
    assert program.relations["n"].facts == ((4,), (5,))


def test_a_rule_made_by_a_macro_shows_its_expansion_at_the_place_of_use():
    text = "#define COPY(to, from) to(x) :- from(x), !c.d(x).\n.decl a, b(x: number)\n  COPY(a, b)\n"
    (rule,) = compile_source(text + ".comp C { .decl d(x: number) } .init c = C").rules
    assert rule.text == "a(x) :- b(x), !c.d(x)."
    assert (rule.span.line, rule.span.column) == (3, 8)
