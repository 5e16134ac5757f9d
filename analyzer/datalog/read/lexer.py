"""Text to tokens.

A token is `(kind, text, start, end)`. The kind of a keyword or punctuation mark is its text; the other
kinds are in angle brackets. Bad text becomes an `<invalid>` token, since `#if 0` may yet discard it.
"""

import re
from itertools import accumulate
from typing import TypeAlias

from analyzer.datalog.source import Place, Source

Token: TypeAlias = tuple[str, str, int, int]

# fmt: off
STATEMENT_KEYWORDS = frozenset({
    ".decl", ".type", ".input", ".output", ".printsize", ".limitsize", ".functor", ".comp", ".init", ".override",
    ".pragma", ".lattice", ".number_type", ".symbol_type",
})
QUALIFIERS = frozenset({
    "eqrel", "btree", "btree_delete", "brie", "inline", "no_inline", "magic", "no_magic", "overridable",
    "input", "output", "printsize",
})
RESERVED_WORDS = QUALIFIERS | {
    "band", "bor", "bxor", "bnot", "bshl", "bshr", "bshru", "land", "lor", "lxor", "lnot",
    "cat", "ord", "range", "strlen", "substr", "to_float", "to_number", "to_string", "to_unsigned", "autoinc",
    "count", "sum", "min", "max", "mean", "match", "contains", "true", "false", "nil", "as", "stateful",
    "choice-domain", "debug_delta", "recursive_iteration_cnt",
}
# fmt: on
_DOT_WORDS = STATEMENT_KEYWORDS | {".plan", ".include", ".once"}
_MARKS = {*"()[]{},;:.=<>!+-*/%^|$@_~", ":-", "<:", "<=", ">=", "!=", "->", "@[", "@![", "..."}

_STRING = r'"(?:[^"\\\n]|\\[\s\S])*+"'
_TOKEN = re.compile(
    rf"""(
      [(),] | choice-domain\b | [A-Za-z_?][A-Za-z0-9_?]*
    | [0-9]+\.[0-9]+\.[0-9]+\.[0-9]+ | 0x[0-9a-fA-F]+u? | 0b[01]+u? | [0-9]+(?:u|(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)
    | {_STRING} | ".*
    | \.(?:{"|".join(sorted(word[1:] for word in _DOT_WORDS))})(?![^\s"/\\])
    | //.* | /\*[\s\S]*?(?:\*/|\Z) | \\\n
    | \#(?:{_STRING}|".*|//.*|/\*[\s\S]*?(?:\*/|\Z)|\\[ \t]*\n|.)*+
    | :- | <: | [<>!]= | -> | @!?\[ | \.\.\. | \S
    )""",
    re.VERBOSE,
)


class _Kinds(dict[str, str]):
    """Classifies each distinct text once."""

    def __missing__(self, text: str) -> str:
        kind = self[text] = _classify(text)
        return kind


def _classify(text: str) -> str:
    first = text[0]
    if text in _MARKS or text in RESERVED_WORDS or text in _DOT_WORDS:
        return text
    if first == '"':
        backslashes = len(text) - 1 - len(text[:-1].rstrip("\\"))
        return "<string>" if len(text) > 1 and text[-1] == '"' and backslashes % 2 == 0 else "<invalid>"
    if "0" <= first <= "9":
        return "<number>"
    if first == "#":
        return "<directive>"
    if text.startswith("//") or text == "\\\n" or (text.startswith("/*") and text.endswith("*/", 2)):
        return "<comment>"
    return "<name>" if first in "_?" or (first.isascii() and first.isalpha()) else "<invalid>"


def place_of(token: Token) -> Place:
    return Place(token[2], token[3])


def is_word(token: Token) -> bool:
    return token[0] == "<name>" or token[0] in RESERVED_WORDS or token[0] == "_"


def scan(text: str, base: int) -> list[Token]:
    """The tokens of `text`, comments among them. No Python code runs per token."""
    pieces = _TOKEN.split(text)
    texts = pieces[1::2]
    offsets = list(accumulate(map(len, pieces), initial=base))
    return list(zip(map(_Kinds().__getitem__, texts), texts, offsets[1::2], offsets[2::2], strict=False))


def tokenize(source: Source, sentences: dict[int, str]) -> list[Token]:
    """The tokens of a file. Each run of `///` lines goes into `sentences`, under the start of the next token."""
    tokens = scan(source.text, source.base)
    lines: list[str] = []
    for index in [index for index, token in enumerate(tokens) if token[0] == "<comment>"]:
        _, text, start, _ = tokens[index]
        previous_end = tokens[index - 1][3] if index else source.base
        on_own_line = not index or "\n" in source.text[previous_end - source.base : start - source.base]
        if on_own_line and text.startswith("///") and not text.startswith("////"):
            lines.append(text[3:].strip())
        if lines and index + 1 < len(tokens) and tokens[index + 1][0] != "<comment>":
            sentences[tokens[index + 1][2]] = " ".join(filter(None, lines))
            lines = []
    return [token for token in tokens if token[0] != "<comment>"]


def scan_directive(token: Token) -> list[Token]:
    """The tokens after the `#` of a preprocessor line, in which `#` and `##` are operators."""
    _, text, start, _ = token
    # A stand-in of the same length keeps `#` from starting another directive.
    disguised = re.sub(r"\\[ \t]*\n", lambda splice: " " * len(splice[0]), text).replace("#", "\0")
    tokens: list[Token] = []
    for kind, word, begin, end in scan(disguised[1:], start + 1):
        if word != "\0":
            if kind != "<comment>":
                tokens.append((kind, word.replace("\0", "#"), begin, end))
        elif tokens and tokens[-1][0] == "#" and tokens[-1][3] == begin:
            tokens[-1] = ("##", "##", begin - 1, end)
        else:
            tokens.append(("#", "#", begin, end))
    return tokens


def spell(tokens: list[Token]) -> str:
    """The tokens as one line, with a space wherever the source had a gap."""
    gaps = ("" if not index or tokens[index - 1][3] == token[2] else " " for index, token in enumerate(tokens))
    return "".join(gap + token[1] for gap, token in zip(gaps, tokens, strict=True))
