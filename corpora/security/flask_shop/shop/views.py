from flask import Blueprint, Response, g, jsonify, make_response, render_template, request
from flask_wtf import FlaskForm
from markupsafe import escape
from wtforms import IntegerField, StringField

from .storage import items

shop = Blueprint("shop", __name__)


@shop.get("/search")
def search():
    return jsonify(items.search(request.args["term"]))


@shop.get("/filter")
def matching():
    return jsonify(items.matching({"name": request.args["name"]}, request.args["order"]))


@shop.route("/hello/<name>/<int:age>")
def hello(name, age):
    if age > 100:
        return f"<p>{age} years!</p>"
    if age > 50:
        return f"<p>Hello, {escape(name)}</p>"
    if age > 20:
        return render_template("hello.html", name=name)
    return f"<p>Hello, {name}</p>"  # finding: xss


@shop.post("/echo")
def echo():
    if request.is_json:
        return request.get_json()
    if request.form:
        return {"said": request.form["text"]}, 200
    if request.args:
        return "ok", 200, {"X-Said": request.args["text"]}
    return Response(request.data, mimetype="text/plain")


@shop.get("/raw")
def raw():
    return make_response(request.args["text"], 200)  # finding: xss


@shop.get("/plain")
def plain():
    response = make_response(request.args["text"])
    response.headers["Content-Type"] = "text/plain"
    return response


@shop.get("/theme")
def theme():
    return f"<body class='{g.theme}'>"  # finding: xss


@shop.get("/here")
def here():
    return f"<p>You are at {request.path}</p>"


class Review(FlaskForm):
    text = StringField()
    stars = IntegerField()


@shop.post("/review")
def review():
    form = Review()
    if form.stars.data:
        return f"<p>{form.stars.data}</p>"
    return f"<p>{form.text.data}</p>"  # finding: xss


def not_a_view():
    return request.args["text"]
