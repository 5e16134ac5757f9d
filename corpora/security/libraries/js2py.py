import js2py

from . import TEXT

js2py.eval_js(TEXT)  # finding: code-injection
