"""Roles: types that say what a symbol stands for, as in `.type Site ~ Variable`.

To the rest of the checker a role is `symbol`, so giving a column a role breaks no program that uses it. Only this
file tells roles apart: of all the roles that a rule gives one value, some one must imply the others.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from analyzer.datalog import core
from analyzer.datalog.diagnostics import Report
from analyzer.datalog.read.syntax import Expression, RoleDeclaration
from analyzer.graphs import reachable


class Use(NamedTuple):
    """A value has this role here, which `what` puts in words."""

    role: str
    place: Expression
    what: str
    is_negated: bool = False


class Roles:
    """They belong to the whole program, and declarations of one name add up."""

    def __init__(self, declarations: Sequence[RoleDeclaration], report: Report) -> None:
        self._report = report
        bases: dict[str, set[str]] = defaultdict(set)
        for name, written in declarations:
            if name.text in (*core.WRITTEN_KINDS, core.FACT):
                report.error(name, f"`{name.text}` is a built-in type")
            else:
                bases[name.text].update(base.text for base in written)
        for base in (base for each in declarations for base in each.bases):
            if base.text in core.WRITTEN_KINDS and base.text != "symbol":
                report.error(base, f"a role is for symbols, so it cannot be a `{base.text}`")
            elif base.text not in bases and base.text != "symbol":
                report.unknown(base, "role", base.text, bases.keys)
        self._bases = dict(bases)
        self._implied: dict[str, set[str]] = {}
        self.names = self._bases.keys()

    def implied_by(self, role: str) -> set[str]:
        """The role itself, its bases, theirs, and so on."""
        if role not in self._implied:
            self._implied[role] = reachable([role], lambda each: self._bases.get(each, ()))
        return self._implied[role]

    def check(self, uses: Sequence[Use]) -> None:
        """`uses` are all those of one value."""
        if all(use.role == uses[0].role for use in uses):
            return
        given = {use.role for use in uses if not use.is_negated}
        if not given:
            return
        narrowest = max(uses, key=lambda use: 0 if use.is_negated else len(self.implied_by(use.role) & given))
        for use in uses:
            # A negation may rule out one sort of what the value is, as `!is_class` does for definitions.
            narrows = use.is_negated and self.implied_by(use.role) & given
            if not narrows and use.role not in self.implied_by(narrowest.role):
                self._report_mix_up(narrowest, use)
                return

    def _report_mix_up(self, narrowest: Use, other: Use) -> None:
        # Users' rules may be older than the roles, and must keep compiling.
        complain = self._report.error if self._report.sources.is_shipped(other.place) else self._report.warn
        text = self._report.sources.text(other.place)
        complain(
            other.place,
            f"expected `{other.role}`, found `{narrowest.role}`",
            f"note: this is {other.what}",
            f"note: at {self._report.where(narrowest.place)}, the same value is {narrowest.what}",
            f"help: if it is both, write `as({text}, {other.role})`",
        )
