from jose import jwt

from . import TEXT

jwt.get_unverified_claims(TEXT)  # finding: unverified-token
