"""Running a program that states its own results, in `// => fact` comments."""

import re

from analyzer.datalog.compiler import compile_source
from analyzer.datalog.printing import format_fact
from analyzer.engine.database import Database


def stated_results(text):
    return sorted(re.findall(r"// => (.*)", text))


def results(program, **options):
    """The facts of the `.output` relations."""
    outputs = {directive.relation for directive in program.directives if directive.action == "output"}
    with Database(program, **options) as database:
        database.run()
        return sorted(format_fact(name, row) for name in outputs for row in database.rows(name))


def assert_gives_stated_results(text, **options):
    program = compile_source(text)
    assert program.warnings == ()
    assert stated_results(text)
    assert results(program, **options) == stated_results(text)
