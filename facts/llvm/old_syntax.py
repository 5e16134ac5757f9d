"""Rewrites the text of older LLVMs where today's parser refuses it. LLVM upgrades bitcode by itself."""

from __future__ import annotations

import re

from analyzer.facts.llvm.text import Strings, closing, split_list

_RANGE_MARK = re.compile(r"\binrange (?=i\d)")
_REMOVED = re.compile(
    r"(?<![%@!\w.$-])(?:[if]cmp \w+|(select|and|or|mul|shl|lshr|ashr|[us]div|[us]rem|[zs]ext|fptrunc|fpext|fpto[us]i"
    r"|[us]itofp|fneg|fadd|fsub|fmul|fdiv|frem|extractvalue|insertvalue)(?: nuw| nsw| exact)*) \("
)
_ASM_GOTO = re.compile(r'(\bcallbr .*", ")([^"!]*?)((?:,?~\{[^"]*)?"\(.*\s+to label \S+ \[(.+?)\])')


def with_label_constraints(text: str) -> str:
    """Since LLVM 15, `asm goto` has a constraint for each label. Without them the parser aborts."""

    def constrained(found: re.Match[str]) -> str:
        constraints = ",".join([*filter(None, [found[2]]), *["!i"] * found[4].count("label ")])
        return f"{found[1]}{constraints}{',' * found[3].startswith('~')}{found[3]}"

    return _ASM_GOTO.sub(constrained, text) if "callbr " in text else text


def modernised(text: str) -> str:
    """Constant expressions that no longer exist give way to ones that hold the same addresses. Lines stay in place."""
    strings = Strings()
    masked = _RANGE_MARK.sub("", strings.mask(text))
    for found in reversed(list(_REMOVED.finditer(masked))):
        end = closing(masked, found.end() - 1)
        masked = masked[: found.start()] + _substitute(found[1], masked[found.end() : end - 1]) + masked[end:]
    return strings.quoted(masked) if "§" not in text else _RANGE_MARK.sub("", text)


def _substitute(operator: str | None, operands: str) -> str:
    if operator in ("and", "or"):
        return f"xor ({operands})"
    items = split_list(operands)
    if operator == "select" and len(items) == 3 and all("* " in item or item.startswith("ptr ") for item in items[1:]):
        return f"inttoptr (i64 xor (i64 ptrtoint ({items[1]} to i64), i64 ptrtoint ({items[2]} to i64)) to ptr)"
    return "undef"
