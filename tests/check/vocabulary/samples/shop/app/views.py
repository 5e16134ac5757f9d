import app.db  # finding: imports
import app.dbx
import flask
import requests
from app import db  # finding: imports
from app.db import Pooled, atomic  # finding: imports
from flask.views import View

site = flask.Flask(__name__)


class Page(View):  # finding: inherits
    def render(self):  # finding: named
        return len(self)  # finding: within

    def size(self):
        return len(self)


@site.route("/")
def index(user):  # finding: decorated
    connection = db.Connection()  # finding: constructs
    print(user, Pooled())  # finding: argument
    print(connection, user.password)
    print(connection.password)  # finding: reads
    connection.mode = "very strict"  # finding: writes
    connection.mode = "lax"
    connection.wipe()  # finding: reaches


@atomic
def fetch(url):  # finding: decorated
    checked = False
    requests.get(url, verify=checked)  # finding: keyword
    requests.get(url, verify=True)
    print(requests.Session(), app.dbx)  # finding: outside-instance
