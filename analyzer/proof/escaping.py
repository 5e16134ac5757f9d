"""Keeps the text of users' programs and data from acting on a terminal or on Graphviz."""

MAX_LINE_LENGTH = 400


def printable(text: str, *, full: bool) -> str:
    """One line, with control and invisible characters spelled out. Unless `full`, a very long one loses its middle."""
    if not full and len(text) > MAX_LINE_LENGTH:
        text = f"{text[: MAX_LINE_LENGTH // 2]} … {text[-MAX_LINE_LENGTH // 2 :]}"
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else each.encode("unicode_escape").decode() for each in text)


def dot_string(text: str) -> str:
    """Graphviz reads backslash sequences and HTML entities even in a quoted label."""
    escaped = printable(text, full=False).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
    return f'"{escaped}"'
