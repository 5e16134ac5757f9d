from mako.template import Template

from . import TEXT

Template(TEXT)  # finding: template-injection
