from markupsafe import Markup

from . import TEXT

plain = Markup(TEXT).unescape()
Markup(plain)  # finding: xss
