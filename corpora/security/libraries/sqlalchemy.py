import sqlalchemy

from . import TEXT

sqlalchemy.sql.text(TEXT)  # finding: sql-injection
sqlalchemy.text("SELECT :a").bindparams(a=TEXT)
