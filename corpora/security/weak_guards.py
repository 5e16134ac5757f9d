"""A test counts for what it ensures. Each weak one stands beside one that is enough."""

import hmac
import ipaddress
import os
import re
import socket
from pathlib import Path
from urllib.parse import urlparse

import httpx
import requests
from flask import abort, redirect, request
from werkzeug.utils import secure_filename

BASE = "/srv/files"
HOSTS = {"example.com"}
KEY = os.environb[b"KEY"]


def dots_alone():
    name = request.args["a"]
    if ".." in name:
        abort(400)
    open(os.path.join(BASE, name))  # finding: path-traversal
    open(Path(BASE) / name)  # finding: path-traversal
    open(BASE + "/" + name)
    open("{}/{}".format(BASE, name))
    open(os.path.join(BASE, name.lstrip("/")))
    if not os.path.isabs(name):
        open(os.path.join(BASE, name))
    if not name.startswith(os.sep):
        open(os.path.join(BASE, name))


def dots_and_a_prefix():
    name = request.args["a"]
    path = Path(BASE) / name
    if Path(BASE) in path.parents:
        open(path)  # finding: path-traversal
        if ".." not in name:
            open(path)


def root_alone():
    name = request.args["a"]
    open(os.path.join(BASE, name.lstrip("/")))  # finding: path-traversal
    open(BASE + "/" + name.replace("../", ""))  # finding: path-traversal
    open(BASE + "/" + name.replace("..", ""))
    open(BASE + os.path.normpath("/" + name))
    open(os.path.join(BASE, re.sub(r"[\\/:*]", "_", name)))
    open(os.path.join(BASE, re.sub(r"[\\:*]", "_", name)))  # finding: path-traversal


def dots_too_late():
    path = os.path.abspath(BASE + "/" + request.args["a"])
    if ".." not in path:
        open(path)  # finding: path-traversal


def by_segments():
    name = request.args["a"]
    if ".." not in name.split("/"):
        open(f"{BASE}/{name}")
    if not any(part in ("", "..") for part in name.split("/")):
        open(f"{BASE}/{name}")
    open(os.path.join(BASE, *[part for part in name.split("/") if part != os.pardir]))
    path = Path(name)
    if ".." not in path.parts and not path.is_absolute():
        open(Path(BASE) / path)
    for part in name.split("/"):
        if not part or part == "..":
            abort(400)
    open(f"{BASE}/{name}")


def normalised():
    name = os.path.normpath(request.args["a"])
    if name.startswith("/"):
        open(name)  # finding: path-traversal
    if not name.startswith(("..", "/")):
        open(os.path.join(BASE, name))
    path = os.path.join(BASE, request.args["a"])
    if not os.path.relpath(path, BASE).startswith(".."):
        open(path)


def serve(real):
    if not (real + os.sep).startswith(BASE + os.sep):
        abort(403)
    open(real)


def resolved_by_the_caller():
    serve(os.path.realpath(os.path.join(BASE, request.args["a"])))


def unchanged_by_a_sanitizer():
    name = request.args["a"]
    if os.path.basename(name) == name:
        open(name)
        os.system(name)  # finding: command-injection
    if secure_filename(name) == name:
        open(name)


def by_searching():
    name = request.args["a"]
    if not re.search(r"\.\.|^/", name):
        open(f"{BASE}/{name}")
    if not re.search(r"[/\\]", name):
        open(name)
    if not re.search(r"^\.\.", name):
        open(f"{BASE}/{name}")  # finding: path-traversal


def redirects():
    url = request.args["a"]
    parts = urlparse(url)
    if not parts.netloc:
        redirect(url)  # finding: open-redirect
    if not parts.netloc and not parts.scheme:
        redirect(url)  # finding: open-redirect
    if parts.netloc in ("", "example.com"):
        redirect(url)  # finding: open-redirect
    if not parts.scheme and not url.startswith("//"):
        redirect(url)
    if parts.netloc in HOSTS:
        redirect(url)
    if url.startswith(request.host_url):
        redirect(url)
    redirect(parts.path)  # finding: open-redirect
    redirect("/" + url)  # finding: open-redirect
    redirect("/" + url.lstrip("/"))
    redirect(re.sub("^//+", "/", "/" + url))


def is_safe_url(url):
    return not urlparse(url).netloc


def only_named_like_a_guard():
    url = request.args["a"]
    if is_safe_url(url):
        redirect(url)  # finding: open-redirect


def hosts():
    url = request.args["a"]
    host = (urlparse(url).hostname or "").lower()
    if "example.com" in url:
        requests.get(url)  # finding: ssrf
    if host in "example.com":
        requests.get(url)  # finding: ssrf
    if host.endswith("example.com"):
        requests.get(url)  # finding: ssrf
    if host not in ("localhost", "127.0.0.1"):
        requests.get(url)  # finding: ssrf
    if any(host == each or host.endswith("." + each) for each in HOSTS):
        requests.get(url)
    if host == "example.com" or host.endswith(".example.com"):
        requests.get(url)


def require_public(url):
    if not ipaddress.ip_address(socket.gethostbyname(urlparse(url).hostname)).is_global:
        abort(400)


def by_address():
    url = request.args["a"]
    requests.get(url)  # finding: ssrf
    require_public(url)
    requests.get(url)
    redirect(url)  # finding: open-redirect


class PublicOnly(httpx.HTTPTransport):
    def handle_request(self, request):
        if ipaddress.ip_address(socket.gethostbyname(request.url.host)).is_private:
            raise ValueError
        return super().handle_request(request)


def by_transport():
    with httpx.Client(transport=PublicOnly()) as client:
        client.get(request.args["a"])
    with httpx.Client() as other:
        other.get(request.args["a"])  # finding: ssrf


def new_hmac(value):
    return hmac.new(KEY, value, "sha256").hexdigest()


def is_signed(value, given):
    expected = new_hmac(value)
    return len(expected) == len(given) and hmac.compare_digest(expected, given)


def by_signature_in_a_helper():
    url = request.args["a"]
    if is_signed(url.encode(), request.args["b"]):
        requests.get(url)


def by_signature():
    name = request.args["a"]
    if hmac.compare_digest(request.args["key"], KEY):
        open(name)  # finding: path-traversal
    if hmac.compare_digest(hmac.new(KEY, name.encode(), "sha256").hexdigest(), request.args["b"]):
        open(name)
