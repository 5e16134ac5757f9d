"""Draws a view as a tree of bounded width and length.

A step that is used twice is drawn once and referred to by number. Where a tree would grow too deep, its largest premise
goes last, marked with an arrow and not indented; every other branch is at most half as large, so the indentation grows
with the logarithm of the size.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from analyzer.proof.outline import INDENT
from analyzer.proof.steps import causes_first
from analyzer.proof.views import View
from analyzer.text import counted, printable

MAX_LINES = 100
_MAX_DEPTH = 10
# With fewer lines than this, a part of a branch says little more than its first line does.
_MIN_LINES = 12


@dataclass(slots=True, eq=False)
class _Branch:
    number: int
    is_reference: bool = False
    children: list[_Branch] = field(default_factory=list)
    size: int = 1
    height: int = 0


@dataclass(frozen=True, slots=True)
class _Line:
    """A branch's own line, or with no branch, a line that stands for `folded` steps."""

    prefix: str
    branch: _Branch | None
    folded: int = 0


def draw_tree(view: View, *, full: bool) -> str:
    root = _spanning_tree(view)
    lines = [_Line("", root), *_lines_below(root, "", root.size if full else MAX_LINES, view.sources)]
    drawn = [line.branch for line in lines if line.branch]
    referred_to = {branch.number for branch in drawn if branch.is_reference}
    targets = [branch.number for branch in drawn if not branch.is_reference and branch.number in referred_to]
    marks = {number: f"[{mark}]" for mark, number in enumerate(targets, 1)}

    def write(line: _Line) -> str:
        if line.branch is None:
            return f"{line.prefix}… {counted(line.folded, 'more step')}"
        text = line.prefix + printable(view.texts[line.branch.number], full=full)
        mark = marks.get(line.branch.number)
        if line.branch.is_reference:
            return f"{text}  see {mark}" if mark else f"{text}  …"
        if line.folded:
            text += f"  … {counted(line.folded, 'more step')}"
        return f"{text}  {mark}" if mark else text

    legend = ["", *(printable(line, full=True) for line in view.legend)] if view.legend else []
    return "\n".join([*map(write, lines), *legend])


def _spanning_tree(view: View) -> _Branch:
    premises = view.premises
    heights: dict[int, int] = {}
    for number in causes_first(premises):
        heights[number] = max((heights[premise] + 1 for premise in premises[number]), default=0)
    root = _Branch(0)
    expanded: dict[int, _Branch] = {}
    pending = [root]
    while pending:
        branch = pending.pop()
        if not premises[branch.number]:
            continue
        if branch.number in expanded:
            branch.is_reference = True
            continue
        expanded[branch.number] = branch
        branch.children = [_Branch(premise) for premise in premises[branch.number]]
        order = branch.children
        if heights[0] > _MAX_DEPTH:
            # A long chain takes the steps that it shares with its side branches, or each of those would repeat it.
            sources = set(view.sources.get(branch.number, ()))
            order = sorted(order, key=lambda child: (child.number not in sources, -heights[child.number]))
        pending += reversed(order)
    for branch in reversed(expanded.values()):
        branch.size += sum(child.size for child in branch.children)
        branch.height = 1 + max(child.height for child in branch.children)
    return root


def _lines_below(top: _Branch, indent: str, budget: int, sources: Mapping[int, Sequence[int]]) -> list[_Line]:
    """The lines of everything under `top`, folded to about `budget`."""
    chain = _main_chain(top, sources) if len(indent) // INDENT + top.height > _MAX_DEPTH else [top]
    following = dict(pairwise(chain))
    must_fold = top.size > budget
    lines_per_link = sum(len(link.children) for link in chain) / len(chain) or 1
    links = _both_ends(chain, max(2, int(budget / lines_per_link))) if must_fold else chain
    sides = {link: [child for child in link.children if child is not following.get(link)] for link in links}
    siblings = max(_MIN_LINES, budget // (2 * len(links)))
    shown = {link: _both_ends(side, siblings) if must_fold else side for link, side in sides.items()}
    shares = _share_out(budget - len(links), [child for side in shown.values() for child in side])
    lines = []
    for link, next_link in zip(links, [*links[1:], None], strict=True):
        lines += _sibling_lines(sides[link], {child: shares[child] for child in shown[link]}, indent, next_link is None)
        if next_link is not None:
            if following[link] is not next_link:
                lines.append(_Line(f"{indent}↓  ", None, following[link].size - next_link.size))
            lines.append(_Line(f"{indent}↓  ", next_link))
    return lines


def _sibling_lines(siblings: list[_Branch], shares: dict[_Branch, int], indent: str, ends: bool) -> list[_Line]:
    lines = []
    skipped = 0
    for child in siblings:
        if child not in shares:
            skipped += child.size
            continue
        if skipped:
            lines.append(_Line(f"{indent}├─ ", None, skipped))
            skipped = 0
        fork, stem = ("└─ ", "   ") if ends and child is siblings[-1] else ("├─ ", "│  ")
        if shares[child] < min(child.size, _MIN_LINES):
            lines.append(_Line(indent + fork, child, child.size - 1))
        else:
            lines += [_Line(indent + fork, child), *_lines_below(child, indent + stem, shares[child], {})]
    return lines


def _main_chain(top: _Branch, sources: Mapping[int, Sequence[int]]) -> list[_Branch]:
    """Follows a value towards its origin where `sources` knows the way, and otherwise the largest premise."""
    chain = [top]
    while chain[-1].height > 1:
        children = chain[-1].children
        on_the_way = set(sources.get(chain[-1].number, ()))
        chain.append(max(reversed(children), key=lambda child: (child.number in on_the_way, child.size)))
    return chain


def _both_ends(branches: list[_Branch], count: int) -> list[_Branch]:
    if len(branches) <= count + 1:
        return branches
    at_end = max(1, count // 3)
    return branches[: count - at_end] + branches[-at_end:]


def _share_out(budget: int, branches: list[_Branch]) -> dict[_Branch, int]:
    """Small branches get all the lines that they need, and the others equal parts of the rest."""
    shares = {}
    for served, branch in enumerate(sorted(branches, key=lambda branch: branch.size)):
        shares[branch] = max(1, min(branch.size, budget // (len(branches) - served)))
        budget -= shares[branch]
    return shares
