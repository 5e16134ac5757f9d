import bleach
from markupsafe import Markup

from . import TEXT

Markup(bleach.clean(TEXT))
Markup(bleach.linkify(TEXT))  # finding: xss
