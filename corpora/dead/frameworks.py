import atexit
import functools
import json
from http.server import BaseHTTPRequestHandler

import click
from django.db import models
from flask import Flask

app = Flask(__name__)
MIDDLEWARE = ["frameworks.add_headers"]
PLUGINS = []


@app.route("/")
def index():
    return render()


@click.command()
def serve(): ...


@atexit.register
def clean_up(): ...


@functools.singledispatch
def show(value): ...


@show.register
def show_number(value: int): ...


def plugin(function):
    PLUGINS.append(function)
    return function


@plugin
def greet(): ...


class Handler(BaseHTTPRequestHandler):
    def do_GET(self): ...


class Order(models.Model):
    def total(self): ...

    class Meta: ...


class Command:
    def __init_subclass__(cls): ...


class Deploy(Command): ...


class Sink:
    def write(self, text): ...
    def _flush(self): ...  # finding: unreachable-function


def render():
    json.dump({}, Sink())


def add_headers(): ...
def create_app(): ...
def forgotten(): ...  # finding: unreachable-function
