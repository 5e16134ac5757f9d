"""One HTML file that needs no network. Its data is JSON, which its script shows only as text."""

from __future__ import annotations

import base64
import hashlib
import html
from collections.abc import Iterator, Mapping
from pathlib import Path

from analyzer.proof.steps import causes_first
from analyzer.proof.views import View
from analyzer.report.json_stream import json_report
from analyzer.report.style import inert
from analyzer.text import printable

_ASSETS = Path(__file__).parent / "pages"
MAX_LINE_LENGTH = 1000


def page(title: str, script_name: str, data: Mapping[str, object]) -> Iterator[str]:
    style = _asset("page.css")
    script = f'"use strict";\n{_asset("page.js")}{_asset(script_name)}'
    policy = f"default-src 'none'; style-src {_permit(style)}; script-src {_permit(script)}; base-uri 'none'"
    yield (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        f"<title>{html.escape(inert(title))}</title>\n<style>{style}</style>\n</head>\n<body>\n"
        "<noscript>This report needs JavaScript. It makes no requests.</noscript>\n"
        '<script id="data" type="application/json">'
    )
    # With no `<`, nothing in the data can end the element.
    yield from (piece.replace("<", "\\u003c") for piece in json_report([], data))
    yield f"</script>\n<script>{script}</script>\n</body>\n</html>\n"


def tree_json(view: View) -> list[object]:
    """Each step as its text and the positions of its premises. The conclusion is last."""
    positions = {number: position for position, number in enumerate(causes_first(view.premises))}
    return [
        [printable(view.texts[number], full=False), [positions[each] for each in dict.fromkeys(view.premises[number])]]
        for number in positions
    ]


def shown_line(text: str) -> str:
    """Each character stays one, so that columns hold. Invisible ones, which could reorder the line, are replaced."""
    if len(text) > MAX_LINE_LENGTH:
        text = f"{text[:MAX_LINE_LENGTH]}…"
    return (
        text
        if text.isprintable()
        else "".join(each if each.isprintable() or each == "\t" else "\ufffd" for each in text)
    )


def _asset(name: str) -> str:
    return (_ASSETS / name).read_text(encoding="utf-8")


def _permit(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
