import dill

from . import TEXT

dill.loads(TEXT)  # finding: unsafe-deserialization
