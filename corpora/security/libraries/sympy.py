import sympy

from . import TEXT

sympy.sympify(TEXT)  # finding: code-injection
