import numexpr

from . import TEXT

numexpr.evaluate(TEXT)  # finding: code-injection
