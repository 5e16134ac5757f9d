import ftplib
import os
import ssl

import jinja2
import jwt
import requests
from flask import Flask

app = Flask(__name__)
app.debug = True  # finding: debug-mode
app.config["DEBUG"] = True  # finding: debug-mode
app.config.update(WTF_CSRF_ENABLED=False)  # finding: csrf-off
app.run(debug=True)  # finding: debug-mode
app.run(host="0.0.0.0", debug=True)  # finding: debug-mode, all-interfaces
app.run(debug=os.environ.get("DEBUG") == "1")
DEBUG = True
STRICT = False


class ProductionConfig:
    SESSION_COOKIE_HTTPONLY = False  # finding: script-readable-cookie


class TestConfig:
    WTF_CSRF_ENABLED = False


def fetch(url, verify):
    requests.get(url, verify=False)  # finding: unverified-tls
    requests.get(url, verify=STRICT)  # finding: unverified-tls
    requests.get(url, verify=verify)
    session = requests.Session()
    session.verify = False  # finding: unverified-tls
    if not verify:
        session.verify = False


def connect():
    context = ssl.create_default_context()
    context.check_hostname = False  # finding: unverified-tls
    context.verify_mode = ssl.CERT_NONE
    ssl._create_default_https_context = ssl._create_unverified_context  # finding: unverified-tls
    ftplib.FTP("files")  # finding: cleartext-protocol
    jinja2.Environment(autoescape=jinja2.select_autoescape())
    jinja2.Environment()  # finding: autoescape-off


def claims(token):
    return jwt.decode(token, options={"verify_signature": False})  # finding: unverified-token


def claims_by_issuer(token, keys):
    issuer = jwt.decode(token, options={"verify_signature": False})["iss"]
    return jwt.decode(token, keys[issuer], algorithms=["RS256"])


def verify_user(url, token):
    options = {"verify": False}
    requests.get(url, **options)  # finding: unverified-tls
    return jwt.decode(token, verify=False)  # finding: unverified-token


class Config:
    DEBUG = True  # finding: debug-mode
