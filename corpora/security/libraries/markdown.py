import markdown
from markupsafe import Markup

from . import TEXT

Markup(markdown.Markdown().convert(TEXT))  # finding: xss
