"""What goes into a library's function may come out, unless its type or its name says otherwise."""

import calendar
import hashlib
import os
import zlib

import somelib
from flask import Flask, request
from somelib import Parser, sanitize_name

try:
    from fastlib import jsonify
except ImportError:
    from somelib import jsonify

app = Flask(__name__)


def passed_on():
    text = request.args["a"]
    os.system(somelib.normalise(text))  # finding: command-injection
    os.system(somelib.loads(data=text)["command"])  # finding: command-injection
    os.system(Parser().parse(text).command)  # finding: command-injection
    os.system(somelib.combine(["ls", text]))  # finding: command-injection
    os.system(" ".join(map(somelib.normalise, text.split())))  # finding: command-injection
    os.system(os.path.split(text)[0])  # finding: command-injection
    os.system(os.fsdecode(text))  # finding: command-injection


def no_text_by_type():
    text = request.args["a"]
    os.system(f"echo {len(text)} {zlib.crc32(text)} {os.path.isabs(text)} {calendar.timegm(text)}")
    os.system("echo " + hashlib.sha512(text).hexdigest())


def no_text_by_name():
    text = request.args["a"]
    os.system(somelib.Job.objects.filter(name=text).first().command)
    os.system(somelib.get_command(text))
    os.system("ls " + sanitize_name(text))


@app.get("/")
def response():
    if request.args:
        return jsonify(request.args["a"])
    return somelib.json_response({"echo": request.args["a"]})
