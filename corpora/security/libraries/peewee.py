import peewee

from . import TEXT

peewee.SQL(TEXT)  # finding: sql-injection
