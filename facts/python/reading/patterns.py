"""Reading the patterns of `match`."""

from __future__ import annotations

from .. import syntax
from .expressions import ExpressionReader
from .nodes import cst


def read_pattern(reader: ExpressionReader, node: cst.CSTNode) -> syntax.Pattern:
    """The brackets around patterns are not taken: no position inside one depends on them."""
    match node:
        case cst.MatchValue() | cst.MatchSingleton():
            return reader.read(node.value)
        case cst.MatchSequenceElement():
            return read_pattern(reader, node.value)
        case cst.MatchStar():
            return syntax.StarPattern(_capture(reader, node.name))
        case cst.MatchAs(pattern=None):
            return syntax.CapturePattern(None, _capture(reader, node.name))
        case cst.MatchAs(pattern=cst.CSTNode() as inner):
            pattern = read_pattern(reader, inner)
            reader.take("as")
            return syntax.CapturePattern(pattern, _capture(reader, node.name))
        case cst.MatchList() | cst.MatchTuple():
            return syntax.SequencePattern([read_pattern(reader, item) for item in node.patterns])
        case cst.MatchOr():
            return syntax.OrPattern([read_pattern(reader, element.pattern) for element in node.patterns])
        case cst.MatchMapping():
            entries = []
            for entry in node.elements:
                key = reader.read(entry.key)
                reader.take(":")
                entries.append((key, read_pattern(reader, entry.pattern)))
            return syntax.MappingPattern(entries, reader.bound_name(node.rest) if node.rest else None)
    assert isinstance(node, cst.MatchClass)
    return syntax.ClassPattern(
        reader.read(node.cls),
        [read_pattern(reader, item) for item in node.patterns],
        [(reader.name(keyword.key), read_pattern(reader, keyword.pattern)) for keyword in node.kwds],
    )


def _capture(reader: ExpressionReader, name: cst.Name | None) -> syntax.Name | None:
    if name is None or name.value == "_":
        reader.take("_")
        return None
    return reader.bound_name(name)
