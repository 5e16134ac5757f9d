"""Rebuilds the derivation of a fact from the rounds that evaluation recorded.

A fact of round r has a rule instance whose facts from the same stratum all came before r. Following such instances
always ends at the input, and keeps the proof as shallow as evaluation was.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

from analyzer.datalog.core import ASKED, OFFERED, PACKED, SHARES, Atom, Program, Rule, Test, Var, written_name
from analyzer.engine.database import Database
from analyzer.errors import AnalyzerError
from analyzer.proof.bodies import answerable, column_values, inverses, match_head, name_wildcards
from analyzer.proof.conditions import Conditions
from analyzer.proof.equivalence import UnionGraph
from analyzer.proof.notation import fact_of
from analyzer.proof.search import Search
from analyzer.proof.steps import Bindings, Fact, Proof, Step, unfold
from analyzer.proof.stored import Stored
from analyzer.proof.subsumption import Subsumptions
from analyzer.proof.widening import SUMMARY, key_is_widened, passed_limit, summary_of, widened_into
from analyzer.text import counted

_ROUND_OF_HEAD = "%round"


@dataclass(frozen=True, slots=True)
class _BackwardRule:
    """A rule as a search from its head. A proof by it has about `least_size` steps, plus the rounds of its facts."""

    rule: Rule
    search: Search
    conditions: Conditions
    rounds: tuple[str, ...]
    least_size: int

    def estimate(self, solution: Bindings) -> int:
        return self.least_size + sum(cast(int, solution[name]) for name in self.rounds)


class Prover:
    """Proves facts of an evaluated database. Steps and queries are kept, so later proofs cost less.

    The facts of the `background` relations are taken as given.
    """

    def __init__(self, program: Program, database: Database, background: Container[str] = ()) -> None:
        self._background = background
        self._program = program
        self._database = database
        self._stratum = {name: number for number, names in enumerate(program.strata) for name in names}
        self._subsumptions = Subsumptions(program, database)
        self._rules: dict[str, list[Rule]] = defaultdict(list)
        self._recursive: set[int] = set()
        for rule in program.rules:
            if not rule.dominator:
                self._rules[rule.head.relation].append(rule)
                stratum = self._stratum[rule.head.relation]
                if any(self._stratum[atom.relation] == stratum for atom in _positive_atoms(rule)):
                    self._recursive.add(stratum)
        self._widened: set[str] = set()
        for name, relation in program.relations.items():
            if relation.widening:
                self._widened |= {name, relation.widening.covered}
                self._recursive.add(self._stratum[name])
        self._covering: dict[str, list[_BackwardRule]] = {}
        self._least_sizes = self._find_least_sizes()
        self._backward: dict[str, list[_BackwardRule]] = {}
        self._stored: dict[str, Stored] = {}
        self._unions: dict[str, UnionGraph] = {}
        self._written: dict[str, set[Fact]] = {}
        self._steps: dict[int | None, dict[Fact, Step]] = defaultdict(dict)

    def prove(self, fact: Fact, row_limit: int | None = None) -> Proof:
        """The proof of a fact that holds. An aggregate cites at most `row_limit` of its rows."""
        known = self._steps[row_limit]

        def step_for(goal: Fact) -> Step:
            if goal not in known:
                known[goal] = self._step(goal, row_limit)
            return known[goal]

        return unfold(fact, step_for)

    def _step(self, fact: Fact, row_limit: int | None) -> Step:
        if fact.relation in self._background:
            return Step("input", fact.text, fact)
        relation = self._program.relations[fact.relation]
        if relation.intake and not relation.is_plain and (stored := self._by_storage(fact, row_limit)):
            return stored
        if self._program.relations[fact.relation].is_equivalence:
            unions = self._union_graph(fact.relation)
            number = unions.round_of_union(fact)
            if number is None:
                return self._by_equivalence(fact, unions)
        else:
            number = self._round_of(fact) if self._rules[fact.relation] or fact.relation in self._widened else 0
        if number == 0 and (widened := self._by_widening(fact, number, row_limit)):
            return widened
        if number > 0 and not self._is_written(fact):
            if derived := self._by_rule(fact, number, row_limit):
                return derived
            if widened := self._by_widening(fact, number, row_limit):
                return widened
            if self._stratum[fact.relation] in self._recursive:
                raise AnalyzerError(
                    f"cannot rebuild the proof of {fact.text}: no rule gives it a second time\n"
                    "  = help: a functor must return the same value whenever it gets the same arguments"
                )
        return Step("written" if self._is_written(fact) else "input", fact.text, fact, note=self._note(fact))

    def _by_rule(self, fact: Fact, number: int, row_limit: int | None) -> Step | None:
        known = {**column_values(fact), _ROUND_OF_HEAD: number}
        return self._best_step(fact, self._backward_rules(fact.relation), known, row_limit)

    def _best_step(self, fact: Fact, rules: list[_BackwardRule], known: Bindings, row_limit: int | None) -> Step | None:
        """The step of the rule that promises the shortest proof. It fills in the columns that the fact leaves open."""
        best: tuple[int, _BackwardRule, Bindings] | None = None
        for backward in rules:
            if best and best[0] <= backward.least_size:
                break
            solution = backward.search.earliest(known)
            if solution is not None and (best is None or backward.estimate(solution) < best[0]):
                best = backward.estimate(solution), backward, solution
        if best is None:
            return None
        _, backward, bindings = best
        if ... in fact.row:
            fact = fact_of(backward.rule.head, bindings)
        # That a fact was asked for is no reason why it holds.
        premises = tuple(
            each
            for each in backward.conditions.premises(bindings, row_limit)
            if not (isinstance(each, Fact) and each.relation.startswith(ASKED))
        )
        if len(premises) == 1 and isinstance(given := premises[0], Fact) and _stands_for(given, fact):
            return replace(self._step(given, row_limit), fact=fact)
        return Step("rule", fact.text, fact, backward.rule, bindings, premises, self._note(fact))

    def _by_widening(self, fact: Fact, number: int, row_limit: int | None) -> Step | None:
        if fact.relation not in self._widened or self._is_written(fact):
            return None
        if widening := self._program.relations[fact.relation].widening:
            given = summary_of(fact, widening, self._program)
            return passed_limit(fact, widening) if self._database.contains(given.relation, given.values) else None
        note = "a key took this summary in its place"
        for name, widening in widened_into(self._program, fact.relation):
            last = len(self._program.relations[name].columns) - 1
            if name not in self._covering:
                self._covering[name] = _shortest_first(
                    self._reverse(rule, [last], key_is_widened(rule, widening, self._program))
                    for rule in self._rules[name]
                )
            value = Fact(name, (*(... for _ in range(last)), fact.row[1]))
            known = {**column_values(value), SUMMARY: fact.values[0], _ROUND_OF_HEAD: number}
            if offered := self._best_step(value, self._covering[name], known, row_limit):
                return Step("widened", fact.text, fact, premises=(offered,), note=note)
        return Step("widened", fact.text, fact, note=note)

    def _by_storage(self, fact: Fact, row_limit: int | None) -> Step | None:
        """None for a fact that a `trrel` made, since it has a rule for that."""
        relation, number = self._program.relations[fact.relation], self._round_of(fact)
        if relation.name not in self._stored:
            self._stored[relation.name] = Stored(relation, self._program, self._database)
        stored = self._stored[relation.name]
        if offered := stored.offered(fact, number):
            return replace(self._step(offered, row_limit), fact=fact, note=self._note(fact))
        if relation.storage == "trrel":
            return None
        step = stored.step(fact, number, row_limit)
        return replace(step, note=", ".join(filter(None, (step.note, self._note(fact)))))

    def _by_equivalence(self, fact: Fact, unions: UnionGraph) -> Step:
        chain = unions.chain(fact, self._round_of(fact))
        if len(chain) > 1:
            note = f"by a chain of {counted(len(chain), 'union')}"
        else:
            note = "by symmetry" if chain[0] == Fact(fact.relation, fact.row[::-1]) else "by reflexivity"
        return Step("equivalence", fact.text, fact, premises=tuple(chain), note=note)

    def _round_of(self, fact: Fact) -> int:
        number = self._database.round_of(fact.relation, fact.values)
        if number is None:
            raise AnalyzerError(f"{fact.text} does not hold")
        return number

    def _note(self, fact: Fact) -> str:
        if self._program.relations[fact.relation].lattice:
            return "" if self._database.contains(fact.relation, fact.values) else "replaced later"
        if self._program.relations[fact.relation].widening:
            return "" if self._database.contains(fact.relation, fact.values) else "its key had no room"
        if not self._subsumptions.apply_to(fact.relation):
            return "chosen" if self._program.relations[fact.relation].choice_domains else ""
        if self._database.contains(fact.relation, fact.values):
            return "not subsumed"
        better = self._subsumptions.of(fact)
        return f"subsumed later by {better.text}" if better else "subsumed later"

    def _is_written(self, fact: Fact) -> bool:
        if fact.relation not in self._written:
            rows = self._program.relations[fact.relation].facts
            self._written[fact.relation] = {Fact(fact.relation, row) for row in rows}
        return fact in self._written[fact.relation]

    def _union_graph(self, relation: str) -> UnionGraph:
        if relation not in self._unions:
            self._unions[relation] = UnionGraph(relation, self._database.unions(relation))
        return self._unions[relation]

    def _backward_rules(self, relation: str) -> list[_BackwardRule]:
        if relation not in self._backward:
            columns = range(len(self._program.relations[relation].columns))
            self._backward[relation] = _shortest_first(self._reverse(rule, columns) for rule in self._rules[relation])
        return self._backward[relation]

    def _reverse(self, rule: Rule, columns: Iterable[int], of_summary: Sequence[Atom] = ()) -> _BackwardRule:
        """A search from these columns of the head. The atoms `of_summary` must hold too, but are no premises."""
        head = match_head(rule.head, columns, self._program)
        body = name_wildcards(rule.body, rule.types, self._program)
        summary = {SUMMARY: self._program.relations[rule.head.relation].columns[-1].type} if of_summary else {}
        given = [*head.types, *summary, _ROUND_OF_HEAD]
        literals = answerable([*head.literals, *body.literals, *inverses(body.literals)], given)
        rounds = {}
        earlier = []
        for position, literal in enumerate(literals):
            if not isinstance(literal, Atom) or literal.negated:
                continue
            stratum = self._stratum[literal.relation]
            if stratum == self._stratum[rule.head.relation]:
                rounds[position] = f"%round{position}"
                earlier.append(Test("<", "number", Var(rounds[position]), Var(_ROUND_OF_HEAD)))
            elif stratum in self._recursive and not self._loses_facts(literal.relation):
                # Only to prefer short proofs. Asking for a round would also match subsumed facts, gone by now.
                rounds[position] = f"%round{position}"
        types = {**body.types, **head.types, **summary, _ROUND_OF_HEAD: "number"}
        search = Search(self._database, [*literals, *earlier, *of_summary], types, given, rounds)
        conditions = Conditions(body, self._program, self._database)
        return _BackwardRule(rule, search, conditions, tuple(rounds.values()), _size(rule, self._least_sizes))

    def _loses_facts(self, relation: str) -> bool:
        return self._subsumptions.apply_to(relation) or self._program.relations[relation].lattice is not None

    def _find_least_sizes(self) -> dict[str, int]:
        """For each relation, roughly the fewest steps that one of its facts can take."""
        sizes: dict[str, int] = {}
        for stratum in self._program.strata:
            # A recursive atom counts as one step here; its round stands for the rest.
            sizes |= dict.fromkeys(stratum, 1)
            sizes |= {name: min((_size(rule, sizes) for rule in self._rules[name]), default=1) for name in stratum}
        return sizes


def _shortest_first(rules: Iterable[_BackwardRule]) -> list[_BackwardRule]:
    return sorted(rules, key=lambda backward: backward.least_size)


def _stands_for(premise: Fact, fact: Fact) -> bool:
    """Whether a generated rule only copied it from where it is stored."""
    if fact.relation.startswith(SHARES) or PACKED in fact.relation:
        return premise.relation == OFFERED + written_name(fact.relation)
    return premise.relation == PACKED + fact.relation and premise.written_row == fact.row


def _positive_atoms(rule: Rule) -> Iterator[Atom]:
    return (literal for literal in rule.body if isinstance(literal, Atom) and not literal.negated)


def _size(rule: Rule, least_sizes: dict[str, int]) -> int:
    return 1 + sum(least_sizes[atom.relation] for atom in _positive_atoms(rule))
