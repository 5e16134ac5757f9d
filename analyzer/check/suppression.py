"""`# analyze: ignore[rule]` comments, and those of other tools."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.check.catalogue import CUT_SHORT, UNREADABLE_FILE, UNUSED_SUPPRESSION
from analyzer.check.comments import Comment, comments
from analyzer.check.findings import Finding, Suppression
from analyzer.check.other_tools import MARKS, silences
from analyzer.check.pack import Rule
from analyzer.check.settings import split_words
from analyzer.check.tables import advice_on
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.project.files.gitignore import parse_pattern
from analyzer.project.inventory import Inventory

_MARK = b"analyze:"
_DEFINITIONS = ("def ", "async def ", "class ")
# What follows `ignore` must not be a broken list of rules, which would otherwise silence them all.
_DIRECTIVE = re.compile(
    r"(?:\#|//|/\*|;)\s*+analyze:\s*+"
    r"(?:ignore(?P<whole_file>-file)?+(?:\s*+\[(?P<rules>[^\]\n]*+)\]|(?=\s*+(?:$|\#|--|\*/)))(?P<reason>[^#\n]*+))?"
)


@dataclass(frozen=True, slots=True)
class _Directive:
    """`word` is a rule's id, name or family, `FAMILY/*`, or empty for all rules."""

    word: str
    place: Place
    reason: str
    is_ours: bool = True

    def covers(self, rule: Rule) -> bool:
        if not self.is_ours and rule.id == CUT_SHORT:
            return False
        return self.word in ("", rule.id, rule.family, f"{rule.family}/*", rule.name)


def apply_comments(
    findings: Sequence[Finding],
    inventory: Inventory,
    sources: SourceFiles,
    selected: Mapping[str, Rule],
    applicable: Sequence[Rule],
    known: Sequence[Rule],
    warn: Callable[[str], None],
) -> list[Finding]:
    """The findings with the suppressed ones marked, and if that rule is selected, one for each idle comment.

    `applicable` are the known rules that are for the project's language.
    """
    skipped = {each.file for each in inventory.skipped}
    unread = skipped - inventory.modules.keys()
    with_findings = {each.place.file for each in findings}
    files = [
        file
        for file, content in inventory.contents.items()
        if file not in unread and (_MARK in content or (file in with_findings and MARKS.search(content)))
    ]
    by_file = {file: _Suppressions(file, sources, known) for file in files}
    marked = [
        replace(each, suppression=by_file[each.place.file].of(each))
        if each.place.file in by_file and each.rule.id != UNREADABLE_FILE.id
        else each
        for each in findings
    ]
    for file, suppressions in by_file.items():
        for warning in suppressions.warnings:
            warn(warning)
        # A comment may be meant for a statement that was left out.
        if file not in skipped and (rule := selected.get(UNUSED_SUPPRESSION.id)):
            marked += (Finding(rule, place, message) for place, message in suppressions.unused(selected, applicable))
    return marked


def is_ignored_in_file(
    finding: Finding, ignored_in: Mapping[str, Mapping[str, int]], sources: SourceFiles, top: Path
) -> bool:
    """`ignored_in` gives, for a gitignore pattern, the ids that it silences and how specifically each was named."""
    # `all` does not stretch to a file that could not be read.
    least = int(finding.rule.id == UNREADABLE_FILE.id)
    texts = [text for text, ids in ignored_in.items() if ids.get(finding.rule.id, -1) >= least]
    return any(matches_file(text, sources.path_from(top, finding.place.file)) for text in texts)


def matches_file(text: str, file: str) -> bool:
    """Whether a gitignore pattern matches the file or a folder above it."""
    pattern, parts = parse_pattern(text.removeprefix(".") if text.startswith("./") else text), file.split("/")
    return pattern is not None and any(
        pattern.matches(parts[:length], is_folder=length < len(parts)) for length in range(1, len(parts) + 1)
    )


class _Suppressions:
    """The comments of one file. `warnings` are about those that cannot do what they seem meant to."""

    def __init__(self, file: str, sources: SourceFiles, known: Sequence[Rule]) -> None:
        self.warnings: list[str] = []
        self._known = known
        self._used: set[_Directive] = set()
        # Line 0 has those for the whole file.
        self._by_line: dict[int, list[_Directive]] = defaultdict(list)
        self._above: dict[int, list[_Directive]] = defaultdict(list)
        self._on_the_way: dict[int, _Directive] = {}
        lines = self._lines = sources.lines(file)
        found = list(comments(lines, file))
        comment_lines = {comment.line for comment in found if comment.stands_alone}
        next_code = 0
        first_code = next((n for n, line in enumerate(lines, 1) if line.strip() and n not in comment_lines), 0)
        for comment in found:
            self._read_other_tools(comment, file, comment.line < first_code)
            for match in _DIRECTIVE.finditer(comment.text.partition("\n")[0]):
                start = comment.column + match.start()
                place = Place(file, comment.line, start, comment.line, start + len(match[0].rstrip()))
                directives = list(self._read(match, place))
                if match["whole_file"] or not comment.stands_alone:
                    self._by_line[0 if match["whole_file"] else comment.line] += directives
                    continue
                next_code = max(next_code, comment.line)
                while next_code in comment_lines:
                    next_code += 1
                for line in _statement_heads(lines, next_code):
                    self._above[line] += directives

    def of(self, finding: Finding) -> Suppression | None:
        first, last = finding.place.line, finding.place.end_line
        beside = (each for line in (*range(first, last + 1), 0) for each in self._by_line.get(line, ()))
        covering = [each for each in (*self._above.get(first, ()), *beside) if each.covers(finding.rule)]
        self._used.update(covering)
        covering = covering or self._before(finding)
        return Suppression("comment", covering[0].reason) if covering else None

    def unused(self, selected: Collection[str], applicable: Sequence[Rule]) -> Iterator[tuple[Place, str]]:
        """Those that suppressed nothing, although the rules that they name have run."""
        every = {each for group in (*self._by_line.values(), *self._above.values()) for each in group if each.is_ours}
        for directive in sorted(every - self._used, key=lambda each: (each.place, each.word)):
            named = [rule for rule in applicable if directive.covers(rule)]
            expected = [rule for rule in named if rule.is_default] or named
            if expected and all(rule.id in selected for rule in expected):
                yield directive.place, f"this comment suppresses no finding of {directive.word or 'any rule'}"

    def _before(self, finding: Finding) -> list[_Directive]:
        """Those on a step of its proof, in the same function."""
        file, start = finding.place.file, finding.place.line
        if not any(each.covers(finding.rule) for each in self._on_the_way.values()):
            return []
        while start > 1 and not self._lines[start - 1].lstrip().startswith(_DEFINITIONS):
            start -= 1
        steps = {step.line for step in finding.steps() if step.file == file}
        return [each for line, each in self._on_the_way.items() if line in steps and start <= line < finding.place.line]

    def _read_other_tools(self, comment: Comment, file: str, precedes_all_code: bool) -> None:
        place = Place(file, comment.line, comment.column, comment.line, comment.column + len(comment.text))
        for silence in silences(comment.text.rstrip(), precedes_all_code):
            directive = _Directive(silence.word, place, silence.written, is_ours=False)
            self._by_line[0 if silence.is_for_file else comment.line].append(directive)
            if silence.is_on_the_way:
                self._on_the_way[comment.line] = directive

    def _read(self, match: re.Match[str], place: Place) -> Iterator[_Directive]:
        words = [""] if match["rules"] is None else split_words([match["rules"]])
        if match["reason"] is None or not words:
            self.warnings.append(
                f"{place.file}:{place.line}: this comment is not `analyze: ignore[RULE]`, so it does nothing"
            )
            return
        for word in words:
            directive = _Directive(word, place, match["reason"].removesuffix("*/").strip(" \t:-"))
            families = {rule.family for rule in self._known}
            # An id of an unknown family may be of a pack that only some runs add.
            if not any(map(directive.covers, self._known)) and ("/" not in word or word.partition("/")[0] in families):
                advice = advice_on(word, [rule.id for rule in self._known], "rules")
                self.warnings.append(f"{place.file}:{place.line}: no rule is called `{word}`; {advice}")
            yield directive


def _statement_heads(lines: Sequence[str], number: int) -> Iterator[int]:
    """This line and, if it is a decorator, those up to the definition."""
    yield number
    if number <= len(lines) and lines[number - 1].lstrip().startswith("@"):
        for later in range(number + 1, min(number + 100, len(lines) + 1)):
            if lines[later - 1].lstrip().startswith(_DEFINITIONS):
                yield later
                return
