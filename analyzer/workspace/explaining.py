"""Proves a fact that a caller names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from analyzer.datalog import core
from analyzer.engine.values import UnfitValueError
from analyzer.errors import AnalyzerError
from analyzer.proof.explain import Explainer, Options

if TYPE_CHECKING:
    from analyzer.workspace.projects import Loaded

__all__ = ["Goal", "Options", "explain", "goal_from_text", "goal_from_values", "proof_of"]

# A relation, and a value or `...` for each of its columns.
Goal: TypeAlias = tuple[str, tuple[Any, ...]]


def goal_from_text(fact: str, program: core.Program) -> Goal:
    """An atom, or the name of a relation that has no columns."""
    from analyzer.datalog.compiler import parse_fact

    return goal_from_values(program.relations[fact], ()) if fact in program.relations else parse_fact(fact, program)


def goal_from_values(relation: core.Relation, values: tuple[Any, ...]) -> Goal:
    if len(values) != len(relation.columns):
        columns = ", ".join(dict(relation.columns))
        raise AnalyzerError(f"`{relation.name}` has the columns ({columns}), but is given {len(values)}")
    return relation.name, values


def proof_of(goal: Goal, explainer: Explainer, options: Options, skipped: Sequence[object]) -> str:
    """With no line break at its end."""
    try:
        return explainer.report(*goal, options, skipped).removesuffix("\n")
    except UnfitValueError as error:
        raise AnalyzerError(f"not a fact of `{goal[0]}`: {error}") from None


def explain(loaded: Loaded, fact: str, options: Options) -> str:
    """For a project that was loaded with proofs."""
    from analyzer.workspace.projects import skipped_for_json

    goal = goal_from_text(fact, loaded.program)
    loaded.evaluate(goal[0])
    return proof_of(goal, Explainer(loaded.program, loaded.database), options, skipped_for_json(loaded))
