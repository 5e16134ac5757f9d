"""Keeps the text of users' programs and data from acting on Graphviz."""

from analyzer.text import printable


def dot_string(text: str) -> str:
    """Graphviz reads backslash sequences and HTML entities even in a quoted label."""
    escaped = printable(text, full=False).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'
