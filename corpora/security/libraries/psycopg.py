from psycopg2 import sql

from . import TEXT


def find(cursor):
    sql.SQL(TEXT)  # finding: sql-injection
    cursor.execute(sql.SQL("SELECT {}").format(sql.Identifier(TEXT)))
