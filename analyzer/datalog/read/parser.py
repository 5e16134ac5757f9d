"""Tokens to statements. After a syntax error, parsing resumes at the next statement."""

from itertools import pairwise
from typing import Literal, NamedTuple

from analyzer.datalog.diagnostics import LocatedError, Report, did_you_mean
from analyzer.datalog.limits import MAX_NESTING
from analyzer.datalog.read.cursor import too_deep
from analyzer.datalog.read.lexer import QUALIFIERS, STATEMENT_KEYWORDS, is_word, place_of
from analyzer.datalog.read.preprocessor import TokenStream
from analyzer.datalog.read.rule_parser import RuleParser
from analyzer.datalog.read.syntax import (
    Atom,
    Attribute,
    Clause,
    Component,
    ComponentUse,
    Directive,
    Expression,
    Formula,
    FunctorDeclaration,
    Instance,
    LatticeDeclaration,
    Name,
    Plan,
    RelationDeclaration,
    RoleDeclaration,
    Statement,
    TypeDeclaration,
    children,
)
from analyzer.datalog.source import Place

_ACTIONS: dict[str, Literal["input", "output", "printsize", "limitsize"]] = {
    "input": "input",
    "output": "output",
    "printsize": "printsize",
    "limitsize": "limitsize",
}
_REPRESENTATIONS = frozenset({"btree", "btree_delete", "brie", "eqrel", "trrel", "trrel_uf", "storage"})
_LATTICE_PARTS = ("Bottom", "Top", "Lub", "Glb")


class Parsed(NamedTuple):
    statements: list[Statement]
    # Which `.pragma "legacy"` can ask for.
    legacy: bool
    pragmas: list[tuple[str, str]]


def parse(stream: TokenStream, report: Report, *, legacy: bool) -> Parsed:
    parser = _Parser(stream, report, legacy)
    return Parsed(parser.statements(None), parser.legacy, parser.pragmas)


class _Parser(RuleParser):
    def __init__(self, stream: TokenStream, report: Report, legacy: bool) -> None:
        super().__init__(stream.tokens, report, legacy=legacy)
        self._stream = stream
        self.pragmas: list[tuple[str, str]] = []

    def statements(self, overrides: list[Name] | None) -> list[Statement]:
        """Those up to the end of the text, or of the component whose `overrides` are being collected."""
        statements: list[Statement] = []
        closing = "<end>" if overrides is None else "}"
        depth = self.depth
        while self.kind not in ("<end>", closing):
            first = self.index
            try:
                if self.kind == "<name>":
                    statements.append(self._clause())
                elif overrides is not None and self.accept(".override"):
                    overrides.append(self.name("the name of a relation"))
                else:
                    statements += self._dot_statement()
            except LocatedError as error:
                self.report.add(error)
                self.depth = depth
                self._skip_statement(first, closing)
        return statements

    def _skip_statement(self, first: int, closing: str) -> None:
        is_declaration = self.tokens[first][0][0] == "."
        fault = self.index
        if fault == first:
            self.take()
        braces = sum((token[0] == "{") - (token[0] == "}") for token in self.tokens[first : self.index])
        is_component = self.tokens[first][0] == ".comp"
        while self.kind != "<end>" and not (self.kind == closing and braces <= 0):
            if not (is_component and braces > 0):
                if self.kind in STATEMENT_KEYWORDS or self._previous_ended_statement(first):
                    break
                if (is_declaration or self.index == fault) and self._is_unindented_atom():
                    break
            kind = self.take()[0]
            braces += (kind == "{") - (kind == "}")
        if is_declaration:
            self.report.damaged_names.update(token[1] for token in self.tokens[first : self.index] if is_word(token))

    def _is_unindented_atom(self) -> bool:
        is_atom = self.kind == "<name>" and self.peek() == "("
        return is_atom and self.report.sources.span(place_of(self.token)).column == 1

    def _previous_ended_statement(self, first: int) -> bool:
        kind, text, _, end = self.tokens[self.index - 1]
        is_open_string = kind == "<invalid>" and text.startswith('"') and text.rstrip().endswith(".")
        return is_open_string or (kind == "." and self.index - 1 > first and end != self.token[2])

    def _clause(self) -> Atom | Clause:
        first = self.index
        heads = [self.atom()]
        if self.kind == "." and self.index - first <= MAX_NESTING:
            self.take()
            return heads[0]
        while self.accept(","):
            heads.append(self.atom())
        dominator = self.atom() if len(heads) == 1 and self.accept("<=") else None
        body = None
        if len(heads) > 1 or self.kind != ".":
            self.expect(":-", "`:-`" if len(heads) > 1 else "`.` or `:-`")
            body = self.formula()
        if self.kind != ".":
            raise self.unexpected("`,` or `.`")
        if self.index - first > MAX_NESTING:
            _check_height([part for part in (*heads, dominator, body) if part is not None])
        place = Place(heads[0].start, self.take()[3])
        if body is None and dominator is None:
            return heads[0]
        text = self._text(first, place)
        plans = self.separated(self._plan) if self.accept(".plan") else ()
        return Clause(tuple(heads), dominator, body, plans, text, self._stream.sentences.get(place.start), *place)

    def _text(self, first: int, place: Place) -> str:
        tokens = self.tokens[first : self.index]
        if not self._stream.expanded or self._stream.expanded.isdisjoint(token[2] for token in tokens):
            return self.report.sources.text(place)
        words = [tokens[0][1]]
        for (before, *_), (kind, text, _, _) in pairwise(tokens):
            is_tight = before in "([.!$@" or kind in ")],." or (kind == "(" and before[-1] not in ",;-=")
            words.append(text if is_tight else f" {text}")
        return "".join(words)

    def _plan(self) -> Plan:
        start = self.token[2]
        version = self._small_integer()
        self.expect(":")
        return Plan(version, self.enclosed("(", self._small_integer, ")"), start, self.end)

    def _small_integer(self) -> int:
        if self.kind != "<number>" or not self.token[1].isdigit() or len(self.token[1]) > 9:
            raise self.unexpected("a whole number")
        return int(self.take()[1])

    def _dot_statement(self) -> list[Statement]:
        kind = self.kind
        if kind not in STATEMENT_KEYWORDS or kind == ".override":
            raise self._not_a_statement()
        keyword = self.take()
        if kind == ".decl":
            return self._relations(self._stream.sentences.get(keyword[2]))
        if kind == ".type":
            return [self._type()]
        if kind[1:] in _ACTIONS:
            relations = self.separated(lambda: self.qualified_name("the name of a relation"))
            options = dict(self.enclosed("(", self._option, ")")) if self.kind == "(" else {}
            return [Directive(_ACTIONS[kind[1:]], relation, options) for relation in relations]
        if kind == ".comp":
            return [self._component()]
        if kind == ".init":
            name = self.name()
            self.expect("=")
            return [Instance(name, self._component_use())]
        if kind == ".functor":
            return [self._functor()]
        if kind == ".pragma":
            key = self.string()
            self.pragmas.append((key, self.string() if self.kind == "<string>" else ""))
            self.legacy |= key == "legacy"
            return []
        if kind == ".lattice":
            return [self._lattice()]
        name, base = self.name(), kind[1:].removesuffix("_type")
        self.outdated(keyword, f"`.type {name.text} <: {base}`")
        return [TypeDeclaration(name, "subtype", (name._replace(text=base),))]

    def _not_a_statement(self) -> LocatedError:
        kind, _, start, end = self.token
        following = self.tokens[self.index + 1]
        if kind == ".override":
            return LocatedError(Place(start, end), "`.override` belongs inside a component")
        if kind == "." and is_word(following) and following[2] == end:
            keyword = f".{following[1]}"
            place = Place(start, following[3])
            if keyword in STATEMENT_KEYWORDS:
                return LocatedError(place, f"expected a space and a name after `{keyword}`")
            return LocatedError(place, f"unknown directive `{keyword}`", *did_you_mean(keyword, STATEMENT_KEYWORDS))
        return self.unexpected("a rule, a fact or a directive")

    def _relations(self, sentence: str | None) -> list[Statement]:
        names = self.separated(lambda: self.name("the name of a relation"))
        if self.kind == "=" and self.peek() == "debug_delta":
            self.take()
            raise LocatedError(place_of(self.token), "`debug_delta` is not supported")
        attributes = self.enclosed("(", self._attribute, ")")
        qualifiers: set[str] = set()
        directives: list[Statement] = []
        demand: tuple[Name, ...] = ()
        while self._is_at_qualifier():
            token = self.take()
            word = token[1]
            if word == "storage":
                self.take()
                qualifiers.add(f"@{self.name('the name of the storage').text}")
            elif word == "demand":
                self.take()
                demand = self._column_names()
            if word in qualifiers:
                self.report.error(place_of(token), f"`{word}` is given twice")
            elif word in _REPRESENTATIONS and (others := qualifiers & _REPRESENTATIONS):
                self.report.error(place_of(token), f"a relation cannot be both `{min(others)}` and `{word}`")
            elif word in _ACTIONS:
                self.outdated(token, f"`.{word} {names[0].text}`")
                directives += [Directive(_ACTIONS[word], name, {}) for name in names]
            qualifiers.add(word)
        domains = self.separated(self._column_names) if self.accept("choice-domain") else ()
        return [
            *(RelationDeclaration(n, attributes, frozenset(qualifiers), domains, sentence, demand) for n in names),
            *directives,
        ]

    def _is_at_qualifier(self) -> bool:
        """Those that Soufflé lacks are not reserved, so they could also start the next statement."""
        if self.kind != "<name>":
            return self.kind in QUALIFIERS and self.peek() != "("
        if self.token[1] in ("storage", "demand"):
            return self.peek() == "="
        return self.token[1] in ("trrel", "trrel_uf") and self.peek() not in ("(", ".")

    def _attribute(self) -> Attribute:
        name = self.name()
        self.expect(":", "`:` and a type")
        return Attribute(name, self._type_name())

    def _type_name(self) -> Name:
        is_reserved = self.kind in ("min", "max", "sum") and self.peek() == "<"
        name = Name(*self.take()[1:]) if is_reserved else self.qualified_name("a type")
        if not self.accept("<"):
            return name
        argument = "" if self.kind == ">" else self.qualified_name("a type").text
        return Name(f"{name.text}<{argument}>", name.start, self.expect(">")[3])

    def _lattice(self) -> LatticeDeclaration:
        name = self.qualified_name("the name of a type")
        self.expect("<", "`<>`")
        self.expect(">")
        return LatticeDeclaration(name, dict(self.enclosed("{", self._lattice_part, "}")))

    def _lattice_part(self) -> tuple[str, Expression]:
        if self.token[1] not in _LATTICE_PARTS:
            raise self.unexpected("`Bottom`, `Top`, `Lub` or `Glb`")
        part = self.take()[1]
        self.expect("->")
        return part, self.expression()

    def _column_names(self) -> tuple[Name, ...]:
        if not self.accept("("):
            return (self.name("the name of a column"),)
        columns = self.separated(lambda: self.name("the name of a column"))
        self.expect(")", "`,` or `)`")
        return columns

    def _type(self) -> TypeDeclaration | RoleDeclaration:
        name = self.name("the name of a type")
        if self.accept("~"):
            return RoleDeclaration(name, self.separated(lambda: self.name("`symbol` or a role")))
        if self.accept("<:"):
            return TypeDeclaration(name, "subtype", (self.qualified_name("a type"),))
        if not self.accept("="):
            self.outdated(("", f".type {name.text}", name.start, name.end), f"`.type {name.text} <: symbol`")
            return TypeDeclaration(name, "subtype", (name._replace(text="symbol"),))
        if self.kind == "[":
            return TypeDeclaration(name, "record", branches=((name, self.enclosed("[", self._attribute, "]")),))
        if self.peek() == "{":
            branches = self.separated(lambda: (self.name(), self.enclosed("{", self._attribute, "}")), "|")
            return TypeDeclaration(name, "sum", branches=branches)
        return TypeDeclaration(name, "union", self.separated(self._type_name, "|"))

    def _option(self) -> tuple[str, str]:
        key = self.name("the name of an option").text
        self.expect("=")
        if self.kind == "<string>":
            return key, self.string()
        if self.kind != "<number>" and not is_word(self.token):
            raise self.unexpected("the option's value")
        return key, self.take()[1]

    def _functor(self) -> FunctorDeclaration:
        name = self.name("the name of a functor")
        parameters = self.enclosed(
            "(", lambda: self._attribute().type if self.peek() == ":" else self._type_name(), ")"
        )
        result = self._type_name() if self.accept(":") else None
        return FunctorDeclaration(name, parameters, result, bool(self.accept("stateful")))

    def _component_use(self) -> ComponentUse:
        name = self.name("the name of a component")
        return ComponentUse(name, self.enclosed("<", self.qualified_name, ">") if self.kind == "<" else ())

    def _component(self) -> Component:
        self.descend()
        name, parameters = self._component_use()
        bases = []
        while self.accept(":") or self.accept(","):
            bases.append(self._component_use())
        opening = self.expect("{")
        overrides: list[Name] = []
        statements = self.statements(overrides)
        if not self.accept("}"):
            self.report.error(place_of(opening), f"component `{name.text}` has no closing `}}`")
        self.depth -= 1
        return Component(name, parameters, tuple(bases), tuple(overrides), tuple(statements))


def _check_height(level: list[Expression | Formula]) -> None:
    """A chain such as `a + b + c` is parsed by a loop, yet makes a deep tree for the later stages."""
    for _ in range(MAX_NESTING + 1):
        level = [child for node in level for child in children(node)]
        if not level:
            return
    raise too_deep(Place(level[0].start, level[0].end))
