import sqlite3
from contextlib import contextmanager

COLUMNS = ("name", "price")


@contextmanager
def cursor():
    with sqlite3.connect("shop.db") as connection:
        yield connection.cursor()


class Items:
    def search(self, term):
        with cursor() as rows:
            return rows.execute(f"SELECT * FROM items WHERE name LIKE '%{term}%'").fetchall()  # finding: sql-injection

    def matching(self, filters, order):
        clauses, values = [], []
        for column, value in filters.items():
            clauses.append(f"{column} = ?")
            values.append(value)
        order = order if order in COLUMNS else "name"
        with cursor() as rows:
            return rows.execute(
                f"SELECT * FROM items WHERE {' AND '.join(clauses)} ORDER BY {order}", values
            ).fetchall()


items = Items()
