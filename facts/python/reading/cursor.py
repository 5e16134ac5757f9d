"""Positions without libcst's PositionProvider, which costs three times as much as parsing.

The walk meets tokens in source order and finds each in the text. It must take every word, literal and
bracket, so that only other punctuation, blanks and comments lie between the cursor and the next token.
"""

from __future__ import annotations


class Cursor:
    __slots__ = ("offset", "text")

    def __init__(self, text: str) -> None:
        self.text = text
        self.offset = 0

    def take(self, token: str) -> int:
        """Move past the next `token`, and return where it starts."""
        text, offset = self.text, self.offset
        while True:
            start = text.index(token, offset)
            comment = text.find("#", offset, start)
            if comment < 0:
                self.offset = start + len(token)
                return start
            offset = text.index("\n", comment)

    def take_through(self, token: str) -> int:
        """Move past the next `token`, and return where it ends."""
        self.take(token)
        return self.offset
