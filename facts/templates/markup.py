"""Where in an HTML document the text so far has ended. Branches are read one after the other."""

from __future__ import annotations

import re

_OPENING = re.compile(r"<!--|<([a-zA-Z][^\s/>]*)")
_IN_TAG = re.compile(r"""(>)|([^\s=>"'/]+)|=\s*(["']?)""")
_END_OF_BARE_VALUE = re.compile(r"[\s>]")
_IN_SCRIPT = re.compile(r"""</script|\\.|//|/\*|\*/|["'`\n]""", re.IGNORECASE | re.DOTALL)
_SCRIPT_TYPE = re.compile(r"|module|.*(java|ecma)script.*", re.IGNORECASE)
_SCRIPT_CLOSERS = {'"': '"\n', "'": "'\n", "`": "`", "//": "\n", "/*": "*/"}


class Markup:
    def __init__(self) -> None:
        self.has_tags = False
        self._read = self._text
        self._tag = self._attribute = self._quote = self._script_type = ""

    @property
    def place(self) -> str:
        if self._read == self._script:
            return "script" if self._quote in ("", "`") else "script string"
        if self._read == self._value and self._quote:
            return "event handler" if self._attribute.startswith("on") else "attribute"
        return "unquoted attribute" if self._read in (self._inside_tag, self._value) else "text"

    def feed(self, text: str) -> None:
        at = 0
        while at < len(text):
            at = self._read(text, at)

    def _text(self, text: str, at: int) -> int:
        if not (found := _OPENING.search(text, at)):
            return len(text)
        self.has_tags = True
        self._read = self._inside_tag if found[1] else self._comment
        self._tag, self._script_type = (found[1] or "").lower(), ""
        return found.end()

    def _comment(self, text: str, at: int) -> int:
        if (end := text.find("-->", at)) < 0:
            return len(text)
        self._read = self._text
        return end + len("-->")

    def _inside_tag(self, text: str, at: int) -> int:
        if not (found := _IN_TAG.search(text, at)):
            return len(text)
        if found[1]:
            is_script = self._tag == "script" and _SCRIPT_TYPE.fullmatch(self._script_type)
            self._read, self._quote = self._script if is_script else self._text, ""
        elif found[2]:
            self._attribute = found[2].lower()
        else:
            self._read, self._quote = self._value, found[3]
        return found.end()

    def _value(self, text: str, at: int) -> int:
        if self._quote:
            end = text.find(self._quote, at)
        else:
            end = found.start() if (found := _END_OF_BARE_VALUE.search(text, at)) else -1
        if end < 0:
            return len(text)
        if self._attribute == "type":
            self._script_type = text[at:end]
        self._read = self._inside_tag
        return end + len(self._quote)

    def _script(self, text: str, at: int) -> int:
        if not (found := _IN_SCRIPT.search(text, at)):
            return len(text)
        mark = found[0]
        if mark.lower() == "</script":
            self._read = self._text
        elif not self._quote:
            self._quote = mark if mark in _SCRIPT_CLOSERS else ""
        elif mark == _SCRIPT_CLOSERS[self._quote] or (self._quote != "/*" and mark in _SCRIPT_CLOSERS[self._quote]):
            self._quote = ""
        return found.end()
