def mark(connection, name, depth: int, retries=3, **options):
    connection.execute(f"SAVEPOINT {name}")  # finding: sql-injection
    connection.execute(f"SET depth = {depth}, retries = {retries}")
    for option in options:
        connection.execute(f"SET {option} = 1")  # finding: sql-injection


def unlisted(connection, name):
    connection.execute(f"RELEASE {name}")


class Table:
    def __init__(self, name):
        self.name = name
        self.key = "id"

    def drop(self, connection):
        connection.execute(f"DROP TABLE {self.name}")  # finding: sql-injection
        self._index(connection, self.key)

    def _index(self, connection, column):
        connection.execute(f"DROP INDEX {column}")
