import pandas

from . import TEXT, UPLOAD

pandas.read_csv(UPLOAD)
pandas.read_csv(TEXT)  # finding: path-traversal
pandas.read_csv("sales.csv").query(TEXT)  # finding: code-injection
pandas.read_pickle(UPLOAD)  # finding: unsafe-deserialization
