import jsonpickle

from . import TEXT

jsonpickle.loads(TEXT)  # finding: unsafe-deserialization
