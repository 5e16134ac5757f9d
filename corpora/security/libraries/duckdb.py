import duckdb

from . import TEXT

duckdb.connect().sql(TEXT)  # finding: sql-injection
