"""Jinja's templates, as Flask and Jinja itself render them."""

import html

import jinja2
from flask import Flask, render_template, render_template_string, request
from markupsafe import Markup

app = Flask(__name__)
bare = jinja2.Environment(loader=jinja2.FileSystemLoader("templates"))  # finding: autoescape-off
escaping = jinja2.Environment(loader=jinja2.FileSystemLoader("templates"), autoescape=True)
LONG = """
<!doctype html>
<html lang="en">
  <head><meta charset="utf-8"><title>A page that is too long to be kept as an ordinary literal</title></head>
  <body><h1>{{ heading }}</h1><p class="note">{{ note|safe }}</p></body>
</html>
"""


def page(name, **context):
    return render_template(name, **context)


def render_page(name, **context):
    return page(name, **context)


@app.template_filter("bold")
def embolden(text):
    return Markup(f"<b>{text}</b>")  # finding: xss


@app.get("/")
def outputs():
    text = request.args["a"]
    render_template("outputs.html", plain=text, escaped=text, number=text, quoted=text, in_string=text, as_json=text)
    render_template("outputs.html", commented=text, verbatim=text, rebound=text, in_data=text, tested=text)
    render_template("outputs.html", safe=text)  # finding: xss
    render_template("outputs.html", safe=html.escape(text))
    render_template("outputs.html", unescaped=text)  # finding: xss
    render_template("outputs.html", fallback=text)  # finding: xss
    render_template("outputs.html", unquoted=html.escape(text))  # finding: xss
    render_template("outputs.html", script=text)  # finding: xss
    render_template("outputs.html", script=len(text))
    render_template("outputs.html", handler=text)  # finding: xss
    render_template("outputs.html", bound=text)  # finding: xss
    render_template("outputs.html", filtered=text)
    if text.isalnum():
        render_template("outputs.html", safe=text)


@app.get("/parts")
def parts():
    text = request.args["a"]
    render_template("outputs.html", user={"name": text, "badge": "<b>"})
    render_template("outputs.html", user={"name": "x", "badge": text})  # finding: xss
    render_template("outputs.html", rows=[{"note": text}])  # finding: xss
    render_template("outputs.html", rows=[{"other": text}])
    render_template("outputs.html", pairs={text: "x"})
    render_template("outputs.html", pairs={"x": text})  # finding: xss
    render_template("outputs.html", **{"safe": text})  # finding: xss
    render_page("outputs.html", safe=text)  # finding: xss


@app.get("/family")
def family():
    text = request.args["a"]
    render_template("child.html", footer=text)  # finding: xss
    render_template("child.html", header=text)
    render_template("child.html", aside=text)  # finding: xss
    render_template("child.html", notice=text)  # finding: xss
    render_template("child.html", label=text)
    render_template("child.html", hint=text)  # finding: xss


@app.get("/strings")
def strings():
    text = request.args["a"]
    render_template_string("<p>{{ who }}</p>", who=text)
    render_template_string("<p>{{ who|safe }}</p>", who=text)  # finding: xss
    render_template_string(LONG, heading=text)
    render_template_string(LONG, note=text)  # finding: xss


@app.get("/engines")
def engines(which):
    text = request.args["a"]
    if which == 1:
        return bare.get_template("outputs.html").render(plain=text)  # finding: xss
    if which == 2:
        return bare.get_template("outputs.html").render(number=text)
    if which == 3:
        return escaping.get_template("outputs.html").render(plain=text)
    if which == 4:
        return bare.get_template(which).render(plain=text)  # finding: xss
    if which == 5:
        return render_template("plain.j2", plain=text)  # finding: xss
    print(bare.get_template("outputs.html").render(plain=text))
    return ""
