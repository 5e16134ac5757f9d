"""A library's function is recognised however it is spelled, and a function that only shares its name is not."""

import os as operating_system
from os import system as shell
from subprocess import *

import flask
from flask import request as incoming
from flask_restful import Api, Resource, reqparse
from quart import request as quart_request


def spellings():
    shell(incoming.args["a"])  # finding: command-injection
    operating_system.popen(flask.request.form["a"])  # finding: command-injection
    check_output(incoming.args["a"], shell=True)  # finding: command-injection
    getattr(operating_system, "system")(incoming.args["a"])  # finding: command-injection
    shell(quart_request.args["a"])  # finding: command-injection
    run = shell
    run(incoming.args["a"])  # finding: command-injection


class Wrapped:
    def __init__(self, request):
        self.request = request

    def value(self):
        return self.request.args["a"]

    def constant(self):
        return "uptime"


def handed_on():
    shell(Wrapped(incoming).value())  # finding: command-injection
    shell(Wrapped(incoming).constant())


def eval(text):
    return len(text)


def shadowed(request):
    eval(incoming.args["a"])
    shell(request.args["a"])


class Host(Resource):
    def get(self, name, port):
        shell(f"ping {name}")  # finding: command-injection
        shell(f"knock {port}")
        shell(reqparse.RequestParser().parse_args()["a"])  # finding: command-injection
        return name


Api().add_resource(Host, "/hosts/<name>/<int:port>")
