"""Explains the facts that a `per_key` limit with a summary made."""

from __future__ import annotations

from dataclasses import replace

from analyzer.datalog.core import Atom, Program, Rule, Var, Widening
from analyzer.proof.steps import Fact, Step

SUMMARY = "%summary"


def widened_into(program: Program, covered: str) -> list[tuple[str, Widening]]:
    """The limited relations whose values go to this one."""
    limited = ((name, relation.widening) for name, relation in program.relations.items())
    return [(name, widening) for name, widening in limited if widening and widening.covered == covered]


def key_is_widened(rule: Rule, widening: Widening, program: Program) -> list[Atom]:
    """The conditions under which what the rule derives goes to the summary in the variable SUMMARY."""
    known = len(program.relations[widening.summaries].columns) - 1
    return [
        Atom(widening.summaries, (*rule.head.args[:known], Var(SUMMARY))),
        replace(rule.head, args=(*rule.head.args[:-1], Var(SUMMARY))),
    ]


def summary_of(fact: Fact, widening: Widening, program: Program) -> Fact:
    """The fact that makes this one's last value the summary of its key, whether or not that holds."""
    known = len(program.relations[widening.summaries].columns) - 1
    return Fact(widening.summaries, (*fact.row[:known], fact.row[-1]))


def passed_limit(fact: Fact, widening: Widening) -> Step:
    return Step("widened", fact.text, fact, note=f"its key has more than {widening.most:,} values")
