import elementpath

from . import TEXT

elementpath.Selector(TEXT)  # finding: xpath-injection
