"""Other ways in which projects write a sound test."""

import html
import os
import re
import shlex
import string
from urllib.parse import urlparse, urlunparse

from flask import current_app, make_response, redirect, request

BASE = "/srv/files"


def searching():
    name = request.args["a"]
    if name.find("..") == -1:
        open(f"{BASE}/{name}")
    if name.find("..") != 0:
        open(f"{BASE}/{name}")  # finding: path-traversal
    if name.count("/") < 1:
        open(name)
    if not set(name) - set(string.ascii_letters):
        os.system(name)


def last_part():
    folder, name = os.path.split(request.args["a"])
    open(name)
    open(folder)  # finding: path-traversal
    open(request.args["a"].rpartition("/")[2])


def tested_once_it_exists():
    path = os.path.realpath(request.args["a"])
    if os.path.isfile(path) and path.startswith(BASE + "/"):
        open(path)


def by_slices():
    path = os.path.realpath(request.args["a"])
    if path[: len(BASE)] == BASE:
        open(path)
    url = request.args["b"]
    if url[0] == "/" and url[1:2] not in ("/", "\\"):
        redirect(url)
    if url[:1] == "/":
        redirect(url)  # finding: open-redirect


def urls():
    url = request.args["a"]
    parts = urlparse(url)
    if re.match(r"/(?!/)", url) or re.match(r"^/[^/\\]", url):
        redirect(url)
    if (parts.scheme, parts.netloc) == ("https", "example.com"):
        redirect(url)
    if url.startswith(current_app.config["SITE"]):
        redirect(url)
    redirect(f"{request.host_url}{url}")
    redirect(urlunparse(("https", "example.com", parts.path, "", parts.query, "")))
    redirect(urlunparse(("", "", parts.path, "", "", "")))  # finding: open-redirect
    redirect(parts._replace(netloc="example.com").geturl())


class Download:
    def refuse(self):
        raise PermissionError

    def missing(self):
        raise NotImplementedError

    def get(self):
        self.name = request.args["a"]
        self.other = request.args["b"]
        if "/" in self.other:
            self.missing()
        if "/" in self.name:
            self.refuse()
        self.send()

    def send(self):
        open(self.name)
        open(self.other)  # finding: path-traversal


def escaped(value):
    if isinstance(value, str):
        return html.escape(value)
    return value


def only_if_there_is_text():
    host, note = request.args.get("a"), request.args.get("b")
    if host is not None:
        host = shlex.quote(host)
    if note:
        note = html.escape(note)
    os.system(f"ping {host}")
    make_response(f"<p>{note} {escaped(request.args['c'])}</p>")


def in_bytes():
    name = request.data
    if b"/" not in name:
        open(name)
    if b"\\" not in name:
        open(name)  # finding: path-traversal
    open(re.sub(rb"[/\\]", b"", name))


class Page:
    def prepare(self):
        self.target = request.args["a"]
        self.other = request.args["b"]
        self.late = ""
        if not self.target.isalnum():
            self.target = "home"
        if not self.late.isalnum():
            raise ValueError
        self.late = request.args["c"]

    def get(self):
        os.system(self.target)
        os.system(self.other)  # finding: command-injection
        os.system(self.late)  # finding: command-injection


def judge(name):
    if os.path.dirname(name):
        return False, "has a folder"
    return True, ""


def with_a_reason():
    name = request.args["a"]
    is_fine, reason = judge(name)
    if is_fine:
        open(name)
    if reason:
        open(name)  # finding: path-traversal


def several_at_once():
    folder, name, other = request.args["a"], request.args["b"], request.args["c"]
    for each in (folder, name):
        if "/" in each:
            raise ValueError
    open(f"{folder}/{name}")
    open(other)  # finding: path-traversal
