"""In a library, the parameters of what it offers are untrusted."""

from store._tables import Table, mark, unlisted

__all__ = ["Table", "mark"]
KEPT = unlisted
