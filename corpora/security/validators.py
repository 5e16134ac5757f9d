"""A sound test counts when it sits in a helper, a validator or a decorator."""

import os
from functools import wraps
from pathlib import Path

import wtforms
from django import forms
from django.conf import settings
from django.core.validators import RegexValidator
from flask import Flask, abort, request
from werkzeug.utils import secure_filename

app = Flask(__name__)
ROOT = Path("/srv/pages")


def lies_in(path, folder):
    try:
        path.resolve().relative_to(folder.resolve())
    except ValueError:
        return False
    return True


def seems_to_lie_in(path, folder):
    try:
        path.relative_to(folder)
    except ValueError:
        return False
    return True


def in_a_helper():
    page = ROOT / request.args["a"]
    if lies_in(page, ROOT):
        page.read_text()
    if seems_to_lie_in(page, ROOT):
        page.read_text()  # finding: path-traversal


def a_variant_in_a_helper():
    name = request.args["a"]
    if lies_in(ROOT / name.strip(), ROOT):
        open(ROOT / name.strip())
        os.system(name)  # finding: command-injection


def check_request():
    if not request.args["a"].isalnum():
        abort(400)


def check_job(job):
    if not job["host"].isalnum():
        abort(400)


def parts_in_a_helper():
    check_request()
    os.system(request.args["a"])
    os.system(request.args["b"])  # finding: command-injection
    job = request.get_json()
    check_job(job)
    os.system(job["host"])
    os.system(job["port"])  # finding: command-injection


def plain_name(view):
    @wraps(view)
    def wrapper(*args, **kwargs):
        if not kwargs["name"].isalnum():
            abort(400)
        return view(*args, **kwargs)

    return wrapper


def plain_query(status):
    def decorate(view):
        @wraps(view)
        def wrapper():
            if request.args.get("a", "").isdigit():
                return view()
            return "", status

        return wrapper

    return decorate


def cleaned(view):
    @wraps(view)
    def wrapper(name):
        return view(secure_filename(name))

    return wrapper


def sometimes(view):
    @wraps(view)
    def wrapper(name):
        if name.isalnum():
            return view(name)
        return view(name)

    return wrapper


@app.get("/a/<path:name>/<path:other>")
@plain_name
def decorated(name, other):
    os.system(name)
    os.system(other)  # finding: command-injection


@plain_name
@app.get("/b/<path:name>")
def registered_first(name):
    os.system(name)  # finding: command-injection


@app.get("/c")
@plain_query(400)
def by_query():
    os.system(request.args["a"])
    os.system(request.args["b"])  # finding: command-injection


@app.get("/d/<path:name>")
@cleaned
def replaced(name):
    open(name)


@app.get("/e/<path:name>")
@sometimes
def not_always(name):
    os.system(name)  # finding: command-injection


def alphabetic(value):
    if not value.isalpha():
        raise ValueError(value)


class PingForm(forms.Form):
    host = forms.CharField()
    user = forms.CharField(validators=[alphabetic])
    port = forms.CharField(validators=[RegexValidator(r"^\d+$")])
    note = forms.CharField(validators=[RegexValidator(r"\d+")])

    def clean_host(self):
        host = self.cleaned_data["host"]
        os.system(host)  # finding: command-injection
        alphabetic(host)
        return host


def django_form(data):
    form = PingForm(data)
    if form.is_valid():
        os.system(form.cleaned_data["host"] + form.cleaned_data["user"] + form.cleaned_data["port"])
        os.system(form.cleaned_data["note"])  # finding: command-injection


class TraceForm(wtforms.Form):
    target = wtforms.StringField()
    remark = wtforms.StringField()

    def validate_target(self, field):
        if not field.data.isalnum():
            raise wtforms.ValidationError


def wtforms_form():
    form = TraceForm(request.form)
    if form.validate():
        os.system(form.target.data)
        os.system(form.remark.data)  # finding: command-injection


class LookupForm(forms.Form):
    domain = forms.CharField()
    server = forms.CharField()

    def clean_domain(self):
        domain = self.cleaned_data["domain"].strip()
        if domain.isalpha():
            return domain
        return settings.DEFAULT_DOMAIN

    def clean_server(self):
        server = self.cleaned_data["server"]
        if server.isalpha():
            return server
        return server.lower()


def form_that_replaces_a_bad_value(data):
    form = LookupForm(data)
    os.system(form.cleaned_data["domain"])
    os.system(form.cleaned_data["server"])  # finding: command-injection
