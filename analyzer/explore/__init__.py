"""The REPL and the `%%datalog` cell, which read the same entries."""
