import os

from flask import Blueprint, Flask, Response, request, stream_with_context
from flask.views import MethodView

app = Flask(__name__)
shops = Blueprint("shops", __name__, url_prefix="/<shop>")


def mount(rule, view):
    app.add_url_rule(rule, view_func=view)


def page(rule):
    def register(view):
        app.add_url_rule(rule, view_func=view)
        return view

    return register


def show(slug, number):
    os.system(f"show {number}")
    os.system(f"show {slug}")  # finding: command-injection


class Page(MethodView):
    def get(self, slug):
        os.system(f"show {slug}")  # finding: command-injection


@page("/notes/<int:number>/<title>")
def note(number, title):
    os.system(f"show {number}")
    return title  # finding: xss


def listed(word, size):
    os.system(f"show {size}")
    return word  # finding: xss


def not_a_view(slug):
    os.system(f"show {slug}")


mount("/show/<slug>/<int:number>", show)
mount("/page/<slug>", Page.as_view("page"))
for rule, view in [("/listed/<word>/<int:size>", listed)]:
    app.add_url_rule(rule, view_func=view)


@shops.get("/stream")
def stream(shop):
    def lines():
        yield shop

    Response(lines(), mimetype="text/csv")
    return Response(stream_with_context(lines()))  # finding: xss


@app.get("/away")
def away():
    return "", 302, {"Location": request.args["to"]}  # finding: open-redirect
