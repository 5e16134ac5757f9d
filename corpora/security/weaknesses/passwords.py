import hashlib

import bcrypt
from flask import request

from .records import Mailbox, User


def join(cursor):
    password = request.form["password"]
    User.objects.create(password=password)  # finding: plain-password
    User.objects.create(password=bcrypt.hashpw(password, bcrypt.gensalt()))
    Mailbox.objects.create(password=password)
    cursor.execute("INSERT INTO users VALUES (?)", (password,))  # finding: plain-password


def change(user, salt):
    user.digest = hashlib.sha256((salt + request.form["password"]).encode())  # finding: fast-password-hash


def hash_password(password):
    return hashlib.sha512(password.encode()).hexdigest()  # finding: fast-password-hash


def set_password(password):
    return bcrypt.hashpw(hashlib.sha256(password).digest(), bcrypt.gensalt())


def scramble(password, challenge):
    return hashlib.sha256(password + challenge).digest()
