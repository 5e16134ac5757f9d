"""A test protects the paths on which it passed, and only against its own kind of sink."""

import os
import re
import uuid
from pathlib import Path
from urllib.parse import unquote, urljoin, urlparse

import requests
from flask import abort, redirect, request

ALLOWED = {"uptime", "whoami"}
NAME = re.compile(r"^[a-z0-9_-]+$")
BASE = "/srv/files"


def allow_list():
    command = request.args["a"]
    if command in ALLOWED:
        os.system(command)
    else:
        os.system(command)  # finding: command-injection
    os.system(command)  # finding: command-injection
    if command not in ALLOWED:
        abort(400)
    os.system(command)


def block_list():
    command = request.args["a"]
    if command in ("rm", "reboot"):
        abort(400)
    os.system(command)  # finding: command-injection


def only_logged():
    command = request.args["a"]
    if command not in ALLOWED:
        print("suspicious")
    os.system(command)  # finding: command-injection


def replaced():
    command = request.args["a"]
    if command not in ALLOWED:
        command = "uptime"
    os.system(command)
    other = request.args["b"]
    os.system(other if other in ALLOWED else "uptime")


def wrong_variable():
    command, other = request.args["a"], request.args["b"]
    if other.isalnum() and command == request.args["c"]:
        os.system(command)  # finding: command-injection


def either(admin):
    command = request.args["a"]
    if command.isalnum() or command == "ls -l":
        os.system(command)
    if command.isalnum() or admin:
        os.system(command)  # finding: command-injection


def optional():
    host = request.args.get("a")
    if host and not NAME.match(host):
        abort(400)
    os.system(f"ping {host}")


def same_expression():
    if request.args.get("a") in ALLOWED:
        os.system(request.args.get("a"))
        os.system(request.args.get("b"))  # finding: command-injection


def rebound_after_the_test():
    command = request.args["a"]
    assert command in ALLOWED
    command = command + request.args["b"]
    os.system(command)  # finding: command-injection


def in_a_loop():
    for name in request.args.getlist("a"):
        if not name.isidentifier():
            continue
        os.system(name)
    os.system(" ".join([name for name in request.args.getlist("a") if name in ALLOWED]))


def every_item():
    names = request.args.getlist("a")
    for name in names:
        if name not in ALLOWED:
            abort(400)
    os.system(" ".join(names))
    others = request.args.getlist("b")
    if all(other in ALLOWED for other in others):
        os.system(" ".join(others))


def some_item():
    names = request.args.getlist("a")
    for name in names:
        if name in ALLOWED:
            break
    os.system(" ".join(names))  # finding: command-injection


def patterns():
    value = request.args["a"]
    if re.fullmatch(r"\d{1,3}(\.\d{1,3}){3}", value):
        os.system("ping " + value)
    if re.match(r"[a-z]+", value):
        os.system("ping " + value)  # finding: command-injection
    if re.match(r"^.+$", value):
        os.system("ping " + value)  # finding: command-injection
    if re.fullmatch(r"[\w./]+", value):
        os.system("cat " + value)
        open(value)  # finding: path-traversal
    if re.search(r"[^a-zA-Z0-9]", value) is None:
        os.system("ping " + value)
    found = re.match(r"(\w+)", value)
    if found is not None:
        os.system("ping " + found.group(1))
    os.system("ping " + re.sub(r"[^a-z0-9.]", "", value))
    os.system("ping " + re.sub(r";", "", value))  # finding: command-injection


def conversions():
    value = request.args["a"]
    try:
        uuid.UUID(value)
    except ValueError:
        os.system(value)  # finding: command-injection
        return
    os.system(value)


def ignored_failure():
    value = request.args["a"]
    try:
        int(value)
    except ValueError:
        pass
    os.system(value)  # finding: command-injection


def is_known(command):
    return bool(command) and command.lower() in ALLOWED


def is_acceptable(command):
    if len(command) > 20:
        return False
    return is_known(command)


def is_short(command):
    return len(command) < 20


def require_known(command):
    if not is_known(command):
        raise ValueError(command)


def refuse():
    abort(403)


def own_validators():
    command = request.args["a"]
    if is_acceptable(command):
        os.system(command)
    if is_short(command):
        os.system(command)  # finding: command-injection
    is_fine = command in ALLOWED and is_short(command)
    if is_fine:
        os.system(command)
    os.system(command)  # finding: command-injection
    require_known(command)
    os.system(command)


def own_abort():
    command = request.args["a"]
    if command not in ALLOWED:
        refuse()
    os.system(command)


def dots():
    name = request.args["a"]
    path = f"{BASE}/{name}"
    if ".." in name:
        abort(400)
    open(path)
    os.system("cat " + name)  # finding: command-injection
    open(f"{BASE}/{unquote(name)}")  # finding: path-traversal


def prefixes():
    path = os.path.join(BASE, request.args["a"])
    if path.startswith(BASE):
        open(path)  # finding: path-traversal
    real = os.path.realpath(path)
    if real.startswith(BASE + os.sep):
        open(real)
    if os.path.commonpath([BASE, real]) == BASE:
        open(real)
    resolved = (Path(BASE) / request.args["a"]).resolve()
    if resolved.is_relative_to(BASE):
        resolved.read_text()
    if Path(BASE) in resolved.parents:
        resolved.read_text()
    resolved.read_text()  # finding: path-traversal


def is_local(target):
    ours, theirs = urlparse(request.host_url), urlparse(urljoin(request.host_url, target))
    return theirs.scheme in ("http", "https") and ours.netloc == theirs.netloc


def urls():
    url = request.args["a"]
    if urlparse(url).hostname in {"example.com"}:
        requests.get(url)
    if urlparse(url).scheme == "https":
        requests.get(url)  # finding: ssrf
    if url.startswith("https://example.com/"):
        requests.get(url)
    if url.startswith("https://example.com"):
        requests.get(url)  # finding: ssrf
    if url.startswith("/"):
        redirect(url)  # finding: open-redirect
    if url.startswith("/") and not url.startswith("//"):
        redirect(url)
    if is_local(url):
        redirect(url)


def quoted():
    text = request.args["a"]
    if text.startswith("'") and text.endswith("'"):
        eval(text)  # finding: code-injection
        if "'" not in text[1:-1]:
            eval(text)


def matching():
    command = request.args["a"]
    match command:
        case "uptime" | "whoami":
            os.system(command)
        case _:
            os.system(command)  # finding: command-injection


def types():
    data = request.get_json()
    if isinstance(data["count"], (int, str)):
        os.system(f"sleep {data['count']}")  # finding: command-injection
    if not isinstance(data["count"], int):
        abort(400)
    os.system(f"sleep {data['count']}")


def forbidden_pieces():
    name = request.args["a"]
    if any(piece in name for piece in ("..", "\\")):
        abort(400)
    open(f"{BASE}/{name}")
    other = request.args["b"]
    for piece in ("..", "\\"):
        if piece in other:
            abort(400)
    open(f"{BASE}/{other}")


def parts_of_a_name():
    name = request.args["a"]
    stem, extension = os.path.splitext(name)
    open(f"{BASE}/{stem}")  # finding: path-traversal
    open(f"{BASE}/upload{extension}")
    open(f"{BASE}/{name.split('/')[-1]}")
    path = Path(BASE) / name
    if path.parent == Path(BASE):
        path.read_text()


def local_path():
    url = request.args["a"]
    if re.match(r"^/[a-z]+", url):
        redirect(url)
    if re.match(r"^/[a-z]*", url):
        redirect(url)  # finding: open-redirect


def tested_after_joining():
    name = request.args["a"]
    if os.path.realpath(os.path.join(BASE, name)).startswith(BASE + "/"):
        open(os.path.join(BASE, name))
    if set(name) <= set("abc"):
        os.system(name)


def is_safe_url(url, hosts):
    parts = urlparse(url.strip().replace("\\", "/"))
    return not parts.netloc or parts.netloc in hosts


def copied_from_django():
    url = request.args["a"]
    if is_safe_url(url, ALLOWED):
        redirect(url)
