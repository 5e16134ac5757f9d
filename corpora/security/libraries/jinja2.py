from jinja2 import Environment, Template
from markupsafe import Markup

from . import TEXT

Environment(autoescape=True).compile_expression(TEXT)  # finding: template-injection
Markup(Template("{{ a }}").render(a=TEXT))  # finding: xss
Markup(Template("{{ a }}", autoescape=True).render(a=TEXT))
