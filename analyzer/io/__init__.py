"""What `.input`, `.output` and `.printsize` do: facts to and from delimited text, JSON and SQLite."""
