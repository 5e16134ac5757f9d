"""Hashes, randomness and cookies."""

import hashlib
import hmac
import random
import secrets
import string
import time
from hashlib import sha1

from flask import make_response

ALGORITHM = "MD5"


def hashes(password, body):
    hashlib.md5(password).hexdigest()  # finding: weak-hash
    sha1(password).hexdigest()  # finding: weak-hash
    hashlib.new(ALGORITHM, password).hexdigest()  # finding: weak-hash
    hashlib.new("sha256", password).hexdigest()
    print(hashlib.sha1().digest_size)
    hashlib.md5(body, usedforsecurity=False).hexdigest()
    etag = hashlib.md5(body).hexdigest()
    return etag


def labels(user, body, seen, password):
    seen.add(f"page:{hashlib.md5(body).hexdigest()}")
    seen.add(hashlib.sha1(body).hexdigest()[:8])
    seen.add(hashlib.md5(user.email.encode()).hexdigest())
    seen.add(f"md5:{hashlib.md5(password).hexdigest()}")  # finding: weak-hash


def lazy_digest(data=b""):
    return hashlib.sha1(data)


def sign(key, body):
    return hmac.new(key, body, lazy_digest).hexdigest()


def letters(count):
    return "".join(random.choice(string.ascii_letters) for _ in range(count))  # finding: weak-random


def randomness(user):
    user.reset_token = letters(20)
    otp = str(random.Random().randint(100000, 999999))  # finding: weak-random
    user.api_key = secrets.token_hex()
    user.salt = random.SystemRandom().getrandbits(64)
    time.sleep(random.uniform(0, 1))
    user.api_key = random.choice(user.spare_keys)
    greeting = random.choice(["hello", "hi"])
    return otp, greeting


def cookies(in_production, options):
    response = make_response("ok")
    response.set_cookie("id", "1")  # finding: insecure-cookie
    response.set_cookie("id", "1", secure=False)  # finding: insecure-cookie
    response.set_cookie("id", "1", secure=True)
    response.set_cookie("id", "1", secure=in_production)
    response.set_cookie("id", "1", **options)
    response.set_cookie("id", "", expires=0)
    options.jar.set_cookie(options.cookie)
