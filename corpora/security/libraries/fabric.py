import fabric

from . import TEXT

fabric.Connection("web").sudo(TEXT)  # finding: command-injection
