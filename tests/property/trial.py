"""Puts one generated program through the compiler, the engine and the prover, and checks all that comes out."""

import json
from dataclasses import replace
from random import Random

from analyzer.datalog.compiler import compile_source
from analyzer.datalog.core import Directive, Span
from analyzer.datalog.lower.magic import with_magic_sets
from analyzer.datalog.lower.requests import requests_for
from analyzer.engine.database import Database
from analyzer.engine.tuning import tuned
from analyzer.proof.explain import Explainer, Options

from . import naive
from .replay import Checker, fits
from .syntax import PRIMITIVE, source_text

_FACTS_TO_EXPLAIN = 3


def engine_settings(seed):
    compiled = [{"threads": 4, "jit": "always", "plan_seed": seed // 8 % 2 * seed}] if seed % 8 == 0 else []
    return [
        {"threads": 1},
        {"threads": 4},
        {"threads": 1, "eager": True, "plan_seed": seed, "portable": True},
        {"threads": 4, "eager": True, "plan_seed": seed + 1},
        {"threads": 1, "proofs": True},
        {"threads": 4, "proofs": True},
        {"threads": 4, "proofs": True, "eager": True, "plan_seed": seed + 2},
        {"threads": 4, "proofs": True, "revisable": True, "eager": seed % 2 == 0},
        *compiled,
    ]


def run_trial(layers, seed, budget):
    """Raises an AssertionError for a wrong answer, and Unsuitable if the reference cannot say."""
    program = compile_source(source_text(layers))
    relations = [relation for layer in layers for relation in layer.relations]
    first_result = first_reports = None
    runs = [(program, settings) for settings in engine_settings(seed)]
    loading = tuple(Directive("input", each.name, {}, Span("", 1, 1, 0)) for each in relations if each.inputs)
    if (rewritten := tuned(replace(program, directives=loading))).relations.keys() != program.relations.keys():
        runs += [(rewritten, settings) for _, settings in runs if not settings.get("proofs")]
    for evaluated, settings in runs:
        with Database(evaluated, timeout=60, verify=True, **settings) as database:
            try:
                result = _evaluate(database, relations, Random(seed))
                if result != first_result:
                    naive.check(layers, result, budget)
                    assert first_result is None, "the result is valid, but depends on the engine's settings"
                    first_result = result
                if settings.get("proofs"):
                    reports = _explain(Explainer(program, database), layers, result, seed)
                    first_reports = first_reports or reports
                    # Which unions build a class follows the plan, though not the number of threads.
                    has_unions = "plan_seed" in settings and any(relation.is_equivalence for relation in relations)
                    if not has_unions and not database.is_revisable:
                        assert reports == first_reports, "proofs depend on the engine's settings"
            except Exception as error:
                error.add_note(f"with {settings}")
                raise

    _try_magic_sets(program, layers, first_result, seed)


def _try_magic_sets(program, layers, result, seed):
    """A bound question to each relation of the last layer gets the same answers from fewer facts, with proofs."""
    random, checker = Random(seed), Checker(layers, result)
    for name in (relation.name for relation in layers[-1].relations if result[relation.name]):
        row = random.choice(sorted(result[name], key=repr))
        pattern = [random.choice((value, ...)) for value in row]
        restricted = with_magic_sets(program, ["*"], (name, pattern))
        with Database(restricted, timeout=60, verify=True, proofs=True, eager=seed % 2 == 0) as database:
            for relation in (relation for layer in layers for relation in layer.relations):
                database.insert(relation.name, list(relation.inputs))
            for asked, values in requests_for(restricted, (name, pattern)):
                database.insert(asked, [values])
            assert set(database.rows(name, pattern)) == {each for each in result[name] if fits(pattern, each)}
            assert set(database.rows(name)) <= result[name]
            checker.check_proof(Explainer(restricted, database).json(name, row, full=True), name, row)


def _evaluate(database, relations, random):
    """Reads the relations in a random order, which evaluates each when it is first needed.

    A revisable database gets its input in instalments, and runs between them.
    """
    instalments = 3 if database.is_revisable else 1
    for instalment in range(instalments):
        if instalment:
            database.run()
        for relation in relations:
            database.insert(relation.name, list(relation.inputs)[instalment::instalments])
    result = {}
    for relation in random.sample(relations, len(relations)):
        rows = database.rows(relation.name)
        result[relation.name] = set(rows)
        assert len(rows) == len(set(rows)) == database.size(relation.name), f"{relation.name} is miscounted"
        if set(relation.types) <= set(PRIMITIVE):
            assert rows == sorted(rows), f"{relation.name} is not read in order"
        if rows:
            pattern = [random.choice((value, ...)) for value in random.choice(rows)]
            matching = [row for row in rows if fits(pattern, row)]
            assert database.rows(relation.name, pattern) == matching, f"{relation.name} is not looked up correctly"
    return result


def _explain(explainer, layers, result, seed):
    """Checks the proofs of a few facts of each relation, and the reports on a few near misses."""
    random = Random(seed)
    checker = Checker(layers, result)
    reports = []
    for name in (relation.name for layer in layers[1:] for relation in layer.relations):
        rows = sorted(result[name], key=repr)
        for row in random.sample(rows, min(len(rows), _FACTS_TO_EXPLAIN)):
            reports.append(explainer.json(name, row, full=True))
            checker.check_proof(reports[-1], name, row)
            near_miss = tuple(random.choice(rows)[position] for position in range(len(row)))
            if near_miss not in result[name]:
                report = explainer.report(name, near_miss, Options(format="json", why_not=True))
                reports += json.loads(report)["proofs"]
                checker.check_refutation(reports[-1])
    return reports
