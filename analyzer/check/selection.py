"""Which rules run: `select` and `ignore`, from the settings and from the command line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from analyzer.check.catalogue import UNREADABLE_FILE
from analyzer.check.pack import SELECTORS, Rule
from analyzer.check.tables import advice_on
from analyzer.errors import AnalyzerError


@dataclass(frozen=True, slots=True)
class Selectors:
    """Rule ids, families, `FAMILY/*`, `default` or `all`. `origin` says where they were written."""

    words: Sequence[str] = ()
    origin: str = ""

    def matches(self, rules: Sequence[Rule], *, is_selecting: bool = False) -> dict[str, int]:
        """The ids that these name, each with how specific the word was that did."""
        matched: dict[str, int] = {}
        for word in self.words:
            found, specificity = _matching(word, rules, is_selecting)
            if not found:
                known = {*(rule.id for rule in rules), *(rule.family for rule in rules), *SELECTORS}
                raise AnalyzerError(
                    f"{self.origin}: no rule or family is called `{word}`\n"
                    f"  = help: {advice_on(word, known, 'rules and families')}"
                )
            matched |= {rule.id: max(specificity, matched.get(rule.id, 0)) for rule in found}
        return matched

    def known_to(self, rules: Sequence[Rule]) -> Selectors:
        return Selectors([word for word in self.words if _matching(word, rules, False)[0]], self.origin)


@dataclass(frozen=True, slots=True)
class Choice:
    select: Selectors = Selectors()
    ignore: Selectors = Selectors()


def selected_ids(rules: Sequence[Rule], stored: Choice, given: Choice) -> set[str]:
    """The more specific word wins. In a tie, the command line wins over the settings, and `ignore` over `select`."""
    stored_select, given_select = (each.select.matches(rules, is_selecting=True) for each in (stored, given))
    stored_ignore, given_ignore = (each.ignore.matches(rules) for each in (stored, given))
    chosen = given_select or stored_select or Selectors(["default"]).matches(rules, is_selecting=True)
    # A run that passed over a file must not look clean, whatever it was looking for.
    chosen = {UNREADABLE_FILE.id: 1, **chosen}
    return {
        id
        for id, specificity in chosen.items()
        if specificity + (id in given_select) > stored_ignore.get(id, -1)
        and (
            id not in given_ignore or (id in given_select or id == UNREADABLE_FILE.id) * specificity > given_ignore[id]
        )
    }


def _matching(word: str, rules: Sequence[Rule], is_selecting: bool) -> tuple[list[Rule], int]:
    if word in SELECTORS:
        return [rule for rule in rules if word == "all" or rule.is_default], 0
    if family := [rule for rule in rules if word in (rule.family, f"{rule.family}/*")]:
        defaults = [rule for rule in family if rule.is_default]
        return defaults if defaults and is_selecting and "/" not in word else family, 1
    return [rule for rule in rules if rule.id == word], 2


def choices_among(given: Choice, rule_sets: Sequence[Sequence[Rule]]) -> list[Choice | None]:
    """For several projects, of which one must know each word. None for a project that has no selected rule."""
    for selectors in (given.select, given.ignore):
        selectors.matches([rule for rules in rule_sets for rule in rules])
    choices = [Choice(given.select.known_to(rules), given.ignore.known_to(rules)) for rules in rule_sets]
    return [each if each.select.words or not given.select.words else None for each in choices]
