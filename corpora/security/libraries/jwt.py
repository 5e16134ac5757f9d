import jwt

from . import TEXT

jwt.decode(TEXT, verify=False)  # finding: unverified-token
jwt.decode(TEXT, algorithms=["HS256", "none"])  # finding: unverified-token
