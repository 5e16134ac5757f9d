"""Parses, rewrites, optimises and runs SQL with SQLGlot."""

import contextlib

import sqlglot
from sqlglot import exp
from sqlglot.executor import execute
from sqlglot.optimizer import optimize

QUERY = """
WITH recent AS (SELECT id, customer, total FROM orders WHERE total BETWEEN 1 AND 100 AND NOT id IS NULL)
SELECT c.name, SUM(r.total) AS spent, CASE WHEN COUNT(*) > 1 THEN 'often' ELSE 'once' END AS habit
FROM recent AS r JOIN customers AS c ON c.id = r.customer
WHERE c.id IN (SELECT customer FROM orders) AND 1 = 1
GROUP BY c.name ORDER BY spent DESC LIMIT 5
"""
SCHEMA = {"orders": {"id": "INT", "customer": "INT", "total": "INT"}, "customers": {"id": "INT", "name": "TEXT"}}
for dialect in ("postgres", "mysql", "duckdb"):
    print(sqlglot.transpile(QUERY, write=dialect, pretty=True))
print(sqlglot.transpile("CREATE TABLE t (a INT PRIMARY KEY, b VARCHAR(9) NOT NULL); INSERT INTO t VALUES (1, 'x')"))
print(sqlglot.transpile("SELECT CAST(a AS DATE), ROW_NUMBER() OVER (PARTITION BY b) FROM t", read="mysql"))
tree = sqlglot.parse_one(QUERY)
print([column.name for column in tree.find_all(exp.Column)], optimize(tree, schema=SCHEMA).sql())
print(sqlglot.select("a").from_("t").where(sqlglot.condition("a > 1").and_("b < 2")).sql())
print(sqlglot.diff(sqlglot.parse_one("SELECT a + b"), sqlglot.parse_one("SELECT a - b, c")))
print(execute("SELECT a, SUM(b) AS s FROM t GROUP BY a", tables={"t": [{"a": 1, "b": 2}, {"a": 1, "b": 3}]}))
with contextlib.suppress(sqlglot.ParseError):
    sqlglot.parse_one("SELECT (1")
