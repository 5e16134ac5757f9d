"""libcst's native parser, made to build light nodes.

The parser looks up each node's class by name in the module `libcst`. The real classes take longer to make and validate
than all the rest of extraction, refuse valid code such as `else(x)`, and are slow to import. So while it runs, `cst`
stands in for that module, with classes of the same names that only hold their fields.
"""

from __future__ import annotations

import sys
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from types import ModuleType, SimpleNamespace
from typing import TYPE_CHECKING, Any

__all__ = ["RefusalError", "cst", "parse_expression", "parse_module"]

# The parser does not pass a field that is absent.
_OPTIONAL_FIELDS = (
    *("annotation", "asname", "asynchronous", "bound", "cause", "comma", "conversion", "default", "equal", "exc"),
    *("finalbody", "format_spec", "guard", "inner_for_in", "keyword", "lower", "module", "msg", "name", "orelse"),
    *("pattern", "rest", "returns", "star", "star_arg", "star_kwarg", "step", "type", "type_parameters", "upper"),
    "value",
)
# Of these, the readers ask at most whether one is there.
_PUNCTUATION = (
    *("SimpleWhitespace", "ParenthesizedWhitespace", "TrailingWhitespace", "EmptyLine", "Newline", "Comment"),
    *("LeftParen", "RightParen", "LeftSquareBracket", "RightSquareBracket", "LeftCurlyBrace", "RightCurlyBrace"),
    *("Comma", "Dot", "Colon", "Semicolon", "AssignEqual"),
)


class RefusalError(Exception):
    """The parser's word on a text that it does not take."""

    def __init__(self, message: str, *, raw_line: int, **_: object) -> None:
        super().__init__(message)
        self.line = raw_line


def _stand_in() -> ModuleType:
    module = ModuleType("libcst")
    node = type("CSTNode", (SimpleNamespace,), {"__slots__": (), **dict.fromkeys(_OPTIONAL_FIELDS)})

    def new_class(name: str) -> type:
        if not name[0].isupper():
            raise AttributeError(name)
        made: type = vars(module).setdefault(name, type(name, (node,), {"__slots__": ()}))
        return made

    # `format` is the cheapest callable that takes any keywords.
    vars(module).update(dict.fromkeys(_PUNCTUATION, "punctuation".format))
    vars(module).update(CSTNode=node, ParserSyntaxError=RefusalError, __getattr__=new_class)
    # The module is imported anew for each node, and an import raises and catches an error if this is missing.
    vars(module).update(__spec__=SimpleNamespace(_initializing=False))
    return module


def _native_parser() -> ModuleType:
    package = find_spec("libcst")
    spec = package and PathFinder.find_spec("libcst.native", package.submodule_search_locations)
    if spec is None or spec.loader is None:
        raise ModuleNotFoundError("No module named 'libcst'")
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


_NATIVE = _native_parser()
if TYPE_CHECKING:
    import libcst as cst
else:
    cst = _stand_in()


def parse_module(text: str) -> cst.Module:
    tree: cst.Module = _parse("parse_module", text, None)
    return tree


def parse_expression(text: str) -> cst.BaseExpression:
    tree: cst.BaseExpression = _parse("parse_expression", text)
    return tree


def _parse(entry: str, *arguments: str | None) -> Any:
    real = sys.modules.get("libcst")
    sys.modules["libcst"] = cst
    try:
        return getattr(_NATIVE, entry)(*arguments)
    finally:
        del sys.modules["libcst"]
        if real is not None:
            sys.modules["libcst"] = real
