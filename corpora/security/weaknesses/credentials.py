import hmac
import os

import jwt
import psycopg
from flask import Flask, request

app = Flask(__name__)
app.secret_key = "keyboard cat"  # finding: hardcoded-secret
app.config["SECRET_KEY"] = os.environ["SECRET_KEY"]
SECRET_KEY = os.getenv("SECRET_KEY", "insecure")  # finding: hardcoded-secret
DATABASE_PASSWORD = "Tr0ub4dor&3"  # finding: hardcoded-secret
PASSWORD_HASHER = "pbkdf2_sha256"
FIELD_PASSWORD = "password"
SALT = "pepper"


def sign(claims, key):
    return jwt.encode(claims, key)  # finding: hardcoded-secret


def tokens(claims):
    sign(claims, SALT)
    jwt.encode(claims, SECRET_KEY)
    hmac.new(b"fixed", claims, "sha256")  # finding: hardcoded-secret


def connect():
    psycopg.connect(user="shop", password="shop")  # finding: hardcoded-secret
    psycopg.connect(user="shop", password="")
    psycopg.connect(user="shop", password="<your password>")
    psycopg.connect(user="shop", password=os.environ.get("PASSWORD", ""))


def sign_in():
    if request.form["action"] == "enter":
        return request.form["password"] == "letmein"  # finding: hardcoded-secret


def addresses(client):
    psycopg.connect("postgresql://shop:s3same@db/shop")  # finding: hardcoded-secret
    psycopg.connect("postgresql://user:password@localhost/shop")
    client.get("/", headers={"Authorization": "Bearer 0123456789abcdef"})  # finding: hardcoded-secret


class EnvironmentProvider:
    SECRET_KEY = "AWS_SECRET_ACCESS_KEY"

    def sign(self, claims):
        key = os.environ[self.SECRET_KEY]
        hmac.new(b"", claims, "sha256")
        return hmac.new(f"AWS4{key}".encode(), claims, "sha256")
