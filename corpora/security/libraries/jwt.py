import os

import jwt

from . import TEXT

jwt.decode(TEXT, verify=False)  # finding: unverified-token
jwt.decode(TEXT, algorithms=["HS256", "none"])  # finding: unverified-token


def verified():
    open(jwt.decode(TEXT, os.environ["KEY"], algorithms=["HS256"])["file"])
