"""Keys, positions and the ways of building text."""

import configparser
import io
import json
import os
import string
from collections import defaultdict

from flask import request


def keys():
    values = {"theirs": request.args["a"], "ours": "uptime"}
    os.system(values["theirs"])  # finding: command-injection
    os.system(values["ours"])
    os.system(values.get("ours"))
    os.system(values.get("none", request.args["a"]))  # finding: command-injection
    os.system(" ".join(values))
    os.system(" ".join(values.values()))  # finding: command-injection
    for key, value in values.items():
        os.system(key)
        os.system(value)  # finding: command-injection
    os.system({**values}["theirs"])  # finding: command-injection
    os.system(dict(values)["theirs"])  # finding: command-injection
    os.system(dict(values)["ours"])


def lookup_table():
    commands = {"up": "uptime", "who": "whoami"}
    os.system(commands[request.args["a"]])
    os.system(commands.get(request.args["a"], "true"))


def untrusted_keys():
    for key in request.get_json():
        os.system(key)  # finding: command-injection
    os.system(json.loads(request.data)["job"]["command"])  # finding: command-injection


def positions():
    pair = ("uptime", request.args["a"])
    ours, theirs = pair
    os.system(ours)
    os.system(theirs)  # finding: command-injection
    os.system(pair[-1])  # finding: command-injection
    os.system(pair[1:][0])  # finding: command-injection
    for index, item in enumerate(pair):
        os.system(f"echo {index}")
        os.system(item)  # finding: command-injection


def list_in_order():
    queue = ["first"]
    queue.append(request.args["a"])
    queue.append("last")
    os.system(queue[0])
    queue.pop(0)
    os.system(queue[0])  # finding: command-injection
    os.system(queue[1])
    queue.insert(0, "new")
    os.system(queue[0])
    os.system(queue[-2])  # finding: command-injection


def list_in_unknown_order(flag):
    queue = ["first", request.args["a"]]
    if flag:
        queue.pop(0)
    os.system(queue[0])  # finding: command-injection


def fill(parts):
    parts.append(request.args["a"])


def filled_elsewhere():
    parts, others = [], []
    fill(parts)
    others.append("uptime")
    os.system(" ".join(parts))  # finding: command-injection
    os.system(" ".join(others))
    groups = defaultdict(list)
    groups["a"].append(request.args["a"])
    os.system(groups["a"][0])  # finding: command-injection


def extended():
    parts = ["echo"]
    parts += [request.args["a"]]
    os.system(" ".join(parts))  # finding: command-injection
    os.system(" ".join(part.strip() for part in parts))  # finding: command-injection
    os.system(" ".join("?" for _ in parts))


def sections():
    config = configparser.ConfigParser()
    config.set("jobs", "theirs", request.args["a"])
    config.set("jobs", "ours", "uptime")
    os.system(config.get("jobs", "theirs"))  # finding: command-injection
    os.system(config.get("jobs", "ours"))


TEMPLATE = "echo %s"


def text():
    value = request.args["a"]
    os.system("echo %s" % value)  # finding: command-injection
    os.system("echo %(v)s" % {"v": value})  # finding: command-injection
    os.system("sleep %d" % value)
    os.system(TEMPLATE % (value,))  # finding: command-injection
    os.system("echo {v}".format(v=value))  # finding: command-injection
    os.system("echo {v}".format(**request.args))  # finding: command-injection
    os.system(f"echo {value!r:>10}")  # finding: command-injection
    os.system("echo X".replace("X", value))  # finding: command-injection
    os.system(string.Template("echo $v").substitute(v=value))  # finding: command-injection
    os.system(value.encode().decode()[2:].title())  # finding: command-injection
    os.system(f"echo {len(value)} {value.count('a')} {value == 'a'} {not value}")
    buffer = io.StringIO()
    buffer.write(value)
    os.system(buffer.getvalue())  # finding: command-injection


def rebound():
    value = request.args["a"]
    value = "uptime"
    os.system(value)
    copy = value
    value += request.args["a"]
    os.system(copy)


def updated():
    options = {"ours": "uptime"}
    options.update({"theirs": request.args["a"]})
    os.system(options["ours"])
    os.system(options["theirs"])  # finding: command-injection


def from_pairs():
    os.system(dict(zip(["a"], [request.args["a"]]))["a"])  # finding: command-injection
