import os

import nh3
from markupsafe import Markup

from . import TEXT

Markup(nh3.clean(TEXT))
os.system(nh3.clean(TEXT))  # finding: command-injection
