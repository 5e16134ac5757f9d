"""Runs a small program and asks about one of its facts."""

import json
from textwrap import dedent

from analyzer.datalog.compiler import compile_source, parse_fact
from analyzer.engine.database import Database
from analyzer.proof.explain import Explainer, Options

PATHS = """\
    .decl edge(a: number, b: number)
    .decl path(a: number, b: number)
    path(x, y) :- edge(x, y).
    path(x, z) :- path(x, y), edge(y, z).
    """


def explain(source, fact, inputs=None, host=None, **options):
    program = compile_source(dedent(source), name="p.dl")
    with Database(program, proofs=True, **(host or {})) as database:
        for relation, rows in (inputs or {}).items():
            database.insert(relation, rows)
        return Explainer(program, database).report(*parse_fact(fact, program), Options(**options))


def tree(source, fact, inputs=None, **options):
    """The lines of the text, without the list of rules that follows it."""
    return explain(source, fact, inputs, **options).split("\n\n")[0].splitlines()


def as_json(source, fact, inputs=None, **options):
    return json.loads(explain(source, fact, inputs, format="json", **options))


def lines(text):
    return dedent(text).strip("\n ").splitlines()


def chain(length):
    return {"edge": [(node, node + 1) for node in range(length)]}
