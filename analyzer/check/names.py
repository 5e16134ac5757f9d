"""Tells the runner which names packs and options use, since a misspelt one would silence its rule."""

from __future__ import annotations

import builtins
import re
import sys
from collections.abc import Iterable, Iterator

from analyzer.check.program import SCOPE, is_shipped
from analyzer.datalog.core import Atom, Const, Test, all_literals
from analyzer.engine.blueprint import Blueprint
from analyzer.project.python.stubs import lacks_name

_MAY_REACH = f"{SCOPE}.may_reach"
_CALLEES = (_MAY_REACH, f"{SCOPE}.may_call", f"{SCOPE}.function_named")
_ATTRIBUTES = (f"{SCOPE}.gets_attribute", f"{SCOPE}.sets_attribute")


def name_rows(blueprint: Blueprint, in_options: Iterable[tuple[str, str]]) -> dict[str, list[tuple[str, ...]]]:
    """`in_options` pairs each name with its option. `may_reach` is costly unless it knows what it is looking for."""
    in_options = list(in_options)
    named = {(name, f"the option {option}") for name, option in in_options}
    called, sought = set(), set()
    for relation, name, is_users in _names_in_rules(blueprint):
        if name and is_users and relation not in _ATTRIBUTES:
            named.add((name, "a pack"))
            called |= {name} if relation in _CALLEES else set()
        if relation == _MAY_REACH:
            sought.add(name)
    dotted = {(name, user) for name, user in named if re.fullmatch(r"[\w.]+", name)}
    texts = {*(name for name, _ in in_options), *_texts_in_packs(blueprint)}
    tops = {name: name.partition(".")[0] for name, _ in dotted}
    return {
        f"{SCOPE}.check.named": [(name, *name.rpartition(".")[::2], user) for name, user in dotted],
        f"{SCOPE}.library.mentions": [(text.rpartition(".")[0],) for text in texts if "." in text],
        f"{SCOPE}.check.called": [(name,) for name in called],
        f"{SCOPE}.check.needs_package": [
            (name, top)
            for name, top in tops.items()
            if top not in sys.stdlib_module_names and top not in vars(builtins)
        ],
        f"{SCOPE}.check.not_in_library": [
            (name, top) for name, top in tops.items() if top in sys.stdlib_module_names and lacks_name(name)
        ],
        f"{SCOPE}.check.sought": [(name,) for name in sought],
        f"{SCOPE}.check.seeks_every_name": [()] if "" in sought else [],
    }


def _texts_in_packs(blueprint: Blueprint) -> Iterator[str]:
    """The strings in the facts and rules that users wrote."""
    pool = blueprint.pool
    for relation in (each for each in blueprint.program.relations.values() if not is_shipped(each.span.file)):
        yield from (value for row in relation.facts for value in row if isinstance(value, str))
    for rule in (pool.rules[each] for each in blueprint.written if not is_shipped(pool.files[each])):
        for literal in (rule.head, *all_literals(rule.body)):
            terms = (literal.left, literal.right) if isinstance(literal, Test) else getattr(literal, "args", ())
            yield from (term.value for term in terms if isinstance(term, Const) and isinstance(term.value, str))


def _names_in_rules(blueprint: Blueprint) -> Iterator[tuple[str, str, bool]]:
    """Each use of the vocabulary: its relation, its name if that is fixed, and whether a user wrote it."""
    program, pool = blueprint.program, blueprint.pool
    # Only the rules that could matter are decoded.
    seekers = {name for names, read in blueprint.reads.items() if _MAY_REACH in read.all for name in names}
    seekers |= {name.partition(":")[2] for name in seekers if name.startswith("%condition")}
    numbers = (n for n in blueprint.written if pool.heads[n] in seekers or not is_shipped(pool.files[n]))
    for rule in map(pool.rules.__getitem__, numbers):
        for atom in all_literals(rule.body):
            if isinstance(atom, Atom) and atom.relation.rpartition(".")[0] == SCOPE:
                columns = (column.name for column in program.relations[atom.relation].columns)
                term = dict(zip(columns, atom.args, strict=True)).get("name")
                yield atom.relation, str(term.value) if isinstance(term, Const) else "", not is_shipped(rule.span.file)
