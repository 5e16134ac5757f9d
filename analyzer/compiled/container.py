"""The bytes of a stored program: a mark with the format's version, a checksum, and compressed sections.

The checksum is the SHA-256 of the program's key and of all that follows it, so a file under another name fails too.
Each section is its length, as four bytes with the lowest first, and then its zlib stream.
"""

from __future__ import annotations

import hashlib
import json
import zlib
from collections.abc import Iterable
from typing import Any

_MARK = b"analyzer compiled program 1\n"
_BODY_START = len(_MARK) + hashlib.sha256().digest_size
_LENGTH_BYTES = 4


def json_section(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="surrogatepass")


def sealed(key: str, sections: Iterable[bytes]) -> bytes:
    streams = (zlib.compress(section, 1) for section in sections)
    body = b"".join(len(stream).to_bytes(_LENGTH_BYTES, "little") + stream for stream in streams)
    return _header(key, body) + body


class Sections:
    """Raises ValueError for anything but what `sealed` made with this key."""

    def __init__(self, key: str, stored: bytes) -> None:
        body = memoryview(stored)[_BODY_START:]
        if stored[:_BODY_START] != _header(key, body):
            raise ValueError("the mark or the checksum is wrong")
        self._streams = []
        while body:
            end = _LENGTH_BYTES + int.from_bytes(body[:_LENGTH_BYTES], "little")
            self._streams.append(bytes(body[_LENGTH_BYTES:end]))
            body = body[end:]

    def __len__(self) -> int:
        return len(self._streams)

    def raw(self, number: int) -> bytes:
        try:
            return zlib.decompress(self._streams[number])
        except zlib.error as error:
            raise ValueError(error) from None

    def json(self, number: int) -> Any:
        return json.loads(self.raw(number))


def _header(key: str, body: bytes | memoryview) -> bytes:
    checksum = hashlib.sha256(key.encode())
    checksum.update(body)
    return _MARK + checksum.digest()
