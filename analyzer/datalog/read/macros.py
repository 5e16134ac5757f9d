"""`#define`: C's macros, expanded over tokens."""

from typing import NamedTuple

from analyzer.datalog.diagnostics import LocatedError
from analyzer.datalog.limits import MAX_MACRO_TOKENS, MAX_NESTING
from analyzer.datalog.printing import format_datum
from analyzer.datalog.read.lexer import Token, is_word, place_of, scan
from analyzer.datalog.source import Place, Sources
from analyzer.text import counted

# The rate at which text made by `#` and `##` counts against the limit on tokens.
_CHARACTERS_PER_TOKEN = 8
_VARIADIC = "__VA_ARGS__"
_LOCATION_MACROS = ("__FILE__", "__LINE__")

# A token, the macros that produced it and so may not expand it again, and whether a space came before it.
_Marked = tuple[Token, frozenset[str], bool]
_UNMARKED: frozenset[str] = frozenset()


class Macro(NamedTuple):
    parameters: tuple[str, ...] | None
    body: list[Token]


class Macros:
    def __init__(self, sources: Sources) -> None:
        self.defined = dict.fromkeys(_LOCATION_MACROS, Macro(None, []))
        # The starts of the tokens that came out of a macro, where the source does not show the real text.
        self.expanded: set[int] = set()
        self._sources = sources
        self._budget = MAX_MACRO_TOKENS
        self._use = Place(0, 0)

    def define(self, tokens: list[Token], directive: Place) -> None:
        if not tokens or not is_word(tokens[0]):
            raise LocatedError(directive, "`#define` needs a name")
        name, *body = tokens
        parameters = None
        if body and body[0][0] == "(" and body[0][2] == name[3]:
            parameters, body = _split_parameters(body, directive)
        if body and "##" in (body[0][0], body[-1][0]):
            raise LocatedError(directive, "`##` needs a token on each side")
        self.defined[name[1]] = Macro(parameters, body)

    def expand(self, tokens: list[Token], *, relocate: bool = True) -> list[Token]:
        """Replace every use of a macro. With `relocate`, the tokens of its body take the place of the use."""
        if self.defined.keys().isdisjoint([token[1] for token in tokens]):
            return tokens
        pending = _unmarked(tokens)[::-1]
        output: list[Token] = []
        while marked := self._next(pending, 0):
            token, marks, _ = marked
            if marks and relocate:
                if not self._use.start <= token[2] < self._use.end:
                    token = (token[0], token[1], *self._use)
                self.expanded.add(token[2])
            output.append(token)
        return output

    def _next(self, pending: list[_Marked], depth: int) -> _Marked | None:
        """Pop the next token that no macro replaces."""
        while pending:
            token, marks, is_spaced = marked = pending.pop()
            name = token[1]
            macro = self.defined.get(name)
            if macro is None or name in marks:
                return marked
            if macro.parameters is not None and not (pending and pending[-1][0][0] == "("):
                return marked
            is_outermost = not marks and not depth
            if is_outermost:
                self._use = place_of(token)
            arguments: dict[str, list[_Marked]] = {}
            if macro.parameters is not None:
                arguments, (closing, closing_marks, _) = self._take_arguments(name, macro.parameters, pending)
                marks &= closing_marks
                if not depth and not closing_marks:
                    self._use = Place(self._use.start, closing[3])
            is_location = name in _LOCATION_MACROS
            body = _unmarked([self._location(name)]) if is_location else self._fill(macro, arguments, depth)
            marks |= {name}
            self._spend(len(body) + len(marks))
            body = _in_place_of(body, is_spaced)
            pending.extend((made, marks | own if own else marks, space) for made, own, space in reversed(body))
        return None

    def _spend(self, tokens: int) -> None:
        self._budget -= tokens
        if self._budget < 0:
            raise LocatedError(self._use, f"macros expand to more than {MAX_MACRO_TOKENS:,} tokens")

    def _location(self, name: str) -> Token:
        span = self._sources.span(self._use)
        if name == "__LINE__":
            return ("<number>", str(span.line), *self._use)
        return ("<string>", format_datum(span.file), *self._use)

    def _take_arguments(
        self, name: str, parameters: tuple[str, ...], pending: list[_Marked]
    ) -> tuple[dict[str, list[_Marked]], _Marked]:
        pending.pop()
        is_variadic = parameters[-1:] == (_VARIADIC,)
        arguments: list[list[_Marked]] = [[]]
        depth = 0
        while pending and (depth or pending[-1][0][0] != ")"):
            marked = pending.pop()
            kind = marked[0][0]
            depth += (kind == "(") - (kind == ")")
            if kind == "," and not depth and not (is_variadic and len(arguments) == len(parameters)):
                arguments.append([])
            else:
                arguments[-1].append(marked)
        if not pending:
            raise LocatedError(self._use, f"the arguments of macro `{name}` have no closing `)`")
        self._spend(sum(map(len, arguments)))
        if is_variadic and len(arguments) == len(parameters) - 1:
            arguments.append([])
        if len(arguments) != len(parameters) and (parameters or arguments != [[]]):
            wanted = counted(len(parameters), "argument")
            raise LocatedError(self._use, f"macro `{name}` takes {wanted}, but is given {len(arguments)}")
        return dict(zip(parameters, arguments, strict=False)), pending.pop()

    def _fill(self, macro: Macro, arguments: dict[str, list[_Marked]], depth: int) -> list[_Marked]:
        """The macro's body with its parameters replaced, and `#` and `##` applied."""
        filled: list[_Marked] = []
        piece: list[_Marked] = []
        kinds = ["", *(token[0] for token in macro.body), ""]
        for (token, _, is_spaced), before, after in zip(_unmarked(macro.body), kinds, kinds[2:], strict=False):
            if token[0] == "##":
                continue
            left_is_empty = not piece
            if token[1] not in arguments:
                piece = [(token, _UNMARKED, is_spaced)]
            elif before == "#":
                is_spaced = filled.pop()[2]
                words = (" " * space + word[1] for word, _, space in _in_place_of(arguments[token[1]], False))
                text = format_datum("".join(words))
                self._spend(len(text) // _CHARACTERS_PER_TOKEN)
                piece = [(("<string>", text, token[2] - 1, token[3]), _UNMARKED, is_spaced)]
            elif "##" in (before, after):
                piece = arguments[token[1]]
            else:
                piece = self._expand_argument(arguments[token[1]], depth + 1)
            if before == "##" and not left_is_empty:
                self._paste(filled, piece, drops_comma=token[1] == _VARIADIC)
                piece = piece or filled[-1:]
            else:
                filled += _in_place_of(piece, is_spaced)
        return filled

    def _paste(self, filled: list[_Marked], piece: list[_Marked], *, drops_comma: bool) -> None:
        if piece:
            (left, _, is_spaced), right = filled.pop(), piece[0][0]
            self._spend((len(left[1]) + len(right[1])) // _CHARACTERS_PER_TOKEN)
            joined = scan(left[1] + right[1], 0)
            pasted = [((kind, text, left[2], right[3]), _UNMARKED, False) for kind, text, _, _ in joined]
            filled += _in_place_of(pasted, is_spaced) + piece[1:]
        elif drops_comma and filled[-1][0][0] == ",":
            filled.pop()

    def _expand_argument(self, argument: list[_Marked], depth: int) -> list[_Marked]:
        if depth > MAX_NESTING:
            raise LocatedError(self._use, f"macro calls are nested more than {MAX_NESTING} deep")
        pending = argument[::-1]
        expanded = []
        while marked := self._next(pending, depth):
            expanded.append(marked)
        self._spend(len(expanded))
        return expanded


def _unmarked(tokens: list[Token]) -> list[_Marked]:
    return [
        (token, _UNMARKED, before[3] != token[2]) for before, token in zip(tokens[:1] + tokens, tokens, strict=False)
    ]


def _in_place_of(piece: list[_Marked], is_spaced: bool) -> list[_Marked]:
    """What replaces a token has a space before it if the token had."""
    return [(token, marks, is_spaced) for token, marks, _ in piece[:1]] + piece[1:]


def _split_parameters(tokens: list[Token], directive: Place) -> tuple[tuple[str, ...], list[Token]]:
    closing = next((index for index, token in enumerate(tokens) if token[0] == ")"), None)
    names, commas = tokens[1:closing:2], tokens[2:closing:2]
    is_well_formed = (
        closing is not None
        and len(commas) == max(len(names) - 1, 0)
        and all(comma[0] == "," for comma in commas)
        and all(is_word(name) or (name[0] == "..." and name is names[-1]) for name in names)
    )
    if closing is None or not is_well_formed:
        raise LocatedError(directive, "a macro's parameters are names between commas, closed by `)`")
    parameters = tuple(_VARIADIC if name[0] == "..." else name[1] for name in names)
    body: list[Token] = []
    for token in tokens[closing + 1 :]:
        _, text, start, end = token
        if text[0] == "?" and text[1:] in parameters and text not in parameters:
            # To a C preprocessor, `?name` is a question mark and then the parameter.
            body += [("<name>", "?", start, start + 1), ("##", "##", start, start), ("<name>", text[1:], start, end)]
        else:
            body.append(token)
    return parameters, body
