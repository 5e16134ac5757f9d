import mistune
from markupsafe import Markup

from . import TEXT

render = mistune.create_markdown()
Markup(render(TEXT))
Markup(mistune.html(TEXT))  # finding: xss
