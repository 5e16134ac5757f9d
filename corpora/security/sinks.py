"""Each kind of sink, beside its safe use. A sanitiser for one kind does nothing for another."""

import ast
import base64
import html
import io
import json
import os
import pickle
import shlex
import sqlite3
import subprocess
import xml.dom.minidom
import xml.sax
from pathlib import Path
from urllib.parse import quote, urlencode
from xml.sax.handler import feature_external_ges

import httpx
import jinja2
import ldap3
import requests
import yaml
from flask import redirect, render_template_string, request, send_file, send_from_directory, session, url_for
from ldap3.utils.conv import escape_filter_chars
from lxml import etree
from markupsafe import Markup, escape
from sqlalchemy import select, text
from werkzeug.utils import secure_filename

API = os.environ["API"]


def commands():
    value = request.args["a"]
    subprocess.run(f"ping {value}", shell=True)  # finding: command-injection
    subprocess.run(f"ping {shlex.quote(value)}", shell=True)
    subprocess.run(f"ping {html.escape(value)}", shell=True)  # finding: command-injection
    subprocess.run(["ping", value])
    subprocess.run(["ping"] + value.split(), shell=False)
    subprocess.run(f"ping {value}".split())
    subprocess.run(shlex.split(value))  # finding: command-injection
    subprocess.run([value, "--help"])  # finding: command-injection
    subprocess.run(["sh", "-c", f"ping {value}"])  # finding: command-injection
    subprocess.run(["sh", "-c", 'ping "$1"', "sh", value])
    subprocess.run(["wc"], input=value)
    options = {"shell": True}
    subprocess.run(f"ping {value}", **options)  # finding: command-injection
    os.system(" ".join(map(shlex.quote, ["ping", value])))
    os.system(" ".join(map(html.escape, ["ping", value])))  # finding: command-injection
    os.system(f"sleep {int(value)}")


def sql(database):
    value = request.args["a"]
    cursor = sqlite3.connect("shop.db").cursor()
    cursor.execute(f"SELECT * FROM items WHERE name = '{value}'")  # finding: sql-injection
    cursor.execute("SELECT * FROM items WHERE name = ?", (value,))
    cursor.execute(f"SELECT * FROM items WHERE name = {shlex.quote(value)}")  # finding: sql-injection
    cursor.execute(f"SELECT * FROM items LIMIT {request.args.get('n', 10, type=int)}")
    database.execute(text(f"SELECT * FROM items ORDER BY {value}"))  # finding: sql-injection
    database.execute(text("SELECT * FROM items WHERE name = :name"), {"name": value})
    database.execute(select(database.Item).where(database.Item.name == value).filter_by(name=value))


class Task:
    def execute(self, label):
        print(label)


def not_sql():
    Task().execute(request.args["a"])


def code():
    value = request.args["a"]
    eval(value)  # finding: code-injection
    exec(compile(value, "<input>", "exec"))  # finding: code-injection
    eval("x + 1", {"x": value})
    ast.literal_eval(value)


def paths():
    value = request.args["a"]
    open(os.path.join("/srv", value))  # finding: path-traversal
    open(os.path.join("/srv", os.path.basename(value)))
    open(os.path.join("/srv", value.replace("../", "")))  # finding: path-traversal
    open("/srv/log", "a").write(value)
    (Path("/srv") / Path(value).name).read_text()
    Path("/srv/note").write_text(value)
    send_file(f"/srv/{value}")  # finding: path-traversal
    send_file(io.BytesIO(value.encode()), download_name=value)
    send_from_directory("/srv", value)
    upload = request.files["a"]
    upload.save(os.path.join("/srv", upload.filename))  # finding: path-traversal
    upload.save(os.path.join("/srv", secure_filename(upload.filename)))


def probes():
    path = "/srv/" + request.args["a"]
    if os.path.exists(path):
        os.remove(path)  # finding: path-traversal
    os.path.exists("/srv/" + request.args["b"])  # finding: path-traversal


def loaders():
    pickle.loads(base64.b64decode(request.cookies["a"]))  # finding: unsafe-deserialization
    pickle.load(request.files["a"].stream)  # finding: unsafe-deserialization
    json.loads(request.data)
    yaml.load(request.data, Loader=yaml.Loader)  # finding: unsafe-deserialization
    yaml.load(request.data, Loader=yaml.SafeLoader)
    yaml.safe_load(request.data)


def templates():
    value = request.args["a"]
    render_template_string(f"<p>{value}</p>")  # finding: template-injection
    render_template_string(f"<p>{escape(value)}</p>")  # finding: template-injection
    render_template_string("<p>{{ value }}</p>", value=value)
    jinja2.Environment(autoescape=True).from_string(value)  # finding: template-injection
    Markup(f"<b>{value}</b>")  # finding: xss
    Markup(f"<b>{escape(value)}</b>")
    Markup(html.unescape(html.escape(value)))  # finding: xss
    Markup(Markup("<b>{}</b>").format(value))


def urls():
    value = request.args["a"]
    redirect(value)  # finding: open-redirect
    redirect("/" + value)  # finding: open-redirect
    redirect(f"/items/{value}")
    redirect(url_for("search", term=value))
    redirect(url_for("search") + "?term=" + value)
    redirect(request.url)
    requests.get(value)  # finding: ssrf
    requests.get(f"https://{value}/status")  # finding: ssrf
    requests.get("https://example.com" + value)  # finding: ssrf
    requests.get("https://example.com/items/" + value)
    requests.get(f"{API}/items/{value}")
    requests.get("{}/items/{}".format(API, value))
    requests.get("https://example.com/%s" % quote(value))
    requests.get(API + "/{}/cover.jpg".format(value))
    requests.get(API, params={"term": value})
    requests.get(API + "?" + urlencode({"term": value}))
    with httpx.Client() as client:
        client.post(value)  # finding: ssrf


def directory():
    value = request.args["a"]
    connection = ldap3.Connection("ldap")
    connection.search("dc=shop", f"(uid={value})")  # finding: ldap-injection
    connection.search("dc=shop", f"(uid={escape_filter_chars(value)})")


def documents():
    value = request.args["a"]
    tree = etree.parse("items.xml")
    tree.xpath(f"//item[@name='{value}']")  # finding: xpath-injection
    tree.xpath("//item[@name=$name]", name=value)
    etree.fromstring(request.data, etree.XMLParser(resolve_entities=True))  # finding: xxe
    etree.fromstring(request.data, etree.XMLParser(resolve_entities=False))
    careless, careful = xml.sax.make_parser(), xml.sax.make_parser()
    careless.setFeature(feature_external_ges, True)
    careful.setFeature(feature_external_ges, False)
    xml.dom.minidom.parseString(value, careless)  # finding: xxe
    xml.dom.minidom.parseString(value, careful)


def sessions():
    session["role"] = request.form["role"]  # finding: trust-boundary
    session["page"] = int(request.form["page"])


def local_input_is_trusted_by_default():
    os.system(input())
    os.system(os.environ["EDITOR"])
