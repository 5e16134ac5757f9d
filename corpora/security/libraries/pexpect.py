import pexpect

from . import TEXT

pexpect.spawn(TEXT)  # finding: command-injection
