import sqlmodel

from . import TEXT

sqlmodel.text(TEXT)  # finding: sql-injection
