from chameleon import PageTemplate

from . import TEXT

PageTemplate(TEXT)  # finding: template-injection
