from flask_sqlalchemy import SQLAlchemy

from . import TEXT

SQLAlchemy().text(TEXT)  # finding: sql-injection
